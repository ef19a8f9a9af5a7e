import crc32 from 'crc-32';
import { toBinaryString, toHex, viewOf, type Bytes } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { corrupt } from '../corrupt.ts';
import { objectId, sha1 } from '../hash.ts';
import type { GitObject } from '../objects.ts';
import { applyDelta } from './delta.ts';
import { readEntry } from './entry.ts';
import { writeIndexFile, type IndexedPack, type IndexRow } from './index-file.ts';

/** Inflated entries are kept for the second pass up to this size, and inflated again beyond it. */
const KEPT_BYTES = 128 * 1024 * 1024;
const PHASE = 'Unpacking';

interface Row extends IndexRow {
  type: GitObject['type'] | 'delta';
  data: Uint8Array | null;
}

/** Deltas that wait for a base, by its offset or id. */
type Waiting = Map<number | string, Row[]>;

/**
 * Checks a pack from end to end and builds its index, without storing anything.
 * `findBase` supplies the objects that a thin pack builds on.
 */
export async function indexPack(
  pack: Bytes,
  job: Job,
  findBase: (id: string) => Promise<GitObject | null>,
): Promise<IndexedPack> {
  if (pack.length < 32 || toBinaryString(pack.subarray(0, 4)) !== 'PACK') {
    throw corrupt('its pack is missing or cut short');
  }
  if (![2, 3].includes(viewOf(pack).getUint32(4))) throw corrupt('its pack is of no known version');
  const body = pack.subarray(0, -20);
  const checksum = pack.subarray(-20);
  if (toHex(await sha1(body)) !== toHex(checksum)) {
    throw corrupt('its pack is cut short or altered, and fails its checksum');
  }

  const total = viewOf(pack).getUint32(8);
  const waiting: Waiting = new Map();
  const rows: Row[] = [];
  let done = 0;
  let kept = 0;
  let offset = 12;
  while (rows.length < total) {
    const entry = readEntry(body, offset);
    kept += entry.data.length;
    const crc = crc32.buf(body.subarray(offset, entry.end));
    const data = kept <= KEPT_BYTES ? entry.data : null;
    const row: Row = { id: '', offset, crc, type: entry.type, data };
    if (entry.type === 'delta') {
      const siblings = waiting.get(entry.base);
      if (siblings) siblings.push(row);
      else waiting.set(entry.base, [row]);
    } else {
      row.id = await objectId({ type: entry.type, content: entry.data });
      done++;
    }
    rows.push(row);
    offset = entry.end;
    await job.step({ phase: PHASE, done, total });
  }
  if (offset !== body.length) throw corrupt('its pack holds more than it declares');

  const dataOf = (row: Row): Uint8Array => row.data ?? readEntry(body, row.offset).data;
  const resolve = async (deltas: Row[], { type, content }: GitObject): Promise<void> => {
    const stack = deltas.map((row) => ({ row, base: content }));
    for (let next = stack.pop(); next; next = stack.pop()) {
      const rebuilt = applyDelta(next.base, dataOf(next.row));
      next.row.id = await objectId({ type, content: rebuilt });
      for (const row of take(waiting, next.row.offset, next.row.id)) {
        stack.push({ row, base: rebuilt });
      }
      done++;
      await job.step({ phase: PHASE, done, total });
    }
  };
  for (const row of rows) {
    if (row.type === 'delta') continue;
    const deltas = take(waiting, row.offset, row.id);
    if (deltas.length > 0) await resolve(deltas, { type: row.type, content: dataOf(row) });
  }
  for (const key of waiting.keys()) {
    const base = typeof key === 'string' ? await findBase(key) : null;
    if (base) await resolve(take(waiting, key), base);
  }
  if (done < total) throw corrupt('its pack builds on objects that are not there');

  return { name: toHex(checksum), pack, index: await writeIndexFile(rows, checksum) };
}

function take(waiting: Waiting, ...keys: (number | string)[]): Row[] {
  return keys.flatMap((key) => {
    const rows = waiting.get(key) ?? [];
    waiting.delete(key);
    return rows;
  });
}
