// Whether the author's own answer passes the checks that they wrote.
import { message } from '../../messages/messages.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { judgeDeclared } from '../check/declared.ts';
import { readAuthorsCode, readTask } from '../check/step-code.ts';
import { referenceOf } from '../check/trial-runs.ts';
import type { Exercise } from '../exercise.ts';
import { planRun } from '../runnable.ts';
import { stepRun, type StepRun } from './step-run.ts';

/** A failure for each that it does not pass. Check leaves such a one out, so it judges nobody. */
export async function tryOwnChecks(
  exercise: Exercise,
  outline: OutlineCode,
  run: RunUnattended,
): Promise<StepRun[]> {
  const { checks, goal, changed, prose } = exercise;
  if (checks.length === 0) return [];
  const { targets, first } = await planRun(goal, changed);
  const subject = { target: first?.kind === 'tests' ? null : first, targets, files: goal, outline };
  const code = await readAuthorsCode(exercise, outline);
  const failures: StepRun[] = [];
  for (const [at, check] of checks.entries()) {
    if (check.teacher) continue;
    const reference = referenceOf({ ...exercise, checks: [check] }, code, readTask(prose));
    if (await judgeDeclared(reference, subject, run)) continue;
    const summary = message('Your own answer does not pass check {n} of this step.', { n: at + 1 });
    failures.push(stepRun('failed', summary));
  }
  return failures;
}
