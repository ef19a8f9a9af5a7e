import { join } from 'node:path';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { findGitDirectory, gitDirectoryAt } from '../clone/git-directory.ts';
import { cloneName, openClone, openRepository } from '../clone/open-repository.ts';

export interface QuotedPlaces {
  book: string;
  /** The book's `git_repos_basedir`. */
  clones: string;
  /** From --repo. */
  given: readonly string[];
}

/** Finds a repository by the name that a book calls it: among those given, the clones, or around the book. */
export async function quotedFinder(
  { book, clones, given }: QuotedPlaces,
  job: Job,
): Promise<(name: string) => Promise<LibraryEntry>> {
  const found = new Map<string, LibraryEntry>();
  for (const repo of given) {
    const entry = await openRepository(repo, job);
    found.set(entry.origin.name.toLowerCase(), entry);
  }
  const around = findGitDirectory(book);
  return async (name) => {
    const key = name.toLowerCase();
    const known = found.get(key);
    if (known) return known;
    const beside = name
      ? (gitDirectoryAt(join(clones, name)) ?? gitDirectoryAt(join(clones, `${name}.git`)))
      : null;
    const isAround = around && ['', cloneName(around).toLowerCase()].includes(key);
    const places = beside ?? (isAround ? around : null);
    if (!places) {
      const hint = `Clone it into ${clones}, or give its path with --repo.`;
      throw new TreeringError(
        'missing-repository',
        `The repository “${name}” was not found.`,
        hint,
        { repository: name },
      );
    }
    const entry = await openClone(places, job);
    found.set(key, entry);
    return entry;
  };
}
