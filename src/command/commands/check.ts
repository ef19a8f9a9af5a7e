import { count } from '../../base/words.ts';
import type { Outcome, RunNote } from '../../exercise/steps/step-run.ts';
import { say } from '../../messages/messages.ts';
import { readChecks } from '../../outline/checks.ts';
import { numberSteps, type NumberedStep } from '../../outline/outline.ts';
import { contentsEntry } from '../../render/step-heading.ts';
import { FLAG, QUIET_HELP, readArguments } from '../arguments.ts';
import { pageSource } from '../browser/page-source.ts';
import { RUN_HELP, RUN_OPTIONS } from '../browser/run-options.ts';
import { withPage } from '../browser/with-page.ts';
import { EXIT, Failure } from '../failure.ts';
import { openTutorial, RANGE_HELP, RANGE_OPTIONS, REPO_HELP } from '../open-tutorial.ts';
import { terminalJob } from '../terminal-job.ts';
import { print, showProgress, tell } from '../terminal.ts';

export const HELP = `Usage: treering check [REPO]

Runs every step in a browser, as Check all steps does, and names those that fail.
Exits with 0 if none fails, 1 if one does, and 2 if it could not check.
${REPO_HELP}
It uses the browser that CHROMIUM names, or else an installed Chromium, Chrome or Edge.

${RANGE_HELP}
${RUN_HELP}
  --strict           Exits with 2 if even one step could not be fully run.
${QUIET_HELP}`;

const LONGEST_ERROR = 300;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(
    args,
    { ...RANGE_OPTIONS, ...RUN_OPTIONS, strict: FLAG },
    1,
  );
  const tutorial = await openTutorial(positionals[0], values, terminalJob());
  const steps = numberSteps(tutorial.selected.outline.steps);
  const tally: Record<Outcome, number> = { passed: 0, failed: 0, unknown: 0 };
  await withPage({ ...values, source: await pageSource(tutorial) }, async (page) => {
    for (const [done, step] of steps.entries()) {
      showProgress(`Running step ${step.number}… ${done} of ${steps.length}`);
      const mistakes = await mistakesInChecks(step);
      const ran = hasFilesToRun(step) ? await page.checkStep(step.number) : null;
      const outcome = mistakes.length > 0 ? 'failed' : ran?.outcome;
      if (!outcome) continue;
      tally[outcome]++;
      const notes = ran?.outcome === outcome ? ran.notes : [];
      const lines = [...mistakes, ...notes.flatMap(describeNote)];
      if (outcome === 'failed') print(report(step, 'fails', lines));
      if (outcome === 'unknown') tell(report(step, 'could not be fully run', lines));
    }
  });

  const { passed, failed, unknown } = tally;
  tell(`Passed: ${passed}. Failed: ${failed}. Could not be fully run: ${unknown}.`);
  if (failed > 0) return EXIT.stepFailed;
  if (unknown > 0 && passed === 0)
    throw new Failure('No step could be fully run, so nothing was checked.');
  if (unknown > 0 && values.strict)
    throw new Failure(`${count(unknown, 'step')} could not be fully run.`);
  return EXIT.done;
}

/** A step that changes no file would only repeat the one before it, or has no answer to run. */
function hasFilesToRun({ steps, before, after }: NumberedStep): boolean {
  return steps.length === 0 && before !== after;
}

async function mistakesInChecks({ prose, proseSource }: NumberedStep): Promise<string[]> {
  const { faults } = await readChecks(prose);
  const where = proseSource ? ` (${proseSource.path})` : '';
  return faults.map(
    ({ line, message }) =>
      `The check at line ${line} of its prose${where} has a mistake. ${say(message)}`,
  );
}

function describeNote({ summary, troubles }: RunNote): string[] {
  const errors = troubles.map(({ path, line, message }) => {
    const place = [path, path && line].filter(Boolean).join(':');
    const said = say(message).slice(0, LONGEST_ERROR).replaceAll('\n', '\n      ');
    return place ? `  ${place}: ${said}` : `  ${said}`;
  });
  return [say(summary), ...errors];
}

function report(step: NumberedStep, verdict: string, lines: readonly string[]): string {
  const source = step.folder?.path ?? step.commit.slice(0, 7);
  const heading = `Step ${step.number} ${verdict}: ${contentsEntry(step).title} (${source})`;
  return [heading, ...lines].join('\n  ');
}
