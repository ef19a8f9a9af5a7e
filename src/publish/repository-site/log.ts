import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { walk } from '../../git/history.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { EMPTY_TREE, type Commit } from '../../git/objects.ts';

/** `tip` and its ancestors but for `skip`: the newest first, and never a parent before its child. */
export async function readLog(
  objects: ObjectStore,
  tip: string,
  job: Job,
  skip: ReadonlySet<string> = new Set(),
): Promise<Commit[]> {
  const commits = new Map<string, Commit>();
  const children = new Map<string, number>();
  for await (const commit of walk(objects, [tip], skip, job)) {
    checkLimit('commits', commits.set(commit.id, commit).size);
    for (const parent of commit.parents) children.set(parent, (children.get(parent) ?? 0) + 1);
  }
  const log: Commit[] = [];
  const ready = [commits.get(tip)].flatMap((commit) => commit ?? []);
  for (let commit; (commit = ready.pop());) {
    log.push(commit);
    for (const id of commit.parents) {
      const parent = commits.get(id);
      children.set(id, (children.get(id) ?? 0) - 1);
      if (!parent || children.get(id) !== 0) continue;
      ready.splice(
        ready.findLastIndex(({ committed }) => committed <= parent.committed) + 1,
        0,
        parent,
      );
    }
  }
  return log;
}

/** A merge is compared with its first parent. */
export async function treeBeforeCommit(
  objects: ObjectStore,
  { parents: [parent] }: Commit,
): Promise<string> {
  return parent ? (await objects.commit(parent)).tree : EMPTY_TREE;
}

export function subjectOf(message: string): string {
  return /[^\r\n]+/.exec(message)?.[0] ?? '';
}

/** There is always a first page, so that links to it work. A size of 0 means all on one. */
export function paginate<T>(items: readonly T[], size: number): T[][] {
  const each = size || items.length || 1;
  const length = Math.max(Math.ceil(items.length / each), 1);
  return Array.from({ length }, (_, index) => items.slice(index * each, (index + 1) * each));
}
