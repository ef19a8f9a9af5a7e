import { basename, join, resolve } from 'node:path';
import { isLitter } from '../library/import/given-files.ts';
import { filesBelow } from './list-files.ts';

/** A book's or a design's files: each one's place on the disk, by its path in `folder`. */
export function authorsFiles(folder: string, out: string): [path: string, place: string][] {
  const skips = (inner: string): boolean =>
    ['.git', 'node_modules'].includes(basename(inner)) || resolve(inner) === resolve(out);
  return filesBelow(folder, skips)
    .filter((path) => !isLitter(path))
    .map((path) => [path, join(folder, path)]);
}
