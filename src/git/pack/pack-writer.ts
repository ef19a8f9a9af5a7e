import crc32 from 'crc-32';
import { ZStream, Z_FINISH, zlibDeflate, zlibDeflateInit, zlibDeflateReset } from 'pako';
import { concatBytes, toHex, utf8, viewOf, type Bytes } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { sha1 } from '../hash.ts';
import type { GitObject } from '../objects.ts';
import { writeEntryHeader } from './entry.ts';
import { writeIndexFile, type IndexedPack, type IndexRow } from './index-file.ts';

const stream = new ZStream();
zlibDeflateInit(stream, 3);

function deflate(content: Uint8Array): Uint8Array {
  // zlib's bound on what incompressible data grows to.
  const output = new Uint8Array(content.length + (content.length >> 3) + 128);
  zlibDeflateReset(stream);
  Object.assign(stream, { input: content, next_in: 0, avail_in: content.length });
  Object.assign(stream, { output, next_out: 0, avail_out: output.length });
  zlibDeflate(stream, Z_FINISH);
  return output.subarray(0, stream.next_out);
}

export class PackWriter {
  readonly #entries: Bytes[] = [];
  readonly #rows: IndexRow[] = [];
  #size = 12;

  add(id: string, { type, content }: GitObject): void {
    this.addEntry(id, [writeEntryHeader(type, content.length), deflate(content)]);
  }

  /** An entry that is already in a pack's form. */
  addEntry(id: string, parts: Uint8Array[]): void {
    const entry = concatBytes(parts);
    this.#rows.push({ id, offset: this.#size, crc: crc32.buf(entry) });
    this.#entries.push(entry);
    this.#size += entry.length;
    checkLimit('export', this.#size);
  }

  async finish(): Promise<IndexedPack> {
    const pack = concatBytes([
      utf8('PACK'),
      new Uint8Array(8),
      ...this.#entries,
      new Uint8Array(20),
    ]);
    viewOf(pack).setUint32(4, 2);
    viewOf(pack).setUint32(8, this.#rows.length);
    const checksum = await sha1(pack.subarray(0, -20));
    pack.set(checksum, this.#size);
    return { name: toHex(checksum), pack, index: await writeIndexFile(this.#rows, checksum) };
  }
}
