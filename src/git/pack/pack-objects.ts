import { fromHex, type Bytes } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import type { Repository } from '../repository.ts';
import { readEntryHeader, writeEntryHeader } from './entry.ts';
import { readIndexFile } from './index-file.ts';
import { PackWriter } from './pack-writer.ts';

/**
 * A pack of the given objects. Stored entries are copied as they are, deltas too where their base
 * comes along. Each object is taken from the oldest pack that has it, so deltas cannot form a loop.
 */
export async function packObjects(
  repository: Pick<Repository, 'packs' | 'objects'>,
  ids: ReadonlySet<string>,
  job: Job,
): Promise<Bytes> {
  const { objects } = repository;
  await objects.prefetch([...ids], 'blob');
  const writer = new PackWriter();
  const left = new Set(ids);
  const step = (): Promise<void> =>
    job.step({ phase: 'Packing', done: ids.size - left.size, total: ids.size });
  for (const { pack, index } of repository.packs) {
    const rows = readIndexFile(index);
    const idAt = new Map(rows.map(({ id, offset }) => [offset, id]));
    for (const [position, { id, offset }] of rows.entries()) {
      if (!left.delete(id)) continue;
      const header = readEntryHeader(pack, offset);
      const data = pack.subarray(header.start, rows[position + 1]?.offset ?? -20);
      const head = writeEntryHeader(header.type, header.size);
      if (header.type === 'delta') {
        const base = typeof header.base === 'string' ? header.base : (idAt.get(header.base) ?? '');
        if (ids.has(base)) writer.addEntry(id, [head, fromHex(base), data]);
        else writer.add(id, await objects.object(id));
      } else {
        writer.addEntry(id, [head, data]);
      }
      await step();
    }
  }
  // The empty tree can be read without being stored.
  for (const id of left) writer.add(id, await objects.object(id, 'blob'));
  return (await writer.finish()).pack;
}
