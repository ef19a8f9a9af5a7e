import crc32 from 'crc-32';
import { deflateSync } from 'fflate';
import { utf8, viewOf, type Bytes } from '../../base/bytes.ts';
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

/** Bytes are handed to the browser in blobs that grow to this size, which it may keep on disk. */
const BLOB_BYTES = 8 * 1024 * 1024;
const FIRST_BUFFER_BYTES = BLOB_BYTES / 16;
const VERSION_NEEDED = 20;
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

/** Copies what it is given into one buffer, since a snapshot's many small pieces cost more apart. */
class BlobBuilder {
  size = 0;
  readonly #blobs: Blob[] = [];
  #buffer = new Uint8Array(FIRST_BUFFER_BYTES);
  #filled = 0;

  add(bytes: Bytes): void {
    this.size += bytes.length;
    if (this.#filled + bytes.length > this.#buffer.length) {
      this.flush();
      if (this.#buffer.length < BLOB_BYTES) this.#buffer = new Uint8Array(this.#buffer.length * 2);
    }
    if (bytes.length > this.#buffer.length) {
      this.#blobs.push(new Blob([bytes]));
      return;
    }
    this.#buffer.set(bytes, this.#filled);
    this.#filled += bytes.length;
  }

  flush(): Blob[] {
    if (this.#filled > 0) this.#blobs.push(new Blob([this.#buffer.subarray(0, this.#filled)]));
    this.#filled = 0;
    return this.#blobs;
  }
}

/** Where the fields that a file's two headers share begin in each, and where each ends. */
const LOCAL = { signature: 0x04034b50, shared: 4, size: 30 };
const CENTRAL = { signature: 0x02014b50, shared: 6, size: 46 };
const LONGEST_PATH = 0xffff;
const encoder = new TextEncoder();

/** fflate's own writer cannot reuse compressed data, nor hold more than 65,535 files. */
export class ZipWriter {
  readonly #body = new BlobBuilder();
  readonly #directory = new BlobBuilder();
  readonly #local = new DataView(new ArrayBuffer(LOCAL.size));
  readonly #central = new DataView(new ArrayBuffer(CENTRAL.size));
  readonly #localBytes = new Uint8Array(this.#local.buffer);
  readonly #centralBytes = new Uint8Array(this.#central.buffer);
  readonly #name = new Uint8Array(LONGEST_PATH);
  /** A web server tells browsers by a file's date that it has changed. */
  readonly #made = dosTime(new Date());
  #entries = 0;

  add(path: string, given: Compressed | string, executable = false): void {
    const content = typeof given === 'string' ? compress(given) : given;
    const name = this.#name.subarray(0, encoder.encodeInto(path, this.#name).written);
    writeHeader(this.#local, LOCAL, content, name.length, this.#made);
    writeHeader(this.#central, CENTRAL, content, name.length, this.#made);
    this.#central.setUint16(4, MADE_ON_UNIX, true);
    this.#central.setUint16(40, executable ? 0o100755 : 0o100644, true);
    this.#central.setUint32(42, this.#body.size, true);

    this.#directory.add(this.#centralBytes);
    this.#directory.add(name);
    this.#body.add(this.#localBytes);
    this.#body.add(name);
    this.#body.add(content.data);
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

/** A zip keeps the local time, to two seconds. */
function dosTime(when: Date): number {
  const day = ((when.getFullYear() - 1980) << 9) | ((when.getMonth() + 1) << 5) | when.getDate();
  const time = (when.getHours() << 11) | (when.getMinutes() << 5) | (when.getSeconds() >> 1);
  return day * 0x10000 + time;
}

/** The fields that are left out stay zero. */
function writeHeader(
  header: DataView,
  { signature, shared }: typeof LOCAL,
  { data, deflated, crc, size }: Compressed,
  nameLength: number,
  made: number,
): void {
  header.setUint32(0, signature, true);
  header.setUint16(shared, VERSION_NEEDED, true);
  header.setUint16(shared + 2, UTF8_NAMES, true);
  header.setUint16(shared + 4, deflated ? 8 : 0, true);
  header.setUint32(shared + 6, made, true);
  header.setUint32(shared + 10, crc, true);
  header.setUint32(shared + 14, data.length, true);
  header.setUint32(shared + 18, size, true);
  header.setUint16(shared + 22, nameLength, true);
}
