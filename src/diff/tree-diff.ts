import { checkLimit } from '../base/limits.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { EMPTY_TREE, type TreeEntry } from '../git/objects.ts';

/** One file that differs between two trees. At least one side is there. */
export interface Change {
  path: string;
  before: TreeFile | null;
  after: TreeFile | null;
}

export type Status = 'added' | 'modified' | 'deleted' | 'renamed';

export function statusOf({ before, after }: Change): Status {
  if (!before) return 'added';
  if (!after) return 'deleted';
  return before.path === after.path ? 'modified' : 'renamed';
}

export function byPath(a: { path: string }, b: { path: string }): number {
  if (a.path === b.path) return 0;
  return a.path < b.path ? -1 : 1;
}

/** Folders that are equal on both sides are never opened. Renames are not looked for. */
export async function diffTrees(objects: ObjectStore, from: string, to: string): Promise<Change[]> {
  const changes: Change[] = [];
  let visited = 0;
  // The slash keeps a folder distinct from a file that replaces it under the same name.
  const entriesOf = async (id?: string): Promise<Map<string, TreeEntry>> =>
    new Map(
      (id ? await objects.tree(id) : []).map((e) => [
        e.kind === 'folder' ? `${e.name}/` : e.name,
        e,
      ]),
    );

  const visit = async (prefix: string, depth: number, a?: string, b?: string): Promise<void> => {
    checkLimit('folderDepth', depth);
    // All that is below a folder which only one side has will be needed.
    await objects.prefetch([a, b], a && b && a !== EMPTY_TREE ? 'tree' : 'trees');
    const old = await entriesOf(a);
    const fresh = await entriesOf(b);
    for (const name of new Set([...old.keys(), ...fresh.keys()])) {
      const [before, after] = [old.get(name), fresh.get(name)];
      if (before?.id === after?.id && before?.kind === after?.kind) continue;
      checkLimit('filesInStep', ++visited);
      const path = prefix + name;
      if ((before ?? after)?.kind === 'folder') await visit(path, depth + 1, before?.id, after?.id);
      else changes.push({ path, before: asFile(path, before), after: asFile(path, after) });
    }
  };
  if (from !== to) await visit('', 0, from, to);
  return changes.sort(byPath);
}

function asFile(path: string, entry?: TreeEntry): TreeFile | null {
  return entry && entry.kind !== 'folder' ? { path, kind: entry.kind, id: entry.id } : null;
}
