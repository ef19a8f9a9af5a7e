import { baseName } from '../base/paths.ts';
import { affordable, findFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { TreeEntry } from '../git/objects.ts';
import { isWebPage } from './languages.ts';

/** Pages in these folders are parts of something else, and not a result to look at. */
const NOT_THE_RESULT =
  /^(\..*|node_modules|bower_components|vendor|third[-_]party|_*tests?_*|specs?|fixtures|testdata|coverage|_?(templates?|layouts|includes|partials)|views)$/i;
const DEEPEST = 3;
const MOST_FOLDERS = 200;

export function rank(path: string): number {
  const name = baseName(path).toLowerCase();
  if (name.startsWith('index.')) return 0;
  if (/^(page|main|home|game|app|default)\./.test(name)) return 1;
  return /^(\d{3}\.|_|test)/.test(name) ? 3 : 2;
}

const sifted = new WeakMap<TreeEntry[], TreeEntry[]>();

/** Most folders are the same from step to step, so each is sifted once. */
function pagesAndFolders(entries: TreeEntry[]): TreeEntry[] {
  const kept =
    sifted.get(entries) ??
    entries.filter(({ kind, name }) =>
      kind === 'folder' ? !NOT_THE_RESULT.test(name) : isWebPage(name),
    );
  sifted.set(entries, kept);
  return kept;
}

/** The page that the user chose, where the tree has it; otherwise the best-named one nearest its root. */
export async function findEntryPage(
  objects: ObjectStore,
  tree: string,
  chosen?: string,
): Promise<string | null> {
  const chosenFile = chosen ? await findFile(objects, tree, chosen) : null;
  if (chosenFile) return chosenFile.path;
  let folders = [{ prefix: '', id: tree }];
  for (let depth = 0; depth <= DEEPEST; depth++) {
    const level: (TreeEntry & { path: string })[] = [];
    for (const { prefix, id } of await affordable(objects, folders.slice(0, MOST_FOLDERS))) {
      for (const entry of pagesAndFolders(await objects.tree(id)))
        level.push({ ...entry, path: prefix + entry.name });
    }
    const pages = level.filter(({ kind }) => kind === 'file' || kind === 'executable');
    const [best] = pages.map(({ path }) => path).sort((a, b) => rank(a) - rank(b));
    if (best) return best;
    folders = level
      .filter(({ kind }) => kind === 'folder')
      .map(({ path, id }) => ({ prefix: `${path}/`, id }));
  }
  return null;
}

export function isLikelyPage(path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  return folders.length <= DEEPEST && !folders.some((name) => NOT_THE_RESULT.test(name));
}
