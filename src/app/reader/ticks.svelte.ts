import type { ContentsEntry } from '../../render/tutorial.ts';
import { readStored, writeStored } from '../../library/page/local.ts';
import { withTick, type Ticked } from './done-steps.ts';

const stored = (): Ticked => readStored<Ticked>('progress', {});

/** The steps that are ticked off on this device, in every tutorial. */
class Ticks {
  ticked = $state.raw(stored());
  /** False once the browser has refused to store a tick. */
  areKept = $state(true);

  constructor() {
    addEventListener('storage', () => (this.ticked = stored()));
  }

  set(contents: readonly ContentsEntry[], number: string, isDone: boolean): void {
    this.#keep(withTick(contents, this.areKept ? stored() : this.ticked, number, isDone));
  }

  clear(ids: readonly string[]): void {
    this.#keep({ ...this.ticked, ...Object.fromEntries(ids.map((id) => [id, undefined])) });
  }

  #keep(ticked: Ticked): void {
    this.ticked = ticked;
    this.areKept = writeStored('progress', ticked);
  }
}

export const ticks = new Ticks();
