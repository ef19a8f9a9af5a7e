import { toHex } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import { sha1 } from '../hash.ts';
import type { GitObject } from '../objects.ts';
import type { ArrivingPack } from './arriving-pack.ts';
import { applyDelta, sizeAfterDelta } from './delta.ts';
import { EntryTable } from './entry-table.ts';
import { HEADER_SIZE, readEntryHeader } from './entry.ts';
import { Inflater } from './inflater.ts';
import type { Entry } from './piece.ts';
import { RecentObjects, type RecentObject } from './recent-objects.ts';

export type FindBase = (id: string) => Promise<GitObject | null>;
/** `content` is written over later, so it has to be read at once. */
export type OnCommit = (id: string, content: Uint8Array) => void;

/** More than any entry's header, and no more than the smallest entry with a checksum after it. */
const LOOK_AHEAD = 28;

/** Works out the id of each entry of a pack as it arrives. */
export class Unpacker {
  readonly table = new EntryTable();
  /** Where the next entry begins. */
  offset = HEADER_SIZE;
  readonly #pack: ArrivingPack;
  readonly #findBase: FindBase;
  readonly #job: Job;
  readonly #onCommit?: OnCommit;
  readonly #inflater = new Inflater();
  readonly #recent = new RecentObjects();
  readonly #delta = new Uint8Array(256 * 1024);
  /** Those that have not been taken, the first of which has the number `#taken`. */
  #entries: Entry[] = [];
  #taken = 0;
  /** How many of them need nothing that is still to come. */
  #settled = 0;
  /** Deltas that came before their base, by its number or id. */
  readonly #waiting = new Map<number | string, Entry[]>();
  /** The numbers of `#entries`. Most packs have no deltas by id, and never need this. */
  #byId: Map<string, number> | undefined;

  constructor(pack: ArrivingPack, findBase: FindBase, job: Job, onCommit?: OnCommit) {
    this.#pack = pack;
    this.#findBase = findBase;
    this.#job = job;
    this.#onCommit = onCommit;
  }

  get lacksBases(): boolean {
    return this.#waiting.size > 0;
  }

  /** From here on, these entries have to be readable through `findBase`. */
  takeSettled(): Entry[] {
    const taken = this.#entries.splice(0, this.#settled);
    this.#taken += taken.length;
    this.#settled = 0;
    this.#byId = undefined;
    return taken;
  }

  async readNext(): Promise<void> {
    const pack = this.#pack;
    const { offset } = this;
    if (pack.end < offset + LOOK_AHEAD) await pack.waitFor(offset + LOOK_AHEAD);
    const header = readEntryHeader(pack.bytes, offset - pack.start);
    const { type, size } = header;
    const start = pack.start + header.start;
    let base = header.type === 'delta' ? header.base : undefined;
    if (typeof base === 'number') base = this.table.numberAt(pack.start + base);
    const number = this.table.add(offset);

    const whole = type === 'delta' ? null : this.#recent.add(number, type, size);
    const data = whole?.content ?? this.#roomForDelta(size);
    this.#inflater.begin(data);
    let end = this.#inflater.push(pack.bytes, header.start);
    while (end === null) {
      const read = pack.bytes.length;
      await pack.waitFor(pack.end + 1);
      end = this.#inflater.push(pack.bytes, Math.max(read, header.start));
    }
    this.offset = pack.start + end;
    const entry = { number, type, size, base, offset, start, end: this.offset, hasId: false };
    this.#entries.push(entry);

    const object = whole ?? (await this.#rebuild(entry, data));
    if (object) this.#setId(entry, await sha1(object.framed));
    if (object?.type === 'commit') this.#onCommit?.(toHex(this.table.idOf(number)), object.content);
    if (object && this.lacksBases) await this.#releaseWaiting(entry);
    if (!this.lacksBases) this.#settled = this.#entries.length;
  }

  #roomForDelta(size: number): Uint8Array {
    return size <= this.#delta.length ? this.#delta.subarray(0, size) : new Uint8Array(size);
  }

  /** Null if its base has not come yet, for which it then waits. */
  async #rebuild(entry: Entry, delta: Uint8Array): Promise<RecentObject | null> {
    let link = entry.base ?? '';
    if (typeof link === 'string') link = this.#numbersById().get(link) ?? link;
    const base = this.#recent.get(link) ?? (await this.#recall(link));
    if (base) {
      entry.base = link;
      return this.#apply(entry, base, delta);
    }
    const siblings = this.#waiting.get(link);
    if (siblings) siblings.push(entry);
    else this.#waiting.set(link, [entry]);
    return null;
  }

  async #releaseWaiting(first: Entry): Promise<void> {
    const bases = [first];
    for (let base = bases.pop(); base; base = bases.pop()) {
      for (const key of [base.number, toHex(this.table.idOf(base.number))]) {
        const deltas = this.#waiting.get(key) ?? [];
        this.#waiting.delete(key);
        for (const entry of deltas) {
          const object = await this.#rebuild(entry, this.#inflateAgain(entry));
          if (!object) throw corrupt(message('a stored difference has no base'));
          this.#setId(entry, await sha1(object.framed));
          bases.push(entry);
          await this.#job.step();
        }
      }
    }
  }

  /** Unpacks once more what is no longer recent. */
  async #recall(wanted: number | string): Promise<GitObject | null> {
    const chain: Entry[] = [];
    let link = wanted;
    let object: GitObject | null | undefined;
    while (!object) {
      const entry = typeof link === 'number' ? this.#entries[link - this.#taken] : undefined;
      if (!entry) {
        object = await this.#fromOutside(link);
        if (!object) return null;
      } else if (!entry.hasId) {
        return null;
      } else if (entry.type === 'delta') {
        chain.push(entry);
        link = entry.base ?? '';
        object = this.#recent.get(link);
      } else {
        object = this.#recent.add(entry.number, entry.type, entry.size);
        this.#inflateAgain(entry, object.content);
      }
    }
    for (const entry of chain.reverse()) {
      object = this.#apply(entry, object, this.#inflateAgain(entry));
    }
    return object;
  }

  async #fromOutside(link: number | string): Promise<GitObject | null> {
    const id = typeof link === 'string' ? link : toHex(this.table.idOf(link));
    const found = await this.#findBase(id);
    if (found) this.#recent.add(link, found.type, found.content.length).content.set(found.content);
    return found;
  }

  #apply({ number }: Entry, base: GitObject, delta: Uint8Array): RecentObject {
    const object = this.#recent.add(number, base.type, sizeAfterDelta(delta));
    applyDelta(base.content, delta, object.content);
    return object;
  }

  #inflateAgain(entry: Entry, output: Uint8Array = new Uint8Array(entry.size)): Uint8Array {
    this.#inflater.inflate(this.#pack.between(entry.start, entry.end), 0, output);
    return output;
  }

  #setId(entry: Entry, id: Uint8Array): void {
    this.table.setId(entry.number, id);
    entry.hasId = true;
    this.#byId?.set(toHex(id), entry.number);
  }

  #numbersById(): Map<string, number> {
    this.#byId ??= new Map(
      this.#entries
        .filter(({ hasId }) => hasId)
        .map(({ number }) => [toHex(this.table.idOf(number)), number]),
    );
    return this.#byId;
  }
}
