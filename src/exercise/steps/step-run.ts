// What came of running a step, as plain data that can be stored.
import { message, type Words } from '../../messages/messages.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt } from '../attempt.ts';
import type { Trouble } from '../transcript.ts';

/** `unknown` is for what could not be run, or not to a verdict. */
export type Outcome = 'passed' | 'failed' | 'unknown';

/** A sentence about one thing that was run, or could not be, and the errors that go with it. */
export interface RunNote {
  summary: Words;
  troubles: Trouble[];
}

export interface StepRun {
  outcome: Outcome;
  notes: RunNote[];
}

const MOST_TROUBLES = 4;
const WORST_FIRST: Outcome[] = ['failed', 'unknown', 'passed'];

export function stepRun(outcome: Outcome, summary: Words, troubles: Trouble[] = []): StepRun {
  return { outcome, notes: [{ summary, troubles: troubles.slice(0, MOST_TROUBLES) }] };
}

/** One failure fails the step, and it passes only if all of it was run. */
export function combined(runs: readonly StepRun[]): StepRun {
  const rank = ({ outcome }: StepRun): number => WORST_FIRST.indexOf(outcome);
  const sorted = runs.toSorted((a, b) => rank(a) - rank(b));
  const failed = runs.filter(({ outcome }) => outcome === 'failed');
  const told = failed.length > 0 ? failed : sorted;
  return { outcome: sorted[0]?.outcome ?? 'unknown', notes: told.flatMap(({ notes }) => notes) };
}

/** For an attempt that could not start, or was stopped with no error. Otherwise null. */
export function unfinished({ path }: Target, attempt: Attempt): StepRun | null {
  if (attempt.obstacle) {
    const why = attempt.obstacle.message;
    return stepRun('unknown', message('{path} could not be run. {why}', { path, why }));
  }
  if (attempt.ending !== 'too-slow' || attempt.troubles.length > 0) return null;
  const summary = message('{path} did not finish, and was stopped. It had shown no error.', {
    path,
  });
  return stepRun('unknown', summary);
}

export function judgeTests(target: Target, attempt: Attempt): StepRun {
  const { path } = target;
  const { tests, troubles, obstacle } = attempt;
  const failures = tests.filter(({ outcome }) => outcome === 'failed');
  if (failures.length > 0 && !obstacle) {
    return stepRun(
      'failed',
      message('{failed} of {total, plural, one {# test} other {# tests}} failed in {path}.', {
        failed: failures.length,
        total: tests.length,
        path,
      }),
      failures.map(({ name, message: why, path: file, line }) => ({
        message: message('{name}: {why}', { name, why: why || message('It failed.') }),
        path: file,
        line,
      })),
    );
  }
  const stopped = unfinished(target, attempt);
  if (stopped) return stopped;
  if (troubles.length > 0)
    return stepRun('failed', message('{path} stops with an error.', { path }), troubles);
  const n = tests.filter(({ outcome }) => outcome === 'passed').length;
  if (n === 0) return stepRun('unknown', message('{path} ran no tests.', { path }));
  return stepRun(
    'passed',
    message('{n, plural, one {# test} other {# tests}} passed in {path}.', { n, path }),
  );
}
