import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import { ID_SIZE } from './entry.ts';

/** The offset and id of every entry of a pack so far, by number. Flat, since there may be millions. */
export class EntryTable {
  readonly #offsets: number[] = [];
  #ids = new Uint8Array(64 * ID_SIZE);

  /** Returns the entry's number. */
  add(offset: number): number {
    if (this.#offsets.length * ID_SIZE === this.#ids.length) {
      const ids = new Uint8Array(this.#ids.length * 2);
      ids.set(this.#ids);
      this.#ids = ids;
    }
    return this.#offsets.push(offset) - 1;
  }

  setId(number: number, id: Uint8Array): void {
    this.#ids.set(id, number * ID_SIZE);
  }

  /** The ids of `count` entries from this one on, end to end. */
  idOf(number: number, count = 1): Uint8Array {
    return this.#ids.subarray(number * ID_SIZE, (number + count) * ID_SIZE);
  }

  numberAt(offset: number): number {
    let low = 0;
    let high = this.#offsets.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const found = this.#offsets[middle] ?? 0;
      if (found === offset) return middle;
      if (found < offset) low = middle + 1;
      else high = middle;
    }
    throw corrupt(message('a stored difference has no base'));
  }
}
