import { toHex } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import type { ObjectType } from '../objects.ts';
import { Inflater } from './inflater.ts';

export const HEADER_SIZE = 12;
export const CHECKSUM_SIZE = 20;
export const ID_SIZE = 20;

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

const inflater = new Inflater();

export function inflateEntry(pack: Uint8Array, { start, size }: EntryHeader): Uint8Array {
  const data = new Uint8Array(size);
  inflater.inflate(pack, start, data);
  return data;
}

export function wholeHeader(type: ObjectType, size: number): number[] {
  return typeAndSize(PACKED_TYPES.indexOf(type) + 1, size);
}

export function idDeltaHeader(size: number, base: Uint8Array): number[] {
  return [...typeAndSize(ID_DELTA, size), ...base];
}

/** `distance` is how far before this entry its base begins. */
export function offsetDeltaHeader(size: number, distance: number): number[] {
  const bytes = [distance & 0x7f];
  for (let rest = distance >> 7; rest > 0; rest = (rest - 1) >> 7) {
    bytes.unshift(0x80 | ((rest - 1) & 0x7f));
  }
  return typeAndSize(OFFSET_DELTA, size).concat(bytes);
}

function typeAndSize(typeNumber: number, size: number): number[] {
  const bytes = [(typeNumber << 4) | (size & 15)];
  for (let rest = size >> 4; rest > 0; rest >>= 7) bytes.push(rest & 0x7f);
  return bytes.map((byte, index) => (index < bytes.length - 1 ? byte | 0x80 : byte));
}

export function readEntryHeader(pack: Uint8Array, offset: number): EntryHeader {
  let position = offset;
  const nextByte = (): number => {
    const byte = pack[position++];
    if (byte === undefined || position - offset > 30)
      throw corrupt(message('the pack ends too soon'));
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
  if (!type) throw corrupt(message('the pack holds an object of no known kind'));
  return { type, size, start: position };
}
