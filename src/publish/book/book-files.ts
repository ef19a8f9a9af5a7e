import { encodingOf } from '../../base/text.ts';
import { editableText } from '../../diff/save-text.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Folder } from '../../library/import/given-files.ts';

export interface BookFile {
  kind: TreeFile['kind'];
  chosenEncoding?: string;
  read(): Promise<Uint8Array>;
}

/** Files by path. Paths are composed, since macOS writes accents one way and people type another. */
export type Files = ReadonlyMap<string, BookFile>;

export const CONFIG = 'config.json';
const MOST_CANDIDATES = 50;

export async function filesOfTree(objects: ObjectStore, tree: string): Promise<Files> {
  return new Map(
    (await listFiles(objects, tree)).map(({ path, kind, id }) => [
      path.normalize(),
      {
        kind,
        chosenEncoding: objects.chosenEncodings.get(path),
        read: async () => (kind === 'submodule' ? new Uint8Array() : objects.blob(id)),
      },
    ]),
  );
}

export function filesOfFolder(folder: Folder): Files {
  return new Map(
    folder.paths
      .filter((path) => !/(^|\/)\.git\//.test(path))
      .map((path) => [
        path.normalize(),
        {
          kind: 'file',
          read: async () => (await folder.read([path])).get(path) ?? new Uint8Array(),
        },
      ]),
  );
}

/** The files under the topmost config.json that lists chapters; null when there is none. */
export async function findBook(files: Files): Promise<Files | null> {
  const candidates = [...files.keys()]
    .filter((path) => `/${path}`.endsWith(`/${CONFIG}`))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  for (const path of candidates.slice(0, MOST_CANDIDATES)) {
    if (!/(front|main|back)_matter/.test((await readText(files, path)) ?? '')) continue;
    const root = path.slice(0, -CONFIG.length);
    const inside = [...files].filter(([each]) => each.startsWith(root));
    return new Map(inside.map(([each, file]) => [each.slice(root.length), file]));
  }
  return null;
}

/** With LF line endings, whatever the file's own are. */
export async function readText(files: Files, path: string | null): Promise<string | null> {
  const file = path === null ? undefined : files.get(path);
  if (!file) return null;
  const bytes = await file.read();
  return editableText({ bytes, encoding: encodingOf(bytes, file.chosenEncoding) });
}

/** Resolves `.` and `..`; null for a path that leads out of the book. */
export function joinPath(...pieces: string[]): string | null {
  const parts: string[] = [];
  for (const part of pieces.join('/').normalize().split(/[/\\]/)) {
    if (part === '..') {
      if (parts.length === 0) return null;
      parts.pop();
    } else if (part !== '' && part !== '.') {
      parts.push(part);
    }
  }
  return parts.join('/');
}

export function hasFolder(files: Files, folder: string): boolean {
  return !folder || [...files.keys()].some((path) => path.startsWith(`${folder}/`));
}

/** A path on the author's own machine, such as `/home/ann/book/a.txt`, is found by how it ends. */
export function findByEnding(files: Files, path: string): string | null {
  const parts = path.normalize().split(/[/\\]/);
  return parts.map((_, at) => parts.slice(at).join('/')).find((end) => files.has(end)) ?? null;
}
