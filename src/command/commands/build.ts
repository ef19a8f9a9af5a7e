import { BUILD } from '../../base/build.ts';
import { numberSteps } from '../../outline/outline.ts';
import { describeSize } from '../../outline/size.ts';
import { NO_JEKYLL } from '../../publish/no-jekyll.ts';
import { queueSite } from '../../publish/site/write-site.ts';
import { isWorthRunning } from '../../run/worth-running.ts';
import { FLAG, misuse, outOf, QUIET_HELP, readArguments, TEXT } from '../arguments.ts';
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
  --snapshots        Adds each step’s files, for Result and exercises. By default they go in
  --no-snapshots     where some step can be run.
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
  snapshots: FLAG,
  'no-snapshots': FLAG,
  clean: FLAG,
};

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const out = outOf(values);
  refuseUnsafeLinks(values);
  if (values.snapshots && values['no-snapshots'])
    throw misuse('Choose --snapshots or --no-snapshots.');
  const job = terminalJob();
  const tutorial = await openTutorial(positionals[0], values, job);
  const { entry, selected } = tutorial;
  const { evidence, outline } = selected;
  const view = await tutorialView(tutorial, values, job);
  const snapshots =
    !values['no-snapshots'] &&
    (values.snapshots ?? (await isWorthRunning(evidence.objects, numberSteps(outline.steps), job)));
  const options = {
    title: values.title || entry.origin.name,
    links: { result: values.result, source: values.source },
    snapshots,
    page: values.page,
    assets: readAppFile,
    identity: await lastingIdentity(tutorial, out),
    build: BUILD,
  };
  await writeFolder(out, async (files) => {
    await queueSite(files, view, options, job);
    await files.add(NO_JEKYLL, '');
  });
  tell(`Wrote ${out}: ${describeSize(outline)}, from ${selected.range.to}.`);
  if (!snapshots && !values['no-snapshots'])
    tell('No step can be run in a browser, so it has no snapshots. Add --snapshots to have them.');
}
