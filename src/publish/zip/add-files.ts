import type { TreeFile } from '../../git/files.ts';
import { compress, ZipWriter } from './zip-writer.ts';

/** `.git` as any file system might take it: in any case, by its DOS name, or with ignored marks. */
const GIT_FOLDER = /^(\.git|git~1)[. ]*$/i;
const IGNORED_MARKS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const LONGEST_NAME = 255;

/**
 * A path that stays inside the folder it is unpacked to, on every system. Git's trees can hold
 * names such as `..` and `a\b`; those are respelled, so that the file is still there.
 */
export function safePath(path: string): string {
  return path
    .split('/')
    .map((part) => {
      const name = part.replace(/[\\:<>"|?*\p{Cc}]/gu, '_').slice(0, LONGEST_NAME);
      if (DEVICE.test(name)) return `_${name}`;
      const isSpecial = /^[. ]*$/.test(name) || GIT_FOLDER.test(name.replace(IGNORED_MARKS, ''));
      return isSpecial ? `_${name}_` : name;
    })
    .join('/');
}

/**
 * Each file with its safe path, no two alike. A symbolic link becomes a plain file that holds its
 * target, so that none can lead outside.
 */
export function bySafePath(files: readonly TreeFile[], respell = safePath): Map<string, TreeFile> {
  const placed = new Map<string, TreeFile>();
  for (const file of files) {
    if (file.kind === 'submodule') continue;
    let path = respell(file.path);
    while (placed.has(path)) path += '_';
    placed.set(path, file);
  }
  return placed;
}

export async function zipFiles(
  folder: string,
  files: readonly TreeFile[],
  read: (file: TreeFile) => Promise<Uint8Array>,
): Promise<Blob> {
  const zip = new ZipWriter();
  for (const [path, file] of bySafePath(files)) {
    zip.add(`${folder}/${path}`, compress(await read(file)), file.kind === 'executable');
  }
  return zip.finish();
}
