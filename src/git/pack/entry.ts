import {
  ZStream,
  Z_FINISH,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit,
  zlibInflateReset,
} from 'pako';
import { toHex } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { corrupt } from '../corrupt.ts';
import type { ObjectType } from '../objects.ts';

/** In the order of their numbers in a pack, from 1. */
const PACKED_TYPES: readonly ObjectType[] = ['commit', 'tree', 'blob', 'tag'];
const OFFSET_DELTA = 6;
const ID_DELTA = 7;

type EntryKind =
  | { type: ObjectType }
  /** `base` is an offset in the pack, or an object id. */
  | { type: 'delta'; base: number | string };

/** `size` is that of the inflated data, which begins compressed at `start`. */
export type EntryHeader = EntryKind & { size: number; start: number };

// One stream serves every entry: setting one up costs more than inflating a typical object.
const stream = new ZStream();
zlibInflateInit(stream);

export function readEntry(
  pack: Uint8Array,
  offset: number,
): EntryKind & { data: Uint8Array; end: number } {
  const header = readEntryHeader(pack, offset);
  return { ...header, ...inflateAt(pack, header.start, header.size) };
}

export function writeEntryHeader(type: ObjectType | 'delta', size: number): Uint8Array {
  const typeNumber = type === 'delta' ? ID_DELTA : PACKED_TYPES.indexOf(type) + 1;
  const bytes = [(typeNumber << 4) | (size & 15)];
  for (let rest = size >> 4; rest > 0; rest >>= 7) bytes.push(rest & 0x7f);
  return Uint8Array.from(bytes, (byte, index) => (index < bytes.length - 1 ? byte | 0x80 : byte));
}

export function readEntryHeader(pack: Uint8Array, offset: number): EntryHeader {
  let position = offset;
  const nextByte = (): number => {
    const byte = pack[position++];
    if (byte === undefined || position - offset > 30) throw corrupt('the pack ends too soon');
    return byte;
  };

  let byte = nextByte();
  const typeNumber = (byte >> 4) & 7;
  let size = byte & 15;
  for (let scale = 16; byte >= 0x80; scale *= 128) {
    byte = nextByte();
    size += (byte & 0x7f) * scale;
  }
  checkLimit('object', size);

  if (typeNumber === ID_DELTA) {
    const base = toHex(pack.subarray(position, position + 20));
    return { type: 'delta', base, size, start: position + 20 };
  }
  if (typeNumber === OFFSET_DELTA) {
    let distance = -1;
    do {
      byte = nextByte();
      distance = (distance + 1) * 128 + (byte & 0x7f);
    } while (byte >= 0x80);
    return { type: 'delta', base: offset - distance, size, start: position };
  }
  const type = PACKED_TYPES[typeNumber - 1];
  if (!type) throw corrupt('the pack holds an object of no known kind');
  return { type, size, start: position };
}

/** The output has exactly the declared size, so a lying entry cannot take more memory. */
function inflateAt(
  pack: Uint8Array,
  start: number,
  size: number,
): { data: Uint8Array; end: number } {
  const data = new Uint8Array(size);
  zlibInflateReset(stream);
  stream.input = pack;
  stream.next_in = start;
  stream.avail_in = Math.max(pack.length - start, 0);
  stream.output = data;
  stream.next_out = 0;
  stream.avail_out = size;
  const status = zlibInflate(stream, Z_FINISH);
  stream.input = NOTHING;
  stream.output = NOTHING;
  if (status !== Z_STREAM_END || stream.next_out !== size) {
    throw corrupt('an object in the pack cannot be unpacked');
  }
  return { data, end: stream.next_in };
}

/** Lets go of the pack between entries. */
const NOTHING = new Uint8Array();
