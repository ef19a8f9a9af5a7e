import { fromBinaryString, fromHex, toBinaryString } from '../base/bytes.ts';
import { findEntry, type TreeFile } from './files.ts';
import { EMPTY_TREE, type TreeEntry } from './objects.ts';
import type { OverlayStore } from './overlay-store.ts';
import { rawText } from './raw-commit.ts';

/** By path; null deletes. */
export type FileUpdates = ReadonlyMap<string, Pick<TreeFile, 'kind' | 'id'> | null>;

const MODES = {
  folder: '40000',
  file: '100644',
  executable: '100755',
  symlink: '120000',
  submodule: '160000',
};

/**
 * A tree with some files changed. Where a file and a folder claim one name, the newcomer wins. A new
 * name that is not UTF-8 takes its bytes from the same place in `donor`.
 */
export async function editTree(
  store: Pick<OverlayStore, 'tree' | 'add'>,
  tree: string,
  updates: FileUpdates,
  donor = EMPTY_TREE,
): Promise<string> {
  if (updates.size === 0) return tree;
  const entries = new Map((await store.tree(tree)).map((entry) => [entry.name, entry]));
  const donors = new Map((await store.tree(donor)).map((entry) => [entry.name, entry]));
  const put = (name: string, { kind, id }: Pick<TreeEntry, 'kind' | 'id'>): void => {
    const namesake = entries.get(name) ?? donors.get(name);
    entries.set(name, { name, kind, id, rawName: namesake?.rawName });
  };
  const folderIn = (side: Map<string, TreeEntry>, name: string): string => {
    const entry = side.get(name);
    return entry?.kind === 'folder' ? entry.id : EMPTY_TREE;
  };

  const below = new Map<string, Map<string, Pick<TreeFile, 'kind' | 'id'> | null>>();
  for (const [path, file] of updates) {
    const [name = '', ...rest] = path.split('/');
    if (rest.length > 0) {
      const inner = below.get(name) ?? new Map();
      inner.set(rest.join('/'), file);
      below.set(name, inner);
    } else if (file) {
      put(name, file);
    } else if (entries.get(name)?.kind !== 'folder') {
      entries.delete(name);
    }
  }
  for (const [name, inner] of below) {
    if (updates.get(name)) continue;
    const id = await editTree(store, folderIn(entries, name), inner, folderIn(donors, name));
    if (id !== EMPTY_TREE) put(name, { kind: 'folder', id });
    else if (entries.get(name)?.kind === 'folder') entries.delete(name);
  }
  return store.add({ type: 'tree', content: serialiseTree([...entries.values()]) });
}

/** A tree without the file or the whole folder at `path`. */
export async function withoutEntry(
  store: OverlayStore,
  tree: string,
  path: string,
): Promise<string> {
  if (!(await findEntry(store, tree, path, { exactly: true }))) return tree;
  // An update deletes only a file, so one takes the place of a folder first.
  const asFile = await editTree(store, tree, new Map([[path, { kind: 'file', id: EMPTY_TREE }]]));
  return editTree(store, asFile, new Map([[path, null]]));
}

function serialiseTree(entries: readonly TreeEntry[]): Uint8Array {
  // Git sorts by bytes, with a folder's name ending in a slash.
  const rows = entries.map(({ name, rawName = rawText(name), kind, id }) => ({
    order: kind === 'folder' ? `${rawName}/` : rawName,
    text: `${MODES[kind]} ${rawName}\0${toBinaryString(fromHex(id))}`,
  }));
  const content = rows
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ text }) => text)
    .join('');
  return fromBinaryString(content);
}
