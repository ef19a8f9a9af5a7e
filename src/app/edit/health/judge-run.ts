import { count } from '../../../base/words.ts';
import type { Attempt } from '../../../exercise/attempt.ts';
import type { Trouble } from '../../../exercise/transcript.ts';
import { say } from '../../../messages/messages.ts';
import type { Target } from '../../../run/target.ts';

/** How one step did when it was run. `unknown` is for what could not be run, or not to a verdict. */
export interface StepRun {
  outcome: 'passed' | 'failed' | 'unknown';
  /** A sentence for each thing that was run, or could not be. */
  notes: string[];
  troubles: Trouble[];
}

const MOST_TROUBLES = 4;

export function unknownRun(note: string): StepRun {
  return { outcome: 'unknown', notes: [note], troubles: [] };
}

/** `unreached` has the addresses outside the step that a page asked for in vain. */
export function judgeRun(
  { kind, path }: Target,
  attempt: Attempt,
  unreached: readonly string[] = [],
): StepRun {
  const { troubles, tests, obstacle, ending } = attempt;
  const passed = (note: string): StepRun => ({ outcome: 'passed', notes: [note], troubles: [] });
  if (obstacle) return unknownRun(`${path} could not be run. ${say(obstacle.message)}`);

  const failures = tests.filter(({ outcome }) => outcome === 'failed');
  if (failures.length > 0) {
    return {
      outcome: 'failed',
      notes: [`${failures.length} of ${count(tests.length, 'test')} failed in ${path}.`],
      troubles: failures.map((test) => ({
        ...test,
        message: `${test.name}: ${say(test.message || 'It failed.')}`,
      })),
    };
  }
  if (troubles.length > 0 && unreached.length > 0)
    return {
      ...unknownRun(`${path} has errors, perhaps because ${unreached[0]} could not be loaded.`),
      troubles,
    };
  if (troubles.length > 0) {
    const note =
      kind === 'page' ? `${path} has an error on loading.` : `${path} stops with an error.`;
    return { outcome: 'failed', notes: [note], troubles };
  }

  if (ending === 'too-slow')
    return unknownRun(`${path} did not finish, and was stopped. It had shown no error.`);
  if (ending === 'waiting') return passed(`${path} runs as far as its first question.`);
  if (kind === 'page')
    return passed(`${path} loads${unreached.length > 0 ? `, without ${unreached[0]}` : ''}.`);
  if (kind === 'program') return passed(`${path} runs to its end.`);
  const good = tests.filter(({ outcome }) => outcome === 'passed').length;
  return good > 0
    ? passed(`${count(good, 'test')} passed in ${path}.`)
    : unknownRun(`${path} ran no tests.`);
}

/** One failure fails the step, and it passes only if all of it was run. */
export function combined(runs: readonly StepRun[]): StepRun {
  const order = ['failed', 'unknown', 'passed'];
  const sorted = runs.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome));
  const failed = runs.filter(({ outcome }) => outcome === 'failed');
  const told = failed.length > 0 ? failed : sorted;
  return {
    outcome: sorted[0]?.outcome ?? 'unknown',
    notes: told.flatMap(({ notes }) => notes),
    troubles: told.flatMap(({ troubles }) => troubles).slice(0, MOST_TROUBLES),
  };
}
