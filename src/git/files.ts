import { checkLimit } from '../base/limits.ts';
import type { ObjectStore } from './object-store.ts';
import type { EntryKind, TreeEntry } from './objects.ts';

export interface TreeFile {
  path: string;
  kind: Exclude<EntryKind, 'folder'>;
  id: string;
}

/** Every file under a tree. A tree may name one folder many times over, hence the limits. */
export async function listFiles(
  objects: Pick<ObjectStore, 'tree' | 'prefetch'>,
  tree: string,
): Promise<TreeFile[]> {
  const files: TreeFile[] = [];
  let visited = 0;
  const visit = async (id: string, prefix: string, depth: number): Promise<void> => {
    checkLimit('folderDepth', depth);
    const entries = await objects.tree(id);
    await objects.prefetch(
      entries.filter(({ kind }) => kind === 'folder').map((entry) => entry.id),
      'trees',
    );
    for (const { name, kind, id: child } of entries) {
      visited++;
      checkLimit('filesInStep', visited);
      if (kind === 'folder') await visit(child, `${prefix}${name}/`, depth + 1);
      else files.push({ path: prefix + name, kind, id: child });
    }
  };
  await objects.prefetch([tree], 'trees');
  await visit(tree, '', 0);
  return files;
}

/** The file or folder at a path. */
export async function findEntry(
  objects: ObjectStore,
  tree: string,
  path: string,
  { exactly = false } = {},
): Promise<TreeEntry | null> {
  let entry: TreeEntry | undefined = { name: '', kind: 'folder', id: tree };
  for (const part of path.split('/')) {
    if (entry?.kind !== 'folder') return null;
    // macOS writes accents decomposed, and people type them composed.
    const entries: TreeEntry[] = await objects.tree(entry.id);
    entry =
      entries.find(({ name }) => name === part) ??
      entries.find(({ name }) => !exactly && name.normalize() === part.normalize());
  }
  return entry ?? null;
}

export async function findFile(
  objects: ObjectStore,
  tree: string,
  path: string,
  options: { exactly?: boolean } = {},
): Promise<TreeFile | null> {
  const entry = await findEntry(objects, tree, path, options);
  return entry && entry.kind !== 'folder' ? { path, kind: entry.kind, id: entry.id } : null;
}

/** Gets in one request those of the files that a partial copy lacks. */
export function prefetchFiles(
  objects: ObjectStore,
  files: readonly (TreeFile | null)[],
): Promise<void> {
  return objects.prefetch(
    files.map((file) => (file?.kind === 'submodule' ? undefined : file?.id)),
    'blob',
  );
}

/** Of the folders that a search might look into, those that are worth fetching, fetched. */
export async function affordable<Folder extends { id: string }>(
  objects: ObjectStore,
  folders: readonly Folder[],
): Promise<readonly Folder[]> {
  if (objects.isFrugal) return folders.filter(({ id }) => objects.has(id));
  await objects.prefetch(
    folders.map(({ id }) => id),
    'tree',
  );
  return folders;
}
