import crc32 from 'crc-32';
import { toHex, viewOf, type Bytes } from '../../base/bytes.ts';
import { sha1 } from '../hash.ts';
import { CHECKSUM_SIZE, ID_SIZE } from './entry.ts';

/** A pack with its index, ready to be stored. */
export interface IndexedPack {
  /** The pack's checksum. */
  name: string;
  pack: Bytes;
  index: Bytes;
}

const FAN_OUT = 8;
const IDS = FAN_OUT + 256 * 4;

/** `ids`, end to end, and `offsets` are in the pack's order. */
export async function withIndex(
  pack: Bytes,
  ids: Uint8Array,
  offsets: readonly number[],
): Promise<IndexedPack> {
  const name = toHex(pack.subarray(-CHECKSUM_SIZE));
  return { name, pack, index: await writeIndexFile(pack, ids, offsets) };
}

/** Git's index format, version 2. The download limit keeps every offset below 2 GB. */
async function writeIndexFile(
  pack: Bytes,
  ids: Uint8Array,
  offsets: readonly number[],
): Promise<Bytes> {
  const count = offsets.length;
  const sorted = offsets.map((_, entry) => entry);
  sorted.sort((a, b) => compareIds(ids, a * ID_SIZE, ids, b * ID_SIZE));
  const crcsAt = IDS + count * ID_SIZE;
  const offsetsAt = crcsAt + count * 4;
  const trailer = offsetsAt + count * 4;
  const index = new Uint8Array(trailer + 2 * CHECKSUM_SIZE);
  const view = viewOf(index);
  view.setUint32(0, 0xff744f63);
  view.setUint32(4, 2);
  sorted.forEach((entry, position) => {
    const offset = offsets[entry] ?? 0;
    const bytes = pack.subarray(offset, offsets[entry + 1] ?? -CHECKSUM_SIZE);
    index.set(ids.subarray(entry * ID_SIZE, (entry + 1) * ID_SIZE), IDS + position * ID_SIZE);
    view.setInt32(crcsAt + position * 4, crc32.buf(bytes));
    view.setUint32(offsetsAt + position * 4, offset);
  });
  for (let firstByte = 0, seen = 0; firstByte < 256; firstByte++) {
    while (seen < count && index[IDS + seen * ID_SIZE] === firstByte) seen++;
    view.setUint32(FAN_OUT + firstByte * 4, seen);
  }
  index.set(pack.subarray(-CHECKSUM_SIZE), trailer);
  index.set(await sha1(index.subarray(0, -CHECKSUM_SIZE)), trailer + CHECKSUM_SIZE);
  return index;
}

function compareIds(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number): number {
  for (let at = 0; at < ID_SIZE; at++) {
    const order = (a[aStart + at] ?? -1) - (b[bStart + at] ?? -1);
    if (order !== 0) return order;
  }
  return 0;
}

/** Without a `DataView`, since one would have to be made for each pack that an id is sought in. */
function numberAt(index: Uint8Array, start: number): number {
  let value = 0;
  for (let at = start; at < start + 4; at++) value = value * 256 + (index[at] ?? 0);
  return value;
}

/** The objects of a pack, in the order in which they lie in it. */
export function readIndexFile(index: Uint8Array): { id: string; offset: number }[] {
  const view = viewOf(index);
  const length = view.getUint32(IDS - 4);
  return Array.from({ length }, (_, position) => ({
    id: toHex(index.subarray(IDS + position * 20, IDS + position * 20 + 20)),
    offset: view.getUint32(IDS + length * 24 + position * 4),
  })).sort((a, b) => a.offset - b.offset);
}

/** Where an object lies in the pack; undefined when it is not there. */
export function offsetIn(index: Uint8Array, id: Uint8Array): number | undefined {
  const firstByte = id[0] ?? 0;
  let low = firstByte === 0 ? 0 : numberAt(index, FAN_OUT + (firstByte - 1) * 4);
  let high = numberAt(index, FAN_OUT + firstByte * 4);
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareIds(index, IDS + middle * ID_SIZE, id, 0);
    if (order === 0) return numberAt(index, IDS + numberAt(index, IDS - 4) * 24 + middle * 4);
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
