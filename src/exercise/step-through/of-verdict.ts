// The run that shows why Check failed. It is always of the learner's own files.
import type { TestOutcome } from '../../run/protocol.ts';
import { SEED } from '../attempt.ts';
import { withAuthorsTests } from '../check/authors-tests.ts';
import type { Verdict } from '../check/verdict.ts';
import { textAt, withTexts, type Exercise } from '../exercise.ts';
import { gatherFrom, planRun, type FileSet } from '../runnable.ts';
import type { Aim } from './opening.ts';
import type { Subject } from './record-run.ts';

export function canStepThrough({ outcome, again, failedTest }: Verdict): boolean {
  return (
    outcome !== 'passed' && (failedTest !== undefined || (again !== undefined && !again.replay))
  );
}

function aimOf({ again, troubles = [], evidence, place }: Verdict, text: string): Aim {
  if (again?.addition)
    return { kind: 'result', path: again.path, from: text.split('\n').length + 1 };
  if (troubles.length > 0) return { kind: 'error' };
  const authors = evidence?.authors?.text;
  return {
    kind: 'output',
    authors: typeof authors === 'string' ? authors : undefined,
    unwanted: again?.unwanted,
    suspect: place,
  };
}

/** `chosen` is one of the verdict's tests. */
export async function subjectOf(
  verdict: Verdict,
  exercise: Exercise,
  mine: FileSet,
  chosen?: TestOutcome,
): Promise<Subject | null> {
  const test = verdict.tests?.find((each) => each === chosen) ?? verdict.failedTest;
  const { path = test?.file ?? '', input = [], addition = '' } = (!test && verdict.again) || {};
  const { targets } = await planRun(exercise.goal, exercise.changed);
  const target = targets.find((each) => each.path === path);
  if (!target) return null;
  const text = await textAt(mine, path);
  let files = addition ? withTexts(mine, { [path]: text + addition }) : mine;
  if (test) files = await withAuthorsTests(exercise, [path], mine);
  return {
    target,
    gather: (at) => gatherFrom(files, at, target.root),
    seed: SEED,
    input,
    test: test?.name,
    runsSkipped: true,
    aim: test ? { kind: 'result', path, from: 1 } : aimOf(verdict, text),
  };
}
