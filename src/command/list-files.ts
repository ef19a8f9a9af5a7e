import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { Bytes } from '../base/bytes.ts';
import type { Folder } from '../library/import/given-files.ts';

/** Empty where there is no such folder. */
export function entriesOf(folder: string): Dirent[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? readdirSync(folder, { withFileTypes: true }) : [];
}

/** The files below a folder, with `/` in their paths. A link is left out, since it may lead anywhere. */
export function filesBelow(
  folder: string,
  skips: (folder: string) => boolean = () => false,
): string[] {
  return entriesOf(folder).flatMap((entry) => {
    if (entry.isFile()) return entry.name;
    const inner = join(folder, entry.name);
    if (!entry.isDirectory() || skips(inner)) return [];
    return filesBelow(inner, skips).map((path) => `${entry.name}/${path}`);
  });
}

/** `places` gives each path's file on the disk. None is read until it is asked for. */
export function folderAt(places: ReadonlyMap<string, string>): Folder {
  return {
    paths: [...places.keys()],
    async read(paths) {
      const contents = new Map<string, Bytes>();
      for (const path of paths) {
        const place = places.get(path);
        if (place) contents.set(path, readBytes(place));
      }
      return contents;
    },
  };
}

/** Not as a `Buffer`, whose `slice` makes no copy. */
export function readBytes(path: string): Bytes {
  const { buffer, byteOffset, length } = readFileSync(path);
  return new Uint8Array(buffer as ArrayBuffer, byteOffset, length);
}

/** Empty where there is no such file. */
export function textAt(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isFile()
    ? readFileSync(path, 'utf8').trim()
    : '';
}
