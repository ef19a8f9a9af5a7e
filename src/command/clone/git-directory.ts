import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Failure } from '../failure.ts';
import { textAt } from '../list-files.ts';

export interface GitPlaces {
  /** Has HEAD. */
  own: string;
  /** Has the objects and refs. It differs from `own` in a linked worktree. */
  common: string;
}

/** Of the repository whose top is this very folder. */
export function gitDirectoryAt(folder: string): GitPlaces | null {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return null;
  const dotGit = join(folder, '.git');
  const pointer = /^gitdir: (.+)/.exec(textAt(dotGit))?.[1];
  for (const own of [pointer ? resolve(folder, pointer) : dotGit, folder]) {
    if (!textAt(join(own, 'HEAD'))) continue;
    const common = resolve(own, textAt(join(own, 'commondir')));
    if (existsSync(join(common, 'objects'))) return { own, common };
  }
  // The search must not go on upwards, where it could find some other repository.
  if (pointer)
    throw new Failure(
      `${dotGit} leads to ${pointer}, which is no repository.`,
      'If it was moved, run "git worktree repair".',
    );
  return null;
}

/** Of the repository that a folder is in. */
export function findGitDirectory(start: string): GitPlaces | null {
  for (let folder = realpathSync(start); ; folder = dirname(folder)) {
    const found = gitDirectoryAt(folder);
    if (found || folder === dirname(folder)) return found;
  }
}

export function gitDirectoryOf(path: string): GitPlaces {
  const found = findGitDirectory(path);
  if (found) return found;
  throw new Failure(
    `${resolve(path)} is not in a git repository.`,
    'Run this in a clone, or give the path of one.',
  );
}
