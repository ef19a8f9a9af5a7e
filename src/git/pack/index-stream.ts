import { concatBytes } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import type { GitObject } from '../objects.ts';
import type { IndexedPack } from './index-file.ts';
import { indexPack } from './index-pack.ts';

/** Checks and indexes a pack as it arrives, in pieces that are packs themselves and may build on those before. */
export async function* indexStream(
  chunks: AsyncIterable<Uint8Array>,
  job: Job,
  findBase: (id: string) => Promise<GitObject | null>,
): AsyncGenerator<IndexedPack> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  yield await indexPack(concatBytes(parts), job, findBase);
}
