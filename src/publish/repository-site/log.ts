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
  const childrenLeft = new Map<string, number>();
  for await (const commit of walk(objects, [tip], skip, job)) {
    commits.set(commit.id, commit);
    checkLimit('commits', commits.size);
    for (const id of commit.parents) childrenLeft.set(id, (childrenLeft.get(id) ?? 0) + 1);
  }

  const log: Commit[] = [];
  // Those whose children are all in the log, the newest last.
  const ready: Commit[] = [];
  let next = commits.get(tip);
  while (next) {
    log.push(next);
    for (const id of next.parents) {
      const left = (childrenLeft.get(id) ?? 0) - 1;
      childrenLeft.set(id, left);
      const parent = commits.get(id);
      if (parent && left === 0) insertByDate(ready, parent);
    }
    next = ready.pop();
  }
  return log;
}

function insertByDate(commits: Commit[], commit: Commit): void {
  const lastOlder = commits.findLastIndex(({ committed }) => committed <= commit.committed);
  commits.splice(lastOlder + 1, 0, commit);
}

/** A merge is compared with its first parent. */
export async function treeBeforeCommit(
  objects: ObjectStore,
  { parents: [parent] }: Commit,
): Promise<string> {
  return parent ? (await objects.commit(parent)).tree : EMPTY_TREE;
}
