// Whether the author's own answer passes the checks that they wrote.
import { message } from '../../messages/messages.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { failureOf } from '../check/declared.ts';
import { readAuthorsCode, readTask } from '../check/step-code.ts';
import { referenceOf } from '../check/trial-runs.ts';
import type { Exercise } from '../exercise.ts';
import { planRun } from '../runnable.ts';
import { stepRun, type StepRun } from './step-run.ts';

/** One result for each that it does not pass. */
export async function tryOwnChecks(
  exercise: Exercise,
  outline: OutlineCode,
  run: RunUnattended,
): Promise<StepRun[]> {
  const { checks, goal, changed, prose } = exercise;
  if (checks.length === 0) return [];
  const { targets, first } = await planRun(goal, changed);
  const subject = { target: first?.kind === 'tests' ? null : first, targets, files: goal, outline };
  const reference = referenceOf(
    exercise,
    await readAuthorsCode(exercise, outline),
    readTask(prose),
  );
  const runs: StepRun[] = [];
  for (const check of checks) {
    const failure = await failureOf(check, reference, subject, run);
    if (!failure) continue;
    const summary = message(
      'Your own answer does not pass the check at line {line} of the prose, so no learner is held to it. It is told: {why}',
      { line: check.line, why: failure.summary },
    );
    runs.push(
      stepRun(failure.outcome === 'failed' ? 'failed' : 'unknown', summary, failure.troubles),
    );
  }
  return runs;
}
