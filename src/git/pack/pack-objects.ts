import { sha1 } from '@noble/hashes/legacy.js';
import { concatBytes, fromHex, type Bytes } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';
import type { Repository } from '../repository.ts';
import { CHECKSUM_SIZE, idDeltaHeader, readEntryHeader } from './entry.ts';
import { readIndexFile } from './index-file.ts';
import { packHeader, wholeEntry } from './pack-writer.ts';

type Source = Pick<Repository, 'packs' | 'objects'>;

const BATCH_SIZE = 1024 * 1024;

export async function packObjects(
  repository: Source,
  ids: ReadonlySet<string>,
  job: Job,
): Promise<Bytes> {
  const parts: Uint8Array[] = [];
  for await (const part of packParts(repository, ids, job)) parts.push(part);
  return concatBytes(parts);
}

/** As `packObjects`, without ever holding the pack in one array. */
export async function packAsBlob(
  repository: Source,
  ids: ReadonlySet<string>,
  job: Job,
): Promise<Blob> {
  const blobs: Blob[] = [];
  let batch: Bytes[] = [];
  let size = 0;
  for await (const part of packParts(repository, ids, job)) {
    batch.push(part as Bytes);
    size += part.length;
    if (size < BATCH_SIZE) continue;
    blobs.push(new Blob(batch));
    batch = [];
    size = 0;
  }
  return new Blob([...blobs, ...batch]);
}

async function* packParts(
  repository: Source,
  ids: ReadonlySet<string>,
  job: Job,
): AsyncGenerator<Uint8Array> {
  const header = packHeader(ids.size);
  const hash = sha1.create().update(header);
  let size = header.length;
  let done = 0;
  yield header;
  for await (const entry of entriesOf(repository, ids)) {
    for (const part of entry) {
      hash.update(part);
      size += part.length;
      yield part;
    }
    checkLimit('export', size);
    done++;
    await job.step({ phase: message('Packing'), done, total: ids.size });
  }
  yield hash.digest();
}

/**
 * Stored entries are copied as they are, deltas too where their base comes along. Each object is
 * taken from the oldest pack that has it, so deltas cannot form a loop.
 */
async function* entriesOf(
  repository: Source,
  ids: ReadonlySet<string>,
): AsyncGenerator<Uint8Array[]> {
  const { objects } = repository;
  await objects.prefetch([...ids], 'blob');
  const left = new Set(ids);
  for (const { pack, index } of repository.packs) {
    const rows = readIndexFile(index);
    const idAt = new Map(rows.map(({ id, offset }) => [offset, id]));
    for (const [position, { id, offset }] of rows.entries()) {
      if (!left.delete(id)) continue;
      const header = readEntryHeader(pack, offset);
      const end = rows[position + 1]?.offset ?? -CHECKSUM_SIZE;
      if (header.type !== 'delta') {
        yield [pack.subarray(offset, end)];
        continue;
      }
      const base = typeof header.base === 'string' ? header.base : (idAt.get(header.base) ?? '');
      if (ids.has(base)) {
        const byId = Uint8Array.from(idDeltaHeader(header.size, fromHex(base)));
        yield [byId, pack.subarray(header.start, end)];
      } else {
        yield wholeEntry(await objects.object(id));
      }
    }
  }
  // The empty tree can be read without being stored.
  for (const id of left) yield wholeEntry(await objects.object(id, 'blob'));
}
