import { tutorialPublication } from '../../publish/paged/tutorial.ts';
import { outOf, QUIET_HELP, readArguments, TEXT } from '../arguments.ts';
import { openTutorial, RANGE_HELP, RANGE_OPTIONS, REPO_HELP } from '../open-tutorial.ts';
import { terminalJob } from '../terminal-job.ts';
import { TICK_HELP, TICK_OPTIONS, tutorialView } from '../what-goes-out.ts';
import { writeEpubFile } from '../write-epub.ts';

export const HELP = `Usage: treering epub [REPO] --out FILE

Writes a tutorial as an EPUB, as Download EPUB does. An installed browser draws its cover.
${REPO_HELP}

  --title TEXT       By default, the repository’s name.
  --author TEXT      By default, the commits’ authors.
${RANGE_HELP}
${TICK_HELP}
${QUIET_HELP}`;

const OPTIONS = { ...RANGE_OPTIONS, ...TICK_OPTIONS, out: TEXT, title: TEXT, author: TEXT };

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  const out = outOf(values);
  const job = terminalJob();
  const tutorial = await openTutorial(positionals[0], values, job);
  const words = { title: values.title || tutorial.entry.origin.name, author: values.author };
  const view = await tutorialView(tutorial, values, job);
  await writeEpubFile(out, await tutorialPublication(view, words, job), job);
}
