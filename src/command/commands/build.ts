import { BUILD } from '../../base/build.ts';
import { describeSize } from '../../outline/size.ts';
import { NO_JEKYLL } from '../../publish/no-jekyll.ts';
import { queueSite } from '../../publish/site/write-site.ts';
import { FLAG, outOf, QUIET_HELP, readArguments, TEXT } from '../arguments.ts';
import { lastingIdentity } from '../lasting-identity.ts';
import { LINK_HELP, LINK_OPTIONS, refuseUnsafeLinks } from '../links.ts';
import { openTutorial, RANGE_HELP, RANGE_OPTIONS, REPO_HELP } from '../open-tutorial.ts';
import { CLEAN_HELP, writeFolder } from '../output/write-folder.ts';
import { readAppFile } from '../package-files.ts';
import { terminalJob } from '../terminal-job.ts';
import { tell } from '../terminal.ts';
import { TICK_HELP, TICK_OPTIONS, tutorialView } from '../what-goes-out.ts';

export const HELP = `Usage: treering build [REPO] --out DIR

Writes a tutorial’s site into a folder, as Download site does.
${REPO_HELP}

  --title TEXT       By default, the repository’s name.
${RANGE_HELP}
  --no-snapshots     Leaves out each step’s files, which Result, Source and exercises need.
${LINK_HELP}
${TICK_HELP}
${CLEAN_HELP}
${QUIET_HELP}`;

const OPTIONS = {
  ...RANGE_OPTIONS,
  ...LINK_OPTIONS,
  ...TICK_OPTIONS,
  out: TEXT,
  title: TEXT,
  'no-snapshots': FLAG,
  clean: FLAG,
};

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const out = outOf(values);
  refuseUnsafeLinks(values);
  const job = terminalJob();
  const tutorial = await openTutorial(positionals[0], values, job);
  const { entry, selected } = tutorial;
  const view = await tutorialView(tutorial, values, job);
  const options = {
    title: values.title || entry.origin.name,
    links: { result: values.result, source: values.source },
    snapshots: !values['no-snapshots'],
    page: values.page,
    assets: readAppFile,
    identity: await lastingIdentity(tutorial, out),
    build: BUILD,
  };
  await writeFolder(out, async (files) => {
    await queueSite(files, view, options, job);
    await files.add(NO_JEKYLL, '');
  });
  tell(`Wrote ${out}: ${describeSize(selected.outline)}, from ${selected.range.to}.`);
}
