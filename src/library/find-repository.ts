import { TreeringError } from '../base/errors.ts';
import type { Repository } from '../git/repository.ts';
import { message } from '../messages/messages.ts';
import { readEntry, type LibraryEntry } from './library.ts';
import { listRecords } from './records.ts';

/** Finds a repository by its name; the empty name is the open one. Throws when there is none. */
export type FindRepository = (name: string, quoted: Quoted) => Promise<Repository>;

/** What a text quotes of a repository: a file at one revision, or a diff. */
export type Quoted = { path: string } & ({ revision: string } | { from: string; to: string });

/** Matches a directive's repository by name: the open one first, then those in the library. */
export function repositoryFinder(entry: LibraryEntry): FindRepository {
  const find = entryFinder(entry);
  return async (name) => (await find(name)).repository;
}

/** As `repositoryFinder`, with what the library knows of each. */
export function entryFinder(entry: LibraryEntry): (name: string) => Promise<LibraryEntry> {
  const found = new Map<string, LibraryEntry>([
    ['', entry],
    [entry.origin.name.toLowerCase(), entry],
  ]);
  return async (name) => {
    const key = name.toLowerCase();
    const known = found.get(key);
    if (known) return known;
    const record = (await listRecords().catch(() => [])).find(
      (each) => each.name.toLowerCase() === key && each.size > 0,
    );
    if (!record) {
      throw new TreeringError(
        'missing-repository',
        message('The repository “{name}” is not in the library.', { name }),
        message('Open or import it, then try again.'),
        { repository: name },
      );
    }
    const stored = await readEntry(record.id);
    found.set(key, stored);
    return stored;
  };
}
