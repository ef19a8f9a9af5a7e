import { unattendedIn, type Attempt } from '../../exercise/attempt.ts';
import { shownOutput } from '../../exercise/check/probes.ts';
import { exampleRun } from '../../exercise/example-run.ts';
import type { Exercise } from '../../exercise/exercise.ts';
import { gatherFrom, planRun } from '../../exercise/runnable.ts';
import { t } from '../../messages/messages.ts';
import type { Snapshots } from '../../render/tutorial.ts';
import { supplyKept } from '../result/packages/supply-kept.ts';
import { ResultRun } from '../result/result-run.svelte.ts';
import { Sandbox } from '../result/sandbox.ts';

/** Errors and failures are left out, since they quote the author's code. */
export type Shown =
  | { kind: 'page' }
  | { kind: 'output'; text: string; picture?: string; hasInput: boolean }
  | { kind: 'tests'; names: string[] }
  | { kind: 'files'; paths: readonly string[] };

const MOST_CHARACTERS = 4000;
const MOST_TESTS = 30;

function outputOf(attempt: Attempt | null): Shown | null {
  if (!attempt) return null;
  const output = attempt.output.filter(({ kind }) => kind !== 'error');
  const text = shownOutput({ ...attempt, output }).slice(0, MOST_CHARACTERS);
  const picture = attempt.drawing?.picture;
  if (!text && !picture) return null;
  return { kind: 'output', text, picture, hasInput: attempt.typed.length > 0 };
}

/** What the author's answer does, without its code. It outlasts a step, which keeps the runtime warm. */
export class Goal {
  shown = $state.raw<Shown | null>(null);
  readonly page: ResultRun;
  readonly #snapshots: Snapshots;
  #sandbox?: Sandbox;

  constructor(snapshots: Snapshots) {
    this.#snapshots = snapshots;
    // A page's storage is kept by this object, and the author's must not write to the learner's.
    this.page = new ResultRun({ ownFile: snapshots.ownFile }, t('The finished page'));
  }

  /** The hidden element in which programs run. */
  attach = (holder: HTMLElement): (() => void) => {
    const sandbox = new Sandbox(holder, this.#snapshots, t('The finished program'));
    this.#sandbox = sandbox;
    return () => sandbox.close();
  };

  async show(exercise: Exercise | null, signal: AbortSignal): Promise<void> {
    this.shown = null;
    this.page.reset();
    if (!exercise) return;
    // Whatever keeps it from running is said by the learner's own Result.
    const shown = await this.#find(exercise, signal).catch(() => null);
    if (!signal.aborted) this.shown = shown ?? { kind: 'files', paths: exercise.asked };
  }

  async #find({ goal, changed }: Exercise, signal: AbortSignal): Promise<Shown | null> {
    const { first, targets } = await planRun(goal, changed);
    const sandbox = this.#sandbox;
    if (!first || !sandbox || signal.aborted) return null;
    if (first.kind === 'page') {
      void this.page.start({ target: first, gather: (at) => gatherFrom(goal, at, first.root) });
      return { kind: 'page' };
    }
    const run = unattendedIn(sandbox, signal, (event, hear) =>
      event.kind === 'packages' ? void supplyKept(event, sandbox, hear) : hear(event),
    );
    if (first.kind === 'program') {
      const output = outputOf(await exampleRun((input) => run(first, goal, input)));
      if (output) return output;
    }
    const tests = [first, ...targets].find(({ kind }) => kind === 'tests');
    const outcomes = tests ? (await run(tests, goal, [])).tests : [];
    const names = outcomes.filter(({ outcome }) => outcome === 'passed').map(({ name }) => name);
    return names.length > 0 ? { kind: 'tests', names: names.slice(0, MOST_TESTS) } : null;
  }
}
