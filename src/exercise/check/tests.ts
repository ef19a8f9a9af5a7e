// Judges by the step's tests.
import { message, type Words } from '../../messages/messages.ts';
import type { TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import type { RunUnattended } from '../attempt.ts';
import { textAt, type Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { withAuthorsTests } from './authors-tests.ts';
import { brokenRun } from './programs.ts';
import { failsAtStart, runTests, type TestRun } from './test-runs.ts';
import type { Reference } from './trial-runs.ts';
import type { Verdict } from './verdict.ts';

const MOST_TEST_FILES = 6;

export function testsFailed(failed: number, total: number): Words {
  return message('{failed} of {total, plural, one {# test} other {# tests}} failed.', {
    failed,
    total,
  });
}

export function testsPassed(total: number): Verdict {
  const summary = message('{total, plural, one {The test passed.} other {All # tests passed.}}', {
    total,
  });
  return { outcome: 'passed', summary };
}

/** Null where the tests pass, but did so before the step too, or could not all be run. */
export async function judgeByTests(
  reference: Reference,
  targets: readonly Target[],
  mine: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise } = reference;
  const { start, asked, isOfSet } = exercise;
  const due = dueTests(exercise, targets);
  const given = targets.filter(({ kind, path }) => kind === 'tests' && !asked.includes(path));
  const paths = [...new Set([...due, ...given].map(({ path }) => path))];
  const files = await withAuthorsTests(exercise, paths, mine);
  const runs: TestRun[] = [];
  for (const target of due) {
    const result = await runTests(reference, target, files, run);
    if (result.stopped) return { ...brokenRun(target.path, result.stopped), again: undefined };
    runs.push(result);
  }

  const total = runs.flatMap(({ wanted }) => wanted).length;
  if (runs.some(({ failed }) => failed.length > 0)) return failure(runs, total, asked);
  const unsupported = runs.flatMap((each) => each.unsupported);
  // A course's answer passes all of its tests at home, so one that it fails here is the runner's fault.
  const isInDoubt = isOfSet && total > 0 && runs.some(({ isBrokenForBoth }) => isBrokenForBoth);
  if (unsupported.length > 0 || isInDoubt) return unsureOf(unsupported, exercise, mine);
  if (runs.some(({ isPartial }) => isPartial)) return null;

  const hasTestsInside = due.some(({ path }) => asked.includes(path));
  const untouched = hasTestsInside ? await withAuthorsTests(exercise, paths, start.do) : start.do;
  for (const each of runs)
    if (await failsAtStart(reference, each, untouched, run)) return testsPassed(total);
  return null;
}

/** Those that a course names; or else those that the step changes; or else any. */
function dueTests(
  { goal, asked, changed, withheld }: Exercise,
  targets: readonly Target[],
): Target[] {
  const tests = targets.filter(({ kind }) => kind === 'tests');
  const among = (paths: readonly string[] = []): Target[] =>
    tests.filter(({ path }) => paths.includes(path));
  if (withheld) return among(withheld.tests);
  if (among(goal.tests).length > 0) return among(goal.tests);
  const given = tests.filter(({ path }) => !asked.includes(path));
  const own = given.filter(({ path }) => changed.includes(path));
  return (own.length > 0 ? own : given).slice(0, MOST_TEST_FILES);
}

function failure(runs: readonly TestRun[], total: number, asked: readonly string[]): Verdict {
  const failed = runs.flatMap((each) => each.failed);
  const troubles = runs.flatMap((each) => each.troubles);
  return {
    outcome: 'failed',
    summary: testsFailed(failed.length, total),
    tests: troubles.length > 0 ? [] : failed,
    failedTest: failed[0],
    troubles,
    place: troubles.find(({ path }) => path && asked.includes(path)),
  };
}

/** A test that cannot run here may be the one that would fail. Null for the author's own answer. */
async function unsureOf(
  unsupported: TestOutcome[],
  { asked, goal }: Exercise,
  mine: FileSet,
): Promise<Verdict | null> {
  const textsOf = (set: FileSet): Promise<string[]> =>
    Promise.all(asked.map((path) => textAt(set, path)));
  if (String(await textsOf(mine)) === String(await textsOf(goal))) return null;
  const tests = [...new Map(unsupported.map((test) => [test.name, test])).values()];
  return { outcome: 'unsure', summary: message('Some of the tests cannot be run here.'), tests };
}
