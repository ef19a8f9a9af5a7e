import type { Supplied } from '../../../engine/book-session.ts';
import {
  readStored,
  removeStored,
  removeStoredStartingWith,
  writeStored,
} from '../../../library/page/local.ts';

const keyOf = (bookId: string): string => `book.${bookId}`;

export function forgetSupplied(bookId: string): void {
  removeStored(keyOf(bookId));
}

export function forgetAllSupplied(): void {
  removeStoredStartingWith(keyOf(''));
}

/** What the author has pasted and chosen for one book, kept in this browser. */
export class SuppliedStore {
  value: Supplied;
  /** False once the browser has refused to keep a change. */
  isKept = $state(true);
  readonly #key: string;

  constructor(bookId: string) {
    this.#key = keyOf(bookId);
    this.value = $state.raw(readStored<Supplied>(this.#key, { transcripts: {}, standIns: [] }));
  }

  paste(directive: string, text: string): void {
    const entries = Object.entries({ ...this.value.transcripts, [directive]: text });
    this.#change({ transcripts: Object.fromEntries(entries.filter(([, each]) => each)) });
  }

  standIn(name: string, repository: { id: string; title: string }): void {
    this.#change({ standIns: [...this.#standInsBut(name), { name, ...repository }] });
  }

  /** The name is then looked up in the library again. */
  forgetStandIn(name: string): void {
    this.#change({ standIns: this.#standInsBut(name) });
  }

  #standInsBut(name: string): Supplied['standIns'] {
    return this.value.standIns.filter((each) => each.name !== name);
  }

  #change(part: Partial<Supplied>): void {
    this.value = { ...this.value, ...part };
    this.isKept = writeStored(this.#key, this.value);
  }
}
