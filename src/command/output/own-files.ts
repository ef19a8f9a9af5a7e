// Which files in a folder Treering wrote. A file that has been changed since is no longer one of them.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../failure.ts';
import { entriesOf } from '../list-files.ts';
import { digestOf } from './staged-files.ts';

export const LIST_FILE = '.treering-files.json';

/** For each output in the folder, such as the site or an EPUB, its files as `digest path`. */
export type FileLists = Record<string, string[]>;

export function listOf(digests: ReadonlyMap<string, string>): string[] {
  return [...digests].map(([path, digest]) => `${digest} ${path}`);
}

export function readLists(folder: string): FileLists {
  const path = join(folder, LIST_FILE);
  if (!lstatSync(path, { throwIfNoEntry: false })) return {};
  const text = readFileSync(path, 'utf8');
  try {
    const { outputs } = JSON.parse(text) as { outputs: FileLists };
    if (Object.values(outputs).every((list) => list.every((line) => line.includes(' '))))
      return outputs;
  } catch {
    // It is refused below.
  }
  throw new Failure(
    `${path} is damaged, so it is not known which files are Treering’s.`,
    'Delete it and the earlier build, or choose another --out.',
  );
}

export function listsText(outputs: FileLists): string {
  return `${JSON.stringify({ format: 1, outputs }, null, 1)}\n`;
}

/** The folders that some of these paths are in. */
function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (folders.has(path.slice(0, end))) break;
      folders.add(path.slice(0, end));
    }
  }
  return folders;
}

/** Git for Windows checks a committed site out with CRLF, and that is no edit. */
function withoutCrlf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/** The listed files that are as they were written, and the folders that hold nothing else. No link is followed. */
export function findOwn(root: string, list: readonly string[]): Set<string> {
  const lines = new Set(list);
  const paths = new Set(list.map((line) => line.slice(line.indexOf(' ') + 1)));
  const folders = foldersOf(paths);
  const own = new Set<string>();
  const isIntact = (path: string): boolean => {
    if (!paths.has(path)) return false;
    const isListed = (bytes: Buffer): boolean => lines.has(`${digestOf(bytes)} ${path}`);
    const bytes = readFileSync(join(root, path));
    return isListed(bytes) || isListed(withoutCrlf(bytes));
  };
  const isAllOwn = (prefix: string): boolean => {
    let isAll = true;
    for (const entry of entriesOf(join(root, prefix))) {
      const path = prefix + entry.name;
      const isOwn = entry.isDirectory()
        ? folders.has(path) && isAllOwn(`${path}/`)
        : entry.isFile() && isIntact(path);
      if (isOwn) own.add(path);
      else isAll = false;
    }
    return isAll;
  };
  isAllOwn('');
  return own;
}
