import { ownFile } from '../../../base/build.ts';
import { toProblem, type Problem } from '../../../base/errors.ts';
import { unattendedIn, type Interpret, type RunUnattended } from '../../../exercise/attempt.ts';
import { rehearse, suggestChecks, type Rehearsal } from '../../../exercise/check/suggest.ts';
import type { Exercise } from '../../../exercise/exercise.ts';
import { t } from '../../../messages/messages.ts';
import { readChecks, type TypedCheck } from '../../../outline/checks.ts';
import { outlineCode } from '../../../syntax/outline-code.ts';
import { supplyKept } from '../../result/packages/supply-kept.ts';
import { Sandbox } from '../../result/sandbox.ts';
import { draftExercise } from '../draft-exercise.ts';
import type { Editing } from '../editing.svelte.ts';

/** Runs the author's own answer to one step, for the form. */
export class OwnAnswer {
  /** With the prose whose checks were tried. */
  tried = $state.raw<(Rehearsal & { prose: string }) | null>(null);
  isSuggesting = $state(false);
  problem = $state.raw<Problem | null>(null);
  readonly #editing: Editing;
  readonly #key: string;
  readonly #closed = new AbortController();
  #sandbox?: Sandbox;
  /** The sandbox runs one thing at a time. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(editing: Editing, key: string) {
    this.#editing = editing;
    this.#key = key;
  }

  runIn(holder: HTMLElement): void {
    this.#sandbox = new Sandbox(holder, { ownFile }, t('Your answer being checked'));
  }

  close(): void {
    this.#closed.abort();
    this.#sandbox?.close();
  }

  async rehearse(prose: string, signal: AbortSignal): Promise<void> {
    const { checks } = await readChecks(prose);
    if (checks.length === 0) return;
    const found = await this.#inTurn(signal, (exercise, run) =>
      rehearse(exercise, checks, outlineCode, run),
    );
    if (!signal.aborted) this.tried = found && { ...found, prose };
  }

  /** Null where it went wrong, or the form was closed. */
  async suggest(): Promise<TypedCheck[] | null> {
    this.isSuggesting = true;
    // A file that is being typed counts too.
    await this.#editing.settled();
    const found = await this.#inTurn(this.#closed.signal, (exercise, run) =>
      suggestChecks(exercise, outlineCode, run),
    );
    this.isSuggesting = false;
    return this.#closed.signal.aborted ? null : found;
  }

  #inTurn<Found>(
    signal: AbortSignal,
    work: (exercise: Exercise, run: RunUnattended) => Promise<Found>,
  ): Promise<Found | null> {
    const turn = this.#queue.then(async () => {
      const sandbox = this.#sandbox;
      if (!sandbox || signal.aborted) return null;
      const interpret: Interpret = (event, hear) =>
        event.kind === 'packages' ? void supplyKept(event, sandbox, hear) : hear(event);
      this.problem = null;
      try {
        const exercise = await draftExercise(this.#editing, this.#key);
        return await work(exercise, unattendedIn(sandbox, signal, interpret));
      } catch (error) {
        if (!signal.aborted) this.problem = toProblem(error);
        return null;
      }
    });
    this.#queue = turn;
    return turn;
  }
}
