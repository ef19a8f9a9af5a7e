// Loaded on demand. The main entry of zip.js would bring WebAssembly.
import { Uint8ArrayReader, ZipReader, type Entry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import crc32 from 'crc-32';
import { Inflate } from 'pako';
import { viewOf, type Bytes } from '../../base/bytes.ts';

const STORED = 0;
const DEFLATED = 8;
/** The name and the extra field follow it, and its last four bytes are their lengths. */
const LOCAL_HEADER = 30;

export function readDirectory(zip: Uint8Array): Promise<Entry[]> {
  // Nothing is written to a disk, and a path that git cannot hold is left out later, by name.
  return new ZipReader(new Uint8ArrayReader(zip), { filenameValidation: 'tolerant' }).getEntries();
}

/**
 * Throws as soon as a file outgrows the size that the directory gave. zip.js sets up streams for each
 * file, which made a folder of small ones a hundred times slower.
 */
export function unpack(zip: Uint8Array, entry: Entry): Bytes {
  const header = viewOf(zip.subarray(entry.offset, entry.offset + LOCAL_HEADER));
  const start =
    entry.offset + LOCAL_HEADER + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = zip.subarray(start, start + entry.compressedSize);
  const content = new Uint8Array(entry.uncompressedSize);
  let filled = 0;
  const write = (chunk: Uint8Array): void => {
    content.set(chunk, filled);
    filled += chunk.length;
  };
  if (entry.compressionMethod === STORED) write(packed);
  if (entry.compressionMethod === DEFLATED) {
    const inflater = new Inflate({ raw: true });
    inflater.onData = write;
    inflater.push(packed, true);
  }
  const isWhole = filled === content.length && crc32.buf(content) >>> 0 === entry.crc32;
  if (!isWhole) throw new Error(`${entry.filename} is not what the directory says.`);
  return content;
}
