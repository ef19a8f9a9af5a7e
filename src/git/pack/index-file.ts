import { fromHex, toHex, viewOf, type Bytes } from '../../base/bytes.ts';
import { sha1 } from '../hash.ts';

export interface IndexRow {
  id: string;
  offset: number;
  crc: number;
}

/** A pack with its index, ready to be stored. */
export interface IndexedPack {
  /** The pack's checksum. */
  name: string;
  pack: Bytes;
  index: Bytes;
}

const FAN_OUT = 8;
const IDS = FAN_OUT + 256 * 4;

function byId(a: IndexRow, b: IndexRow): number {
  if (a.id === b.id) return 0;
  return a.id < b.id ? -1 : 1;
}

/** Git's index format, version 2. The download limit keeps every offset below 2 GB. */
export async function writeIndexFile(rows: IndexRow[], packChecksum: Uint8Array): Promise<Bytes> {
  const sorted = rows.toSorted(byId);
  const crcs = IDS + sorted.length * 20;
  const offsets = crcs + sorted.length * 4;
  const trailer = offsets + sorted.length * 4;
  const index = new Uint8Array(trailer + 40);
  const view = viewOf(index);
  view.setUint32(0, 0xff744f63);
  view.setUint32(4, 2);
  sorted.forEach((row, position) => {
    index.set(fromHex(row.id), IDS + position * 20);
    view.setInt32(crcs + position * 4, row.crc);
    view.setUint32(offsets + position * 4, row.offset);
  });
  for (let firstByte = 0, seen = 0; firstByte < 256; firstByte++) {
    while (seen < sorted.length && index[IDS + seen * 20] === firstByte) seen++;
    view.setUint32(FAN_OUT + firstByte * 4, seen);
  }
  index.set(packChecksum, trailer);
  index.set(await sha1(index.subarray(0, trailer + 20)), trailer + 20);
  return index;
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
export function offsetIn(index: Uint8Array, id: string): number | undefined {
  const view = viewOf(index);
  const wanted = fromHex(id);
  const length = view.getUint32(IDS - 4);
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    let order = 0;
    for (let at = 0; at < 20 && order === 0; at++)
      order = (index[IDS + middle * 20 + at] ?? 0) - (wanted[at] ?? -1);
    if (order === 0) return view.getUint32(IDS + length * 24 + middle * 4);
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
