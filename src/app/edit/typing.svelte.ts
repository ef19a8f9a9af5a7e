import type { Problem } from '../../base/errors.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import { removeStored, writeStored } from '../../library/page/local.ts';
import { storedTyping } from './stored-typing.ts';
import {
  afterApplying,
  isSamePlace,
  latestAtEachPlace,
  withKeysOf,
  withOwnPart,
  type Typed,
} from './typed-text.ts';

/** Holds typed text until the draft has it. Each key goes to localStorage, which a reload cannot outrun. */
export class Typing {
  all: readonly Typed[];
  /** False while the browser has refused to keep it. */
  isKept = $state(true);
  readonly #name: string;

  constructor(name: string, rows: readonly EditorRow[]) {
    this.#name = name;
    this.all = $state.raw(latestAtEachPlace(withKeysOf(rows, storedTyping(name))));
  }

  find(key: string, path: string): Typed | undefined {
    return this.all.find((typed) => isSamePlace(typed, { key, path }));
  }

  filesOf(key: string): Typed[] {
    return this.all.filter((typed) => typed.key === key && typed.path);
  }

  /** Typing in a refused file gives the step's other files a new chance too. */
  note({ key, number, title }: EditorRow, fresh: Omit<Typed, 'key' | 'place'>): void {
    const old = this.find(key, fresh.path);
    const others = this.all
      .filter((typed) => typed !== old)
      .map((typed) =>
        typed.key === key && typed.problem ? { ...typed, problem: undefined } : typed,
      );
    const base = old ? old.base : fresh.base;
    this.#set([...others, { ...fresh, key, place: { number, title }, base }]);
  }

  forget(unwanted: readonly Typed[]): void {
    this.#set(this.all.filter((typed) => !unwanted.includes(typed)));
  }

  applied(batch: readonly Typed[]): void {
    this.#set(afterApplying(this.all, batch));
  }

  mark(batch: readonly Typed[], problem: Problem | undefined): void {
    this.#set(this.all.map((typed) => (batch.includes(typed) ? { ...typed, problem } : typed)));
  }

  #set(all: readonly Typed[]): void {
    const stored = withOwnPart(storedTyping(this.#name), this.all, all);
    this.all = all;
    if (stored.length === 0) removeStored(this.#name);
    const isWritten = stored.length > 0 && writeStored(this.#name, { all: stored });
    this.isKept = all.length === 0 || isWritten;
  }
}
