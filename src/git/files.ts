import { checkLimit } from '../base/limits.ts';
import type { ObjectStore } from './object-store.ts';
import type { EntryKind, TreeEntry } from './objects.ts';

export interface TreeFile {
  path: string;
  kind: Exclude<EntryKind, 'folder'>;
  id: string;
}

/** Every file under a tree. A tree may name one folder many times over, hence the limits. */
export async function listFiles(objects: ObjectStore, tree: string): Promise<TreeFile[]> {
  const files: TreeFile[] = [];
  let visited = 0;
  const visit = async (id: string, prefix: string, depth: number): Promise<void> => {
    checkLimit('folderDepth', depth);
    for (const { name, kind, id: child } of await objects.tree(id)) {
      visited++;
      checkLimit('filesInStep', visited);
      if (kind === 'folder') await visit(child, `${prefix}${name}/`, depth + 1);
      else files.push({ path: prefix + name, kind, id: child });
    }
  };
  await visit(tree, '', 0);
  return files;
}

export async function findFile(
  objects: ObjectStore,
  tree: string,
  path: string,
  { exactly = false } = {},
): Promise<TreeFile | null> {
  let entry: TreeEntry | undefined = { name: '', kind: 'folder', id: tree };
  for (const part of path.split('/')) {
    if (entry?.kind !== 'folder') return null;
    // macOS writes accents decomposed, and people type them composed.
    const entries: TreeEntry[] = await objects.tree(entry.id);
    entry =
      entries.find(({ name }) => name === part) ??
      entries.find(({ name }) => !exactly && name.normalize() === part.normalize());
  }
  return entry && entry.kind !== 'folder' ? { path, kind: entry.kind, id: entry.id } : null;
}
