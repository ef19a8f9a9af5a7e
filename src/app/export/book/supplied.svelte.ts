import type { Supplied } from '../../../engine/book-session.ts';
import { keepTyping, keptTyping } from '../../../library/page/held-typing.ts';
import { NO_ENTRY } from '../../../library/typing.ts';

type StandIn = Supplied['standIns'][number];

/** A book is in a library entry, or else in a folder that the author has chosen. */
export type BookHome = { entry: string } | { folder: string };

/** What the author has pasted and chosen for one book, kept in this browser. */
export class SuppliedStore {
  value = $state.raw<Supplied>({ transcripts: {}, standIns: [] });
  /** False once the browser has refused to keep a change. */
  isKept = $state(true);
  readonly #entry: string;
  readonly #folder: string;

  constructor(home: BookHome) {
    this.#entry = 'entry' in home ? home.entry : NO_ENTRY;
    this.#folder = 'folder' in home ? home.folder : '';
  }

  /** Reads `value` afresh, with what other tabs have added. */
  async load(): Promise<Supplied> {
    const transcripts = await keptTyping<string>(this.#entry, 'transcript', this.#folder);
    const standIns = await keptTyping<StandIn>(this.#entry, 'stand-in', this.#folder);
    this.value = { transcripts: Object.fromEntries(transcripts), standIns: [...standIns.values()] };
    return this.value;
  }

  paste(directive: string, text: string): void {
    this.value = { ...this.value, transcripts: { ...this.value.transcripts, [directive]: text } };
    void this.#keep('transcript', directive, text || undefined);
  }

  standIn(name: string, repository: { id: string; title: string }): void {
    const standIn = { name, ...repository };
    this.value = { ...this.value, standIns: [...this.#standInsBut(name), standIn] };
    void this.#keep('stand-in', name, standIn);
  }

  /** The name is then looked up in the library again. */
  forgetStandIn(name: string): void {
    this.value = { ...this.value, standIns: this.#standInsBut(name) };
    void this.#keep('stand-in', name, undefined);
  }

  #standInsBut(name: string): StandIn[] {
    return this.value.standIns.filter((each) => each.name !== name);
  }

  async #keep(kind: 'transcript' | 'stand-in', name: string, value: unknown): Promise<void> {
    this.isKept = await keepTyping([[this.#entry, kind, this.#folder, name], value]);
  }
}
