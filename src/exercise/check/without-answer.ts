// Check with no answer to compare with: the author's checks and tests, and then errors.
import { message } from '../../messages/messages.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import { troublesOf, type RunUnattended } from '../attempt.ts';
import type { Exercise } from '../exercise.ts';
import { planRun, type FileSet } from '../runnable.ts';
import { isUntouched, judgeDeclared } from './declared.ts';
import { syntaxFailure, takesArguments } from './of-set.ts';
import { brokenRun } from './programs.ts';
import { readTask } from './step-code.ts';
import { judgeByTests } from './tests.ts';
import { referenceOf } from './trial-runs.ts';
import { CANNOT_RUN, UNTOUCHED, type Verdict } from './verdict.ts';

interface Work {
  files: FileSet;
  /** What the learner may have begun this step with. */
  starts: readonly FileSet[];
  outline: OutlineCode;
}

const RAN: Verdict = {
  outcome: 'unsure',
  summary: message(
    'Your code ran with no error. This lesson comes without its answers, so your teacher will check the rest.',
  ),
};
const FOR_TEACHER: Verdict = {
  outcome: 'unsure',
  summary: message('This lesson comes without its answers, so your teacher will check this step.'),
};
const NO_ANSWER: Verdict = {
  outcome: 'unsure',
  summary: message(
    'The course has no answer to this exercise, so compare your result with the task.',
  ),
};

export async function judgeWithoutAnswer(
  exercise: Exercise,
  { files, starts, outline }: Work,
  run: RunUnattended,
): Promise<Verdict> {
  const { targets, first } = await planRun(files, exercise.changed);
  const target = first?.kind === 'tests' ? null : first;
  // The learner's files are the only ones in which a check can find its program.
  const reference = referenceOf({ ...exercise, goal: files }, [], readTask(exercise.prose));
  const declared = await judgeDeclared(reference, { target, targets, files, outline }, run);
  if (declared?.outcome === 'failed') return declared;
  const tested = await judgeByTests({ ...reference, exercise }, targets, files, run);
  if (tested?.outcome === 'failed') return tested;
  if (declared?.outcome === 'passed') return tested ?? declared;
  if (tested) return declared ?? tested;
  const open = declared ?? (exercise.withheld ? FOR_TEACHER : NO_ANSWER);
  if (exercise.asked.length === 0) return open;

  const attempt = target && (await run(target, files, []));
  if (exercise.isOfSet && (!first || attempt?.obstacle))
    return { ...CANNOT_RUN, troubles: attempt ? troublesOf(attempt) : [] };
  for (const start of starts) if (await isUntouched(exercise, files, start)) return UNTOUCHED;
  if (!target || !attempt) return open;
  if (exercise.isOfSet && (await takesArguments(exercise, files)))
    return (await syntaxFailure(exercise, target, files, run)) ?? open;
  if (attempt.troubles.length > 0 || attempt.obstacle) return brokenRun(target.path, attempt);
  // It may wait for a line, or be a game that is meant to run on.
  return open === FOR_TEACHER && attempt.ending === 'ended' ? RAN : open;
}
