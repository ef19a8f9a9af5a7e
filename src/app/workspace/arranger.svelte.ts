import { untrack } from 'svelte';
import { message } from '../../messages/messages.ts';
import { Task } from '../engine-client/task.svelte.ts';
import { aimAtStep, noted } from '../reader/step-address.ts';
import { router } from '../routing/router.svelte.ts';
import type { OpenTutorial } from './open-tutorial.ts';

/** A shorter history is easy to take in as it is. */
const LONG = 30;

/** The address's parts, each with the value that turns it on. */
const WANTED = { sections: 'suggested', housekeeping: 'folded' };
export type ArrangingPart = keyof typeof WANTED;

/** Puts a flat history into the sections that the address asks for. Made while a component is set up. */
export class Arranger {
  readonly task = new Task();
  /** The choice that was just changed. It gets the focus back in the new reader. */
  changed: ArrangingPart | null = null;
  readonly #plain: () => OpenTutorial | null;
  readonly #suggestsSections = $derived(this.has('sections'));
  readonly #foldsHousekeeping = $derived(this.has('housekeeping'));
  #arranged = $state.raw<OpenTutorial | null>(null);

  constructor(plain: () => OpenTutorial | null) {
    this.#plain = plain;
    $effect.pre(() => {
      const session = plain()?.session;
      const choice = {
        suggestsSections: this.#suggestsSections,
        foldsHousekeeping: this.#foldsHousekeeping,
      };
      if (!session || !this.#isWanted) return;
      untrack(() =>
        this.task.run(message('Arranging the steps'), async (ask) => {
          const arranged = await ask((port) => session.arranged(choice, port));
          this.#arranged = { session: arranged, info: await ask(() => arranged.info()) };
        }),
      );
      return () => {
        this.task.reset();
        this.#arranged = null;
      };
    });
  }

  /** Null while it is being arranged. */
  get tutorial(): OpenTutorial | null {
    return this.#isWanted ? this.#arranged : this.#plain();
  }

  get isOffered(): boolean {
    return this.#isWanted || (this.#isFlat && (this.#plain()?.info.contents.length ?? 0) >= LONG);
  }

  has(part: ArrangingPart): boolean {
    return router.address[part] === WANTED[part];
  }

  /** Stays at the same step, whose position changes. A section gives way to its first step. */
  choose(part: ArrangingPart, isWanted: boolean): void {
    const contents = this.tutorial?.info.contents ?? [];
    const at = contents.findIndex(({ id }) => id === noted().step);
    const step = at === -1 ? undefined : contents.slice(at).find(({ size }) => size === 0);
    if (step) aimAtStep(step.id);
    this.changed = part;
    router.adjust({ [part]: isWanted ? WANTED[part] : '' });
  }

  get #isFlat(): boolean {
    const { structure, answers } = this.#plain()?.info ?? {};
    return structure === 'flat' && answers === undefined;
  }

  get #isWanted(): boolean {
    return this.#isFlat && (this.#suggestsSections || this.#foldsHousekeeping);
  }
}
