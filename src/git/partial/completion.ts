// Downloads of whole histories into a partial copy.
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { corrupt } from '../corrupt.ts';
import { walk } from '../history.ts';
import type { ObjectStore } from '../object-store.ts';
import type { IndexedPack } from '../pack/index-file.ts';
import { sourceTips } from '../refs.ts';
import type { PackRequest } from '../remote/filter-server.ts';
import type { Intake } from './intake.ts';
import { union } from './state.ts';
import { inBatches } from './supply.ts';

/** Thrown when a download has brought in all that it was allowed. What came is kept. */
export class AllowanceSpent extends Error {}

/** Brings in all that `tips` lead to. Once that is so for every ref, the copy is whole. */
export async function complete(
  intake: Intake,
  tips: readonly string[],
  job: Job,
  allowance = Infinity,
): Promise<void> {
  const { repository } = intake;
  await repository.load();
  if (!repository.manifest.partial) return;
  const { whole, begun } = intake.state;
  const lacking = tips.filter((id) => !whole.includes(id));
  const keep = async ({ pack }: IndexedPack): Promise<void> => {
    intake.note((now) => ({
      begun: union(now.begun, lacking),
      broughtIn: now.broughtIn + pack.length,
    }));
    await intake.save();
  };
  const take = (request: PackRequest): Promise<unknown> => {
    let arrived = intake.state.broughtIn;
    const count = (bytes: number): void => {
      arrived += bytes;
      if (arrived > allowance) throw new AllowanceSpent();
      checkLimit('download', arrived);
    };
    return intake.take(request, job, { onPiece: keep, onBytes: count });
  };

  if (lacking.some((id) => begun.includes(id))) {
    await takeUp(repository.objects, lacking, whole, take, job);
  } else {
    for (const wants of inBatches(lacking)) await take({ wants, haves: whole, isThin: true });
  }
  intake.note((now) => ({
    whole: union(now.whole, lacking),
    walked: union(now.walked, lacking),
    begun: now.begun.filter((id) => !lacking.includes(id)),
  }));
  await intake.save(({ partial, refs }) => {
    const done = new Set(partial?.whole);
    const isWhole = !partial?.isNarrow && sourceTips(refs).every((id) => done.has(id));
    return isWhole ? { partial: undefined } : {};
  });
}

/** Git cannot be told of half a pack. So after a break the folders come first, and then the missing files by id. */
async function takeUp(
  objects: ObjectStore,
  tips: readonly string[],
  whole: readonly string[],
  take: (request: PackRequest) => Promise<unknown>,
  job: Job,
): Promise<void> {
  let files = await missingFiles(objects, tips, job);
  if (!files) {
    for (const wants of inBatches(tips)) await take({ wants, haves: whole, filter: 'blob:none' });
    files = await missingFiles(objects, tips, job);
  }
  if (!files) throw corrupt('the server left some folders out');
  for (const wants of inBatches(files)) await take({ wants });
}

/** By name, so that versions of one file travel together as differences. Null if a folder is missing. */
async function missingFiles(
  objects: ObjectStore,
  tips: readonly string[],
  job: Job,
): Promise<string[] | null> {
  await objects.prefetch(tips, 'commit');
  const folders = new Set<string>();
  for await (const { tree } of walk(objects, await objects.peelAll(tips), new Set(), job))
    folders.add(tree);
  const names = new Map<string, string>();
  for (const folder of folders) {
    if (!objects.has(folder)) return null;
    for (const { id, kind, name } of await objects.tree(folder)) {
      if (kind === 'folder') folders.add(id);
      else if (kind !== 'submodule') names.set(id, name);
    }
    await job.step({ phase: 'Finding what is missing', done: folders.size });
  }
  const missing = [...names].filter(([id]) => !objects.has(id));
  return missing.sort(([, a], [, b]) => a.localeCompare(b)).map(([id]) => id);
}
