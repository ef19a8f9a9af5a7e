import { sha1 as portableSha1 } from '@noble/hashes/legacy.js';
import { toBinaryString, toHex, viewOf, type Bytes } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import { sha1 } from '../hash.ts';
import { CHECKSUM_SIZE, HEADER_SIZE } from './entry.ts';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const AT_ONCE = 256 * 1024;

const failsChecksum = (): Error =>
  corrupt(message('its pack is cut short or altered, and fails its checksum'));

/** A window on a pack that is still arriving. Offsets count from the start of the pack. */
export class ArrivingPack {
  /** Where `bytes` begins. */
  start = 0;
  bytes: Bytes = new Uint8Array();
  readonly #chunks: AsyncGenerator<Uint8Array>;
  #hasEnded = false;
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
    if (toBinaryString(this.between(0, 4)) !== 'PACK')
      throw corrupt(message('its pack is missing or cut short'));
    const view = viewOf(this.bytes);
    if (![2, 3].includes(view.getUint32(4)))
      throw corrupt(message('its pack is of no known version'));
    return view.getUint32(8);
  }

  async waitFor(offset: number): Promise<void> {
    while (this.end < offset) {
      if (!(await this.#readMore())) throw failsChecksum();
    }
  }

  /** Checks that the right checksum comes at `offset`, and nothing after it. */
  async checkEnd(offset: number): Promise<void> {
    await this.waitFor(offset + CHECKSUM_SIZE);
    if (this.end > offset + CHECKSUM_SIZE || (await this.#readMore())) {
      throw corrupt(message('its pack holds more than it declares'));
    }
    await this.#checkSum();
  }

  /** Tells a pack that was altered on its way from one that was written wrongly. Nothing is kept. */
  async checkRest(job: Job): Promise<void> {
    if (this.#hasEnded) return;
    while (await this.#readMore()) {
      this.dropBefore(Math.max(this.end - CHECKSUM_SIZE, this.start));
      await job.step();
    }
    await this.#checkSum();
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

  async #checkSum(): Promise<void> {
    const body = this.bytes.subarray(0, -CHECKSUM_SIZE);
    const checksum = this.start === 0 ? await sha1(body) : this.#hash.update(body).digest();
    if (toHex(checksum) !== toHex(this.bytes.subarray(-CHECKSUM_SIZE))) throw failsChecksum();
  }

  async #readMore(): Promise<boolean> {
    // It stays set if the source throws.
    this.#hasEnded = true;
    const next = await this.#chunks.next();
    if (next.done) return false;
    this.#hasEnded = false;
    this.#append(next.value);
    return true;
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
