// Downloads of whole histories into a partial copy.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import { walk, type History } from '../history.ts';
import type { ObjectStore } from '../object-store.ts';
import type { IndexedPack } from '../pack/index-file.ts';
import type { PackRequest } from '../remote/filter-server.ts';
import { isRefusedWant } from '../remote/refusal.ts';
import type { Intake } from './intake.ts';
import { union } from './state.ts';
import { inBatches } from './supply.ts';

/** Thrown when a download has brought in all that it was allowed. What came is kept. */
export class AllowanceSpent extends Error {}

/** The source has dropped a commit that it once listed. */
export class GoneFromSource extends TreeringError {
  constructor() {
    super(
      'missing-object',
      message('The source has been rewritten, and no longer has this version.'),
      message('Choose Check for updates to get the new one.'),
    );
  }
}

type Take = (request: PackRequest) => Promise<unknown>;

/** Brings in all that `tips` lead to. */
export async function complete(
  intake: Intake,
  tips: readonly string[],
  job: Job,
  allowance = Infinity,
): Promise<void> {
  const { repository } = intake;
  await intake.checkKept();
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
    await intake.checkKept();
  };
  const take: Take = (request) => {
    let arrived = intake.state.broughtIn;
    const count = (bytes: number): void => {
      arrived += bytes;
      if (arrived > allowance) throw new AllowanceSpent();
      checkLimit('download', arrived);
    };
    return intake.take(request, job, { onPiece: keep, onBytes: count }).catch((error) => {
      throw isRefusedWant(error) ? new GoneFromSource() : error;
    });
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
  await intake.save();
}

/** Brings in every file of a range's commits, and of those that it starts from. */
export async function completeRange(intake: Intake, history: History, job: Job): Promise<void> {
  const { from, to, commits, outerTrees } = history;
  const take: Take = (request) => intake.take(request, job);
  await take({ wants: union([], [...outerTrees.values()]) });
  await take({ wants: [to], haves: [...outerTrees.keys()] });
  // A server with bitmaps also leaves out what the range has brought back from long before it.
  const trees = [...commits.values()].map(({ tree }) => tree);
  await fillIn(intake.repository.objects, trees, { wants: trees }, take, job);
  intake.note(({ wholeRanges }) => ({ wholeRanges: union(wholeRanges, [`${from}..${to}`]) }));
  intake.saveSoon();
}

/**
 * Resumes a broken download. Git cannot resume a pack, so this fetches the folders, and then the
 * missing files by id.
 */
async function takeUp(
  objects: ObjectStore,
  tips: readonly string[],
  whole: readonly string[],
  take: Take,
  job: Job,
): Promise<void> {
  await objects.prefetch(tips, 'commit');
  const trees: string[] = [];
  for await (const { tree } of walk(objects, await objects.peelAll(tips), new Set(), job))
    trees.push(tree);
  await fillIn(objects, trees, { wants: tips, haves: whole }, take, job);
}

/** Asks by id for what is missing below `trees`. The request `forFolders` leads to all their folders. */
async function fillIn(
  objects: ObjectStore,
  trees: readonly string[],
  forFolders: PackRequest,
  take: Take,
  job: Job,
): Promise<void> {
  let files = await missingFiles(objects, trees, job);
  if (!files) {
    for (const wants of inBatches(forFolders.wants))
      await take({ ...forFolders, wants, filter: 'blob:none' });
    files = await missingFiles(objects, trees, job);
  }
  if (!files) throw corrupt(message('the server left some folders out'));
  for (const wants of inBatches(files)) await take({ wants });
}

/**
 * The ids of the missing files, sorted by name so that versions of one file are sent as deltas.
 * Null if a folder is missing.
 */
async function missingFiles(
  objects: ObjectStore,
  trees: readonly string[],
  job: Job,
): Promise<string[] | null> {
  const folders = new Set(trees);
  const names = new Map<string, string>();
  for (const folder of folders) {
    if (!objects.has(folder)) return null;
    for (const { id, kind, name } of await objects.tree(folder)) {
      if (kind === 'folder') folders.add(id);
      else if (kind !== 'submodule') names.set(id, name);
    }
    await job.step({ phase: message('Finding what is missing'), done: folders.size });
  }
  const missing = [...names].filter(([id]) => !objects.has(id));
  return missing.sort(([, a], [, b]) => a.localeCompare(b)).map(([id]) => id);
}
