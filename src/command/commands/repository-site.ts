import { join } from 'node:path';
import { withoutSecrets } from '../../base/hosts.ts';
import type { Job } from '../../base/job.ts';
import { count } from '../../base/words.ts';
import { readUsual } from '../../engine/read-range.ts';
import { asCode, describeCode } from '../../publish/outgoing/code.ts';
import { decide, offer } from '../../publish/outgoing/decide.ts';
import type { Offered, Ticks } from '../../publish/outgoing/offer.ts';
import { writeDefaultSite } from '../../publish/repository-site/default/write-default-site.ts';
import { writeGitsySite } from '../../publish/repository-site/gitsy/write-gitsy-site.ts';
import type { SiteSource } from '../../publish/repository-site/source.ts';
import { FLAG, misuse, outOf, QUIET_HELP, readArguments, TEXT, TEXTS } from '../arguments.ts';
import { openRepository } from '../clone/open-repository.ts';
import { readDesign, type Design } from '../gitsy-design.ts';
import { textAt } from '../list-files.ts';
import { CLEAN_HELP, writeFolder } from '../output/write-folder.ts';
import { terminalJob } from '../terminal-job.ts';
import { tell, warn } from '../terminal.ts';
import { adviceOn, TICK_HELP, TICK_OPTIONS, ticksFor, type TickValues } from '../what-goes-out.ts';

export const HELP = `Usage: treering repository-site [--repo REPO]... [--config FILE] [--out DIR]

Writes a site for browsing repositories, as Download repository site does. It has the branches
and tags that are known to be pushed, or the current branch where none is.

  --repo REPO        A clone, a bundle or a public address. It can be repeated, and replaces
                     those of the configuration. By default, the current repository.
  --config FILE      An Itsy-Gitsy configuration. By default config.toml, if it is one.
  --local            Leaves out its site_url, so that the site can be read from a folder.
  --out DIR          By default, the configuration’s output_root.
  --title TEXT       For a site with no configuration.
  --clone URL        The address that such a site gives for cloning its one repository.
${TICK_HELP}
${CLEAN_HELP}
${QUIET_HELP}`;

const OPTIONS = {
  ...TICK_OPTIONS,
  repo: TEXTS,
  config: TEXT,
  local: FLAG,
  out: TEXT,
  title: TEXT,
  clone: TEXT,
  clean: FLAG,
};
const USUAL_CONFIG = 'config.toml';

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, Infinity);
  // Many other tools have a config.toml.
  const usual = textAt(USUAL_CONFIG).includes('gitsy_outputs') ? USUAL_CONFIG : undefined;
  const config = values.config ?? usual;
  const design = config ? readDesign(config, values.out) : null;
  const out = design?.out ?? outOf(values);
  const given = [...positionals, ...(values.repo ?? [])].map((repo) => ({ repo }));
  const repos = given.length > 0 ? given : (design?.repos ?? []);
  if (values.clone && repos.length > 1) throw misuse('--clone is for a site of one repository.');

  const job = terminalJob();
  const sources = await sourcesOf(repos.length > 0 ? repos : [{ repo: '.' }], values, job);
  const site = design
    ? await writeGitsySite(sources, { ...design, isLocal: values.local ?? false }, job)
    : await writeDefaultSite(sources, { title: values.title || (sources[0]?.name ?? '') }, job);
  await writeFolder(out, (files) => files.addZip(site.zip));
  for (const note of site.notes) tell(note);
  tell(`Wrote ${count(site.fileCount, 'file')}. Open ${join(out, site.entry)}.`);
}

async function sourcesOf(
  repos: Design['repos'],
  values: TickValues & { clone?: string },
  job: Job,
): Promise<SiteSource[]> {
  const offered: Offered[] = [];
  const sources: SiteSource[] = [];
  let ticks: Ticks = {};
  for (const { repo, written } of repos) {
    const entry = await openRepository(repo, job);
    const way = asCode((await readUsual(entry, job)) ?? undefined);
    const { refs, files } = await offer(entry, way, job);
    offered.push(...refs, ...files);
    sources.push({
      name: entry.origin.name,
      url: written ?? entry.origin.url,
      clone: withoutSecrets(values.clone ?? ''),
      showsWebPictures: true,
      async open() {
        const outgoing = await decide(entry, way, ticks, job);
        const account = await describeCode(entry, outgoing, job);
        const advice = adviceOn(outgoing.account);
        if (advice || outgoing.account.unpushedIn.length > 0) warn(`${account} ${advice}`.trim());
        else tell(account);
        return outgoing.view;
      },
    });
  }
  ticks = await ticksFor(offered, values);
  return sources;
}
