import crc32 from 'crc-32';
import { deflateSync } from 'fflate';
import { concatBytes, utf8, viewOf, type Bytes } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';

/** Content that is compressed once and can then be added under any number of paths. */
export interface Compressed {
  data: Bytes;
  deflated: boolean;
  crc: number;
  size: number;
}

/** A zip, or a folder of one. */
export type ZipTarget = Pick<ZipWriter, 'add'>;

/** Bytes are handed to the browser in blobs of this size, which it may keep on disk. */
const BLOB_BYTES = 8 * 1024 * 1024;
/** 1 January 2000, so that the same input gives the same zip. */
const DOS_DATE = (20 << 9) | (1 << 5) | 1;
const UTF8_NAMES = 0x0800;
const MADE_ON_UNIX = (3 << 8) | 45;

export function compress(content: Uint8Array | string): Compressed {
  const bytes = typeof content === 'string' ? utf8(content) : (content as Bytes);
  const packed = deflateSync(bytes, { level: 3 }) as Bytes;
  const deflated = packed.length < bytes.length;
  return {
    data: deflated ? packed : bytes,
    deflated,
    crc: crc32.buf(bytes) >>> 0,
    size: bytes.length,
  };
}

type Field = [bytes: 2 | 4 | 8, value: number];

function record(fields: Field[]): Bytes {
  const bytes = new Uint8Array(fields.reduce((size, [width]) => size + width, 0));
  const view = viewOf(bytes);
  let at = 0;
  for (const [width, value] of fields) {
    // The export limit keeps the upper half of every 8-byte field at zero.
    if (width === 2) view.setUint16(at, value, true);
    else view.setUint32(at, value, true);
    at += width;
  }
  return bytes;
}

class BlobBuilder {
  size = 0;
  readonly #blobs: Blob[] = [];
  #pending: Bytes[] = [];
  #flushedAt = 0;

  add(...parts: Bytes[]): void {
    this.#pending.push(...parts);
    this.size += parts.reduce((size, part) => size + part.length, 0);
    if (this.size - this.#flushedAt > BLOB_BYTES) this.flush();
  }

  flush(): Blob[] {
    this.#blobs.push(new Blob([concatBytes(this.#pending)]));
    this.#pending = [];
    this.#flushedAt = this.size;
    return this.#blobs;
  }
}

/** fflate's own writer cannot reuse compressed data, nor hold more than 65,535 files. */
export class ZipWriter {
  readonly #body = new BlobBuilder();
  readonly #directory = new BlobBuilder();
  #entries = 0;

  add(path: string, content: Compressed | string, executable = false): void {
    const { data, deflated, crc, size } = typeof content === 'string' ? compress(content) : content;
    const name = utf8(path);
    // prettier-ignore
    const shared = record([
      [2, 20], [2, UTF8_NAMES], [2, deflated ? 8 : 0], [2, 0], [2, DOS_DATE],
      [4, crc], [4, data.length], [4, size], [2, name.length], [2, 0],
    ]);
    const mode = (executable ? 0o100755 : 0o100644) * 0x10000;
    // prettier-ignore
    this.#directory.add(
      record([[4, 0x02014b50], [2, MADE_ON_UNIX]]), shared,
      record([[2, 0], [2, 0], [2, 0], [4, mode], [4, this.#body.size]]), name,
    );
    this.#body.add(record([[4, 0x04034b50]]), shared, name, data);
    this.#entries++;
    checkLimit('export', this.#body.size + this.#directory.size);
  }

  finish(): Blob {
    const entries = this.#entries;
    const start = this.#body.size;
    const size = this.#directory.size;
    const shortCount = Math.min(entries, 0xffff);
    // prettier-ignore
    const zip64 = record([
      [4, 0x06064b50], [8, 44], [2, MADE_ON_UNIX], [2, 45], [4, 0], [4, 0],
      [8, entries], [8, entries], [8, size], [8, start],
      [4, 0x07064b50], [4, 0], [8, start + size], [4, 1],
    ]);
    // prettier-ignore
    const end = record([
      [4, 0x06054b50], [2, 0], [2, 0], [2, shortCount], [2, shortCount], [4, size], [4, start], [2, 0],
    ]);
    const trailer = entries >= 0xffff ? [zip64, end] : [end];
    return new Blob([...this.#body.flush(), ...this.#directory.flush(), ...trailer], {
      type: 'application/zip',
    });
  }
}
