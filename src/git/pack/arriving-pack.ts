import { sha1 as portableSha1 } from '@noble/hashes/legacy.js';
import { toBinaryString, toHex, viewOf, type Bytes } from '../../base/bytes.ts';
import { corrupt } from '../corrupt.ts';
import { sha1 } from '../hash.ts';
import { CHECKSUM_SIZE, HEADER_SIZE } from './entry.ts';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const AT_ONCE = 256 * 1024;

/** A window on a pack that is still arriving. Offsets count from the start of the pack. */
export class ArrivingPack {
  /** Where `bytes` begins. */
  start = 0;
  bytes: Bytes = new Uint8Array();
  readonly #chunks: AsyncGenerator<Uint8Array>;
  #room = new Uint8Array();
  /** Of all that came before the window. */
  readonly #hash = portableSha1.create();

  constructor(chunks: Chunks) {
    this.#chunks = inSmallParts(chunks);
  }

  get end(): number {
    return this.start + this.bytes.length;
  }

  between(from: number, to: number): Bytes {
    return this.bytes.subarray(from - this.start, to - this.start);
  }

  /** How many objects the pack says that it holds. */
  async readCount(): Promise<number> {
    await this.waitFor(HEADER_SIZE);
    if (toBinaryString(this.between(0, 4)) !== 'PACK') throw corrupt('its pack is missing');
    const view = viewOf(this.bytes);
    if (![2, 3].includes(view.getUint32(4))) throw corrupt('its pack is of no known version');
    return view.getUint32(8);
  }

  async waitFor(offset: number): Promise<void> {
    while (this.end < offset) {
      const next = await this.#chunks.next();
      if (next.done) throw corrupt('its pack is cut short');
      this.#append(next.value);
    }
  }

  /** Checks that the right checksum comes at `offset`, and nothing after it. */
  async checkEnd(offset: number): Promise<void> {
    await this.waitFor(offset + CHECKSUM_SIZE);
    const body = this.between(this.start, offset);
    const checksum = this.start === 0 ? await sha1(body) : this.#hash.update(body).digest();
    if (toHex(checksum) !== toHex(this.between(offset, offset + CHECKSUM_SIZE))) {
      throw corrupt('its pack is cut short or altered, and fails its checksum');
    }
    if (this.end > offset + CHECKSUM_SIZE || !(await this.#chunks.next()).done) {
      throw corrupt('its pack holds more than it declares');
    }
  }

  dropBefore(offset: number): void {
    const dropped = offset - this.start;
    this.#hash.update(this.bytes.subarray(0, dropped));
    this.#room.copyWithin(0, dropped, this.bytes.length);
    this.bytes = this.#room.subarray(0, this.bytes.length - dropped);
    this.start = offset;
  }

  /** Frees the connection. */
  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  #append(chunk: Uint8Array): void {
    const length = this.bytes.length + chunk.length;
    if (length > this.#room.length) {
      // Room that is never written to costs nothing, while each outgrown copy does.
      this.#room = new Uint8Array(Math.min(length * 8, length * 2 + 16 * 1024 * 1024));
      this.#room.set(this.bytes);
    }
    this.#room.set(chunk, this.bytes.length);
    this.bytes = this.#room.subarray(0, length);
  }
}

async function* inSmallParts(chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += AT_ONCE) yield chunk.subarray(at, at + AT_ONCE);
  }
}
