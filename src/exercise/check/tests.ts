// Judges by the step's tests. Every test that the author's answer passes counts, skipped ones too.
import { message, type Words } from '../../messages/messages.ts';
import { isCode } from '../../run/languages.ts';
import type { TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { troublesOf, type Attempt, type RunUnattended } from '../attempt.ts';
import { textAt, type Exercise } from '../exercise.ts';
import { sourceTree, type FileSet } from '../runnable.ts';
import { codeUsedBy } from '../steps/affected-targets.ts';
import type { Trouble } from '../transcript.ts';
import { withAuthorsTests } from './authors-tests.ts';
import { brokenRun } from './programs.ts';
import type { Reference } from './trial-runs.ts';
import type { TestInFile, Verdict } from './verdict.ts';

const MOST_TEST_FILES = 6;
const MOST_READ = 30;

/** Two tests may have one name, as the cases `5` and `"5"` have. */
function byName({ tests }: Attempt): Map<string, TestOutcome> {
  const named = new Map<string, TestOutcome>();
  for (const test of tests) {
    let name = test.name;
    while (named.has(name)) name += '\n';
    named.set(name, test);
  }
  return named;
}

export const passedIn = (attempt: Attempt): string[] =>
  [...byName(attempt)].filter(([, { outcome }]) => outcome === 'passed').map(([name]) => name);

const unsupportedIn = (attempt: Attempt | null): TestOutcome[] =>
  attempt?.tests.filter(({ isUnsupported }) => isUnsupported) ?? [];

const isBroken = (attempt: Attempt): boolean =>
  troublesOf(attempt).length > 0 || attempt.tests.some(({ outcome }) => outcome === 'failed');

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

/** The asked files of code that no test names. Where that is all of them, the tests find them some other way. */
export async function untestedFiles(
  { asked, goal }: Exercise,
  targets: readonly Target[],
): Promise<string[]> {
  const tests = targets.filter(({ kind }) => kind === 'tests');
  const code = asked.filter(isCode);
  if (code.length < 2) return [];
  const used = new Set<string>();
  for (const { path } of tests.slice(0, MOST_READ))
    for (const each of await codeUsedBy(sourceTree(goal), path)) used.add(each);
  const untested = code.filter((path) => !used.has(path));
  return untested.length < code.length ? untested : [];
}

/** A course's own say comes first; then those that the step changes; then any. */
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

/** The author's answer on a file of tests: the skipped ones too, unless those take too long. */
export async function authorsAttempt(
  { exercise: { goal }, once, slowSkipped }: Reference,
  target: Target,
  run: RunUnattended,
): Promise<Attempt> {
  const usual = (): Promise<Attempt> => once(run, target, goal, [], { runsSkipped: false });
  if (slowSkipped.has(target.path)) return usual();
  const whole = await once(run, target, goal, [], { runsSkipped: true });
  if (whole.ending !== 'too-slow') return whole;
  const shorter = await usual();
  if (shorter.ending !== 'ended' || passedIn(shorter).length < passedIn(whole).length) return whole;
  slowSkipped.add(target.path);
  return shorter;
}

/** Skipped tests are run only where one of them is wanted, since it may be skipped for being slow. */
async function attemptWanted(
  wanted: readonly string[] | undefined,
  attempt: (runsSkipped: boolean) => Promise<Attempt>,
): Promise<Attempt> {
  if (!wanted) return attempt(true);
  const usual = await attempt(false);
  const results = byName(usual);
  return wanted.some((name) => results.get(name)?.outcome === 'skipped') ? attempt(true) : usual;
}

/** A test that says nothing here may be the one that would fail. The author's own answer is not in doubt. */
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

/** Null where the tests pass, but did so before the step too, or could not all be run. */
export async function judgeByTests(
  reference: Reference,
  targets: readonly Target[],
  mine: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise, once } = reference;
  const { start, asked, withheld, lacksAnswer, isOfSet } = exercise;
  const due = dueTests(exercise, targets);
  const given = targets.filter(({ kind, path }) => kind === 'tests' && !asked.includes(path));
  const paths = [...new Set([...due, ...given].map(({ path }) => path))];
  const files = await withAuthorsTests(exercise, paths, mine);
  const untouched = due.some(({ path }) => asked.includes(path))
    ? await withAuthorsTests(exercise, paths, start.do)
    : start.do;

  const failed: TestInFile[] = [];
  const unsupported: TestOutcome[] = [];
  const troubles: Trouble[] = [];
  let total = 0;
  let isTelling = false;
  let isPartial = false;
  let isInDoubt = false;
  for (const target of due) {
    const authors = withheld || lacksAnswer ? null : await authorsAttempt(reference, target, run);
    // With no answer to try, and no word of which tests it passed, all count.
    const known = authors ? passedIn(authors) : withheld?.passingTests[target.path];
    unsupported.push(...unsupportedIn(authors));
    if (known?.length === 0) {
      // A course may list a helper among its tests, which runs none and breaks nothing.
      if (isOfSet) isInDoubt ||= isBroken(authors ?? (await run(target, files, [])));
      continue;
    }
    const attempt = await attemptWanted(known, (runsSkipped) =>
      run(target, files, [], { runsSkipped }),
    );
    if (attempt.obstacle || (!known && troublesOf(attempt).length > 0))
      return { ...brokenRun(target.path, attempt), again: undefined };
    unsupported.push(...unsupportedIn(attempt));
    // A course's answer passes all of its tests at home, so one that it fails here is the runner's fault.
    isInDoubt ||= Boolean(isOfSet) && isBroken(attempt) && (!authors || isBroken(authors));
    const results = byName(attempt);
    const wanted = known ?? [...results.keys()];
    const missed = wanted.filter((name) => results.get(name)?.outcome !== 'passed');
    total += wanted.length;
    for (const name of missed) {
      const result = results.get(name);
      if (result?.isUnsupported || (!known && result?.outcome === 'skipped')) isPartial = true;
      else
        failed.push({
          message: message('It did not run.'),
          ...result,
          name: name.trimEnd(),
          outcome: 'failed',
          file: target.path,
        });
    }
    if (missed.length > 0) troubles.push(...troublesOf(attempt));
    if (failed.length > 0 || isTelling) continue;
    const atStart = await attemptWanted(known, (runsSkipped) =>
      once(run, target, untouched, [], { runsSkipped }),
    );
    isTelling = wanted.some((name) => !passedIn(atStart).includes(name));
  }
  if (failed.length > 0) {
    const place = troubles.find(({ path }) => path && asked.includes(path));
    return {
      outcome: 'failed',
      summary: testsFailed(failed.length, total),
      tests: troubles.length > 0 ? [] : failed,
      failedTest: failed[0],
      troubles,
      place,
    };
  }
  if (unsupported.length > 0 || (isInDoubt && total > 0))
    return unsureOf(unsupported, exercise, mine);
  return isTelling && !isPartial ? testsPassed(total) : null;
}
