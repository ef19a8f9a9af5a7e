import { naturalOrder } from '../../base/words.ts';

export interface FolderItem {
  name: string;
  /** A folder's ends with a slash. */
  path: string;
}

/** What lies directly in `folder`, which is empty or ends with a slash. Folders come first. */
export function listFolder(files: readonly { path: string }[], folder: string): FolderItem[] {
  const inside = files.filter(({ path }) => path.startsWith(folder));
  const names = new Set(inside.map(({ path }) => path.slice(folder.length).replace(/\/.*/s, '/')));
  return [...names]
    .sort((a, b) => Number(b.endsWith('/')) - Number(a.endsWith('/')) || naturalOrder(a, b))
    .map((name) => ({ name, path: folder + name }));
}

export function parentFolder(path: string): string {
  return path.replace(/[^/]*\/?$/, '');
}

/** The folder to list when a file or a folder is chosen; the root for what is not there. */
export function folderShowing(files: readonly { path: string }[], chosen = ''): string {
  if (files.some(({ path }) => path === chosen)) return parentFolder(chosen);
  const folder = `${chosen.replace(/\/$/, '')}/`;
  return files.some(({ path }) => path.startsWith(folder)) ? folder : '';
}
