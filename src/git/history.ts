import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { message } from '../messages/messages.ts';
import type { ObjectStore } from './object-store.ts';
import { EMPTY_TREE, type Commit } from './objects.ts';

/** The commits of `from..to`, as git counts them. */
export interface History {
  from: string | null;
  to: string;
  commits: ReadonlyMap<string, Commit>;
  /** The trees of the commits just outside the range, by commit id. */
  outerTrees: ReadonlyMap<string, string>;
}

const PHASE = message('Reading the history');

/** Visits `tips` and their ancestors, except those in `skip`. Dates play no part: clocks lie. */
export async function* walk(
  objects: ObjectStore,
  tips: readonly string[],
  skip: ReadonlySet<string>,
  job: Job,
): AsyncGenerator<Commit> {
  const queue = new Set(tips.filter((tip) => !skip.has(tip)));
  for (const id of queue) {
    const commit = await objects.commit(id);
    yield commit;
    for (const parent of commit.parents) if (!skip.has(parent)) queue.add(parent);
    await job.step({ phase: PHASE, done: queue.size });
  }
}

/** `tip` and everything before it, nearest first. */
export async function ancestors(objects: ObjectStore, tip: string, job: Job): Promise<Set<string>> {
  const ids = new Set<string>();
  for await (const { id } of walk(objects, [tip], new Set(), job)) ids.add(id);
  return ids;
}

/** Every commit that these commits and tags lead to. */
export async function commitsWithin(
  objects: ObjectStore,
  tips: Iterable<string>,
  job: Job,
): Promise<Set<string>> {
  const ids = new Set<string>();
  for await (const { id } of walk(objects, await objects.peelAll(tips), new Set(), job))
    ids.add(id);
  return ids;
}

async function excludedBy(
  objects: ObjectStore,
  from: string,
  to: string,
  job: Job,
): Promise<Set<string>> {
  const outside = await objects.supplier?.outside(from, to, job);
  return outside ? new Set(outside) : ancestors(objects, from, job);
}

export async function readHistory(
  objects: ObjectStore,
  { from, to }: { from: string | null; to: string },
  job: Job,
): Promise<History> {
  const excluded = from ? await excludedBy(objects, from, to, job) : new Set<string>();
  const commits = new Map<string, Commit>();
  const outerTrees = new Map<string, string>();
  for await (const commit of walk(objects, [to], excluded, job)) {
    commits.set(commit.id, commit);
    checkLimit('commits', commits.size);
    for (const parent of commit.parents) {
      if (excluded.has(parent)) outerTrees.set(parent, (await objects.commit(parent)).tree);
    }
  }
  if (from === to) {
    throw new TreeringError(
      'empty-range',
      message('From and To are the same commit, so there are no steps between them.'),
      message('Choose an earlier From, or leave it empty to start at the very beginning.'),
    );
  }
  if (from && !outerTrees.has(from)) {
    throw new TreeringError(
      'not-an-ancestor',
      message(
        'The commit chosen as From is not an ancestor of To: the history does not pass through it.',
      ),
      commits.size === 0
        ? message('From comes after To here. Swap them.')
        : message('Choose another From, or leave it empty to start at the very beginning.'),
    );
  }
  return { from, to, commits, outerTrees };
}

/** The files as they stood before `commit`: its first parent's. */
export function treeBefore({ commits, outerTrees }: History, commit: Commit): string {
  const [parent] = commit.parents;
  if (!parent) return EMPTY_TREE;
  return commits.get(parent)?.tree ?? outerTrees.get(parent) ?? EMPTY_TREE;
}

/** The files that the range starts from. */
export function baseTreeOf({ from, outerTrees }: History): string {
  return outerTrees.get(from ?? '') ?? EMPTY_TREE;
}

/** The latest commit that two lines of history share; null when they share none. */
export async function mergeBase(
  objects: ObjectStore,
  a: string,
  b: string,
  job: Job,
): Promise<string | null> {
  const ofA = await ancestors(objects, a, job);
  const shared = new Set([...(await ancestors(objects, b, job))].filter((id) => ofA.has(id)));
  for (const id of [...shared]) {
    for (const parent of (await objects.commit(id)).parents) shared.delete(parent);
  }
  return [...shared][0] ?? null;
}
