// Runs one file of tests. Every test that the author's answer passes counts, skipped ones too.
import { message } from '../../messages/messages.ts';
import type { TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { troublesOf, type Attempt, type RunUnattended } from '../attempt.ts';
import type { FileSet } from '../runnable.ts';
import type { Trouble } from '../transcript.ts';
import type { Reference } from './trial-runs.ts';
import type { TestInFile } from './verdict.ts';

export interface TestRun {
  target: Target;
  /** The tests that the author's answer passes, where that is known. */
  known?: readonly string[];
  /** The tests that count: `known`, or else all of them. */
  wanted: readonly string[];
  failed: TestInFile[];
  /** The errors that go with the tests that did not pass. */
  troubles: Trouble[];
  /** Those that need something that is not here, for the learner's code or the author's. */
  unsupported: TestOutcome[];
  /** A test that counts was skipped, or could not be run. */
  isPartial: boolean;
  /** The learner's code breaks a test here, and the author's is not known to do better. */
  isBrokenForBoth: boolean;
  /** Set where the run stopped before its tests could say anything. */
  stopped?: Attempt;
}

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

export async function runTests(
  reference: Reference,
  target: Target,
  files: FileSet,
  run: RunUnattended,
): Promise<TestRun> {
  const { withheld, lacksAnswer, isOfSet } = reference.exercise;
  const authors = withheld || lacksAnswer ? null : await authorsAttempt(reference, target, run);
  const known = authors ? passedIn(authors) : withheld?.passingTests[target.path];
  const result: TestRun = {
    target,
    known,
    wanted: [],
    failed: [],
    troubles: [],
    unsupported: unsupportedIn(authors),
    isPartial: false,
    isBrokenForBoth: false,
  };
  if (known?.length === 0) {
    if (!isOfSet) return result;
    // A course may list a helper among its tests, which runs none and breaks nothing.
    return { ...result, isBrokenForBoth: isBroken(authors ?? (await run(target, files, []))) };
  }

  const attempt = await attemptWanted(known, (runsSkipped) =>
    run(target, files, [], { runsSkipped }),
  );
  if (attempt.obstacle || (!known && troublesOf(attempt).length > 0))
    return { ...result, stopped: attempt };
  const outcomes = byName(attempt);
  result.wanted = known ?? [...outcomes.keys()];
  result.unsupported.push(...unsupportedIn(attempt));
  result.isBrokenForBoth = isBroken(attempt) && (!authors || isBroken(authors));
  for (const name of result.wanted) {
    const test = outcomes.get(name);
    if (test?.outcome === 'passed') continue;
    result.troubles = troublesOf(attempt);
    if (test?.isUnsupported || (!known && test?.outcome === 'skipped')) result.isPartial = true;
    else
      result.failed.push({
        message: message('It did not run.'),
        ...test,
        name: name.trimEnd(),
        outcome: 'failed',
        file: target.path,
      });
  }
  return result;
}

/** Whether `start` misses a test that counts. If not, passing them shows nothing of this step. */
export async function failsAtStart(
  { once }: Reference,
  { target, known, wanted }: TestRun,
  start: FileSet,
  run: RunUnattended,
): Promise<boolean> {
  if (wanted.length === 0) return false;
  const attempt = await attemptWanted(known, (runsSkipped) =>
    once(run, target, start, [], { runsSkipped }),
  );
  return wanted.some((name) => !passedIn(attempt).includes(name));
}
