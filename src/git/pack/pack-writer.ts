import { ZStream, Z_FINISH, zlibDeflate, zlibDeflateInit, zlibDeflateReset } from 'pako';
import { concatBytes, fromHex, utf8, viewOf, type Bytes } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { sha1 } from '../hash.ts';
import type { GitObject } from '../objects.ts';
import { CHECKSUM_SIZE, HEADER_SIZE, wholeHeader } from './entry.ts';
import { withIndex, type IndexedPack } from './index-file.ts';

/** Set up on first use, since that takes milliseconds and most reading writes nothing. */
let shared: ZStream | undefined;

function newStream(): ZStream {
  const stream = new ZStream();
  zlibDeflateInit(stream, 3);
  return stream;
}

function deflate(content: Uint8Array): Uint8Array {
  shared ??= newStream();
  const stream = shared;
  // zlib's bound on what incompressible data grows to.
  const output = new Uint8Array(content.length + (content.length >> 3) + 128);
  zlibDeflateReset(stream);
  Object.assign(stream, { input: content, next_in: 0, avail_in: content.length });
  Object.assign(stream, { output, next_out: 0, avail_out: output.length });
  zlibDeflate(stream, Z_FINISH);
  return output.slice(0, stream.next_out);
}

export function packHeader(count: number): Bytes {
  const header = new Uint8Array(HEADER_SIZE);
  header.set(utf8('PACK'));
  viewOf(header).setUint32(4, 2);
  viewOf(header).setUint32(8, count);
  return header;
}

/** Fills in the header and the checksum, around entries that are in place. */
export async function sealPack(pack: Bytes, count: number): Promise<void> {
  pack.set(packHeader(count));
  pack.set(await sha1(pack.subarray(0, -CHECKSUM_SIZE)), pack.length - CHECKSUM_SIZE);
}

/** An object in a pack's form. */
export function wholeEntry({ type, content }: GitObject): Uint8Array[] {
  return [Uint8Array.from(wholeHeader(type, content.length)), deflate(content)];
}

export class PackWriter {
  readonly #parts: Uint8Array[] = [];
  readonly #ids: string[] = [];
  readonly #offsets: number[] = [];
  #size = HEADER_SIZE;

  add(id: string, object: GitObject): void {
    this.addEntry(id, wholeEntry(object));
  }

  /** For an object that is in a pack's form already. */
  addEntry(id: string, parts: readonly Uint8Array[]): void {
    this.#ids.push(id);
    this.#offsets.push(this.#size);
    for (const part of parts) {
      this.#parts.push(part);
      this.#size += part.length;
    }
    checkLimit('export', this.#size);
  }

  async finish(): Promise<IndexedPack> {
    const pack = concatBytes([
      new Uint8Array(HEADER_SIZE),
      ...this.#parts,
      new Uint8Array(CHECKSUM_SIZE),
    ]);
    await sealPack(pack, this.#ids.length);
    return withIndex(pack, fromHex(this.#ids.join('')), this.#offsets);
  }
}
