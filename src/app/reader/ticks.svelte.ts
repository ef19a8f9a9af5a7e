import type { ContentsEntry } from '../../render/tutorial.ts';
import { readStored, writeStored } from '../settings/stored.ts';
import { sectionsAbove } from './place.ts';

type Done = Record<string, true | undefined>;

/** The steps that are ticked off, by commit id, so that a tick holds in any range and any copy. */
class Ticks {
  done = $state.raw(readStored<Done>('progress', {}));
  /** False once the browser has refused to store a tick. */
  areKept = $state(true);

  constructor() {
    addEventListener('storage', () => (this.done = readStored<Done>('progress', {})));
  }

  /** A section takes its steps along, and is itself done when all of them are. */
  set(contents: readonly ContentsEntry[], number: string, isDone: boolean): void {
    const done = this.areKept ? readStored<Done>('progress', {}) : { ...this.done };
    const inside = (section: string): ContentsEntry[] =>
      contents.filter((entry) => entry.number.startsWith(`${section}.`));
    const commitOf = (at: string): string =>
      contents.find((entry) => entry.number === at)?.commit ?? '';
    for (const { commit } of inside(number)) done[commit] = isDone || undefined;
    done[commitOf(number)] = isDone || undefined;
    for (const section of sectionsAbove(number).reverse()) {
      const steps = inside(section);
      const own = commitOf(section);
      const hasOwnCommit = !steps.some(({ commit }) => commit === own);
      if (hasOwnCommit) done[own] = steps.every(({ commit }) => done[commit]) || undefined;
    }
    this.#keep(done);
  }

  clear(contents: readonly ContentsEntry[]): void {
    this.#keep({
      ...this.done,
      ...Object.fromEntries(contents.map(({ commit }) => [commit, undefined])),
    });
  }

  #keep(done: Done): void {
    this.done = done;
    this.areKept = writeStored('progress', done);
  }
}

export const ticks = new Ticks();
