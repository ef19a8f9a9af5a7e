import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NO_JEKYLL } from '../../publish/no-jekyll.ts';
import { entriesOf } from '../list-files.ts';
import { digestOf } from './staged-files.ts';

/** Paths of files, or of whole folders. */
export interface Moves {
  /** Of the last build. */
  away: string[];
  /** Of the new one. */
  into: string[];
  /** Someone else's files that are what would be written. They stay theirs. */
  alike: string[];
  /** Someone else's files that are in the way. */
  clashes: string[];
}

/** How to put the `staged` files in place of the `own` ones, and leave all others as they are. */
export function planMoves(
  root: string,
  own: ReadonlySet<string>,
  staged: { folder: string; digests: ReadonlyMap<string, string> },
): Moves {
  const parentOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));
  const away = [...own].filter((path) => !own.has(parentOf(path)));
  const moves: Moves = { away, into: [], alike: [], clashes: [] };
  const isAlike = (path: string): boolean =>
    path === NO_JEKYLL || digestOf(readFileSync(join(root, path))) === staged.digests.get(path);
  const planFolder = (prefix: string): void => {
    for (const entry of entriesOf(join(staged.folder, prefix))) {
      const path = prefix + entry.name;
      const there = lstatSync(join(root, path), { throwIfNoEntry: false });
      if (!there || own.has(path)) moves.into.push(path);
      else if (there.isDirectory() && entry.isDirectory()) planFolder(`${path}/`);
      else if (there.isFile() && entry.isFile() && isAlike(path)) moves.alike.push(path);
      else moves.clashes.push(path);
    }
  };
  planFolder('');
  return moves;
}
