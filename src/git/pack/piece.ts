import type { ObjectType } from '../objects.ts';
import type { ArrivingPack } from './arriving-pack.ts';
import type { EntryTable } from './entry-table.ts';
import { CHECKSUM_SIZE, HEADER_SIZE, idDeltaHeader, offsetDeltaHeader } from './entry.ts';
import { withIndex, type IndexedPack } from './index-file.ts';
import { sealPack } from './pack-writer.ts';

export interface Entry {
  number: number;
  type: ObjectType | 'delta';
  size: number;
  /** A delta's: the number of an entry, or the id of an object. */
  base: number | string | undefined;
  offset: number;
  /** Where its compressed data begins. */
  start: number;
  end: number;
  hasId: boolean;
}

/** The pack as it came. */
export function wholePack(
  source: ArrivingPack,
  entries: readonly Entry[],
  table: EntryTable,
): Promise<IndexedPack> {
  const offsets = entries.map(({ offset }) => offset);
  return withIndex(source.bytes.slice(), table.idOf(0, entries.length), offsets);
}

/** A run of entries as a pack of its own, in which a base from outside the run is named by its id. */
export async function cutPiece(
  source: ArrivingPack,
  entries: readonly Entry[],
  table: EntryTable,
): Promise<IndexedPack> {
  const first = entries[0]?.number ?? 0;
  const offsets: number[] = [];
  let length = HEADER_SIZE;
  const newHeader = ({ base, size }: Entry, offset: number): number[] | null => {
    if (typeof base !== 'number') return null;
    const baseOffset = offsets[base - first] ?? Infinity;
    if (baseOffset < offset) return offsetDeltaHeader(size, offset - baseOffset);
    return idDeltaHeader(size, table.idOf(base));
  };
  for (const entry of entries) {
    const header = newHeader(entry, length);
    offsets.push(length);
    length += (header?.length ?? entry.start - entry.offset) + entry.end - entry.start;
  }

  const pack = new Uint8Array(length + CHECKSUM_SIZE);
  let offset = HEADER_SIZE;
  for (const entry of entries) {
    const header = newHeader(entry, offset);
    if (header) pack.set(header, offset);
    offset += header?.length ?? 0;
    const copied = source.between(header ? entry.start : entry.offset, entry.end);
    pack.set(copied, offset);
    offset += copied.length;
  }
  await sealPack(pack, entries.length);
  return withIndex(pack, table.idOf(first, entries.length), offsets);
}
