// Check in a lesson whose answers are left out: the author's checks and tests, and then errors.
import { message } from '../../messages/messages.ts';
import type { TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import { troublesOf, type RunUnattended } from '../attempt.ts';
import { fileAt, type Exercise } from '../exercise.ts';
import { planRun, type FileSet } from '../runnable.ts';
import { isUntouched, judgeDeclared } from './declared.ts';
import { brokenRun } from './programs.ts';
import { readTask } from './step-code.ts';
import { testsFailed, testsPassed } from './tests.ts';
import { referenceOf } from './trial-runs.ts';
import { UNTOUCHED, type Verdict } from './verdict.ts';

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
  const tested = await judgeByDueTests(exercise, targets, files, run);
  if (tested?.outcome === 'failed') return tested;
  if (declared?.outcome === 'passed') return tested ?? declared;
  if (tested) return declared ?? tested;
  if (exercise.asked.length === 0) return declared ?? FOR_TEACHER;

  for (const start of starts) if (await isUntouched(exercise, files, start)) return UNTOUCHED;
  if (!target) return declared ?? FOR_TEACHER;
  const attempt = await run(target, files, []);
  if (attempt.troubles.length > 0 || attempt.obstacle) return brokenRun(target.path, attempt);
  // It may wait for a line, or be a game that is meant to run on.
  return declared ?? (attempt.ending === 'ended' ? RAN : FOR_TEACHER);
}

/** Null where the step has none, or they passed before it too. */
async function judgeByDueTests(
  { goal, start, withheld }: Exercise,
  targets: readonly Target[],
  mine: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  const due = targets.filter(
    ({ kind, path }) => kind === 'tests' && withheld?.tests.includes(path),
  );
  // The tests are the author's, whatever the learner has done to them.
  const files = mine.files.map(
    (file) => (withheld?.tests.includes(file.path) && fileAt(goal, file.path)) || file,
  );
  const outcomes: TestOutcome[] = [];
  let isTelling = false;
  for (const target of due) {
    const attempt = await run(target, { files, read: mine.read }, [], { runsSkipped: true });
    if (troublesOf(attempt).length > 0)
      return { ...brokenRun(target.path, attempt), again: undefined };
    const passing = withheld?.passingTests[target.path];
    outcomes.push(...attempt.tests.filter(({ name }) => passing?.includes(name) ?? true));
    const atStart = await run(target, start.do, [], { runsSkipped: true });
    isTelling ||= countPassed(attempt.tests) > countPassed(atStart.tests);
  }
  const total = outcomes.length;
  const failed = outcomes.filter(({ outcome }) => outcome === 'failed');
  if (failed.length > 0)
    return { outcome: 'failed', summary: testsFailed(failed.length, total), tests: failed };
  return isTelling && countPassed(outcomes) === total ? testsPassed(total) : null;
}

function countPassed(tests: readonly TestOutcome[]): number {
  return tests.filter(({ outcome }) => outcome === 'passed').length;
}
