import { createStore, del, delMany, get, keys, update, type UseStore } from 'idb-keyval';
import { TreeringError } from '../base/errors.ts';
import { storedByNewerVersion, withStorage } from '../base/storage-error.ts';
import type { GitObject } from '../git/objects.ts';

const FORMAT = 1;

/** The branch that a draft was last saved as. */
export interface SavedAs {
  branch: string;
  tip: string;
}

/** Whether a draft differs from its source, and if so, whether a branch holds it as it is. */
export type Standing = 'unedited' | 'saved' | 'unsaved';

/** What is known of a draft. One that an earlier version stored has only `revision`. */
export interface DraftNotes {
  /** Counts the saves, so that two tabs cannot overwrite each other. */
  revision: number;
  standing?: Standing;
  /** Of its first change, in milliseconds since 1970. */
  began?: number;
  /** The digest of the draft that the source gives, untouched, at that tip. */
  unedited?: { tip: string; digest: string };
  savedAs?: SavedAs | null;
  /** Of the draft as it was then. */
  savedDigest?: string;
}

export interface DraftSummary {
  to: string;
  from: string;
  standing: Standing;
  savedAs: SavedAs | null;
}

/** What a draft is made of is the editor's business. */
export interface StoredDraft<Draft> extends DraftNotes {
  format: number;
  draft: Draft;
  /** The trees and blobs of its patches that the repository does not have. */
  objects: [string, GitObject][];
}

/** A repository's id, and the range's `to` and `from` as they are written. */
export type DraftKey = [repository: string, to: string, from: string];

let store: UseStore | undefined;
const drafts = (): UseStore => (store ??= createStore('treering-drafts', 'drafts'));

export async function readDraft<Draft>(key: DraftKey): Promise<StoredDraft<Draft> | undefined> {
  const stored = await withStorage(() => get<StoredDraft<Draft>>(key, drafts()));
  if (stored && stored.format > FORMAT) throw storedByNewerVersion();
  return stored;
}

export async function writeStoredDraft<Draft>(
  key: DraftKey,
  next: Omit<StoredDraft<Draft>, 'format'>,
): Promise<void> {
  let isStale = false;
  const replace = (now?: StoredDraft<Draft>): StoredDraft<Draft> => {
    isStale = now !== undefined && now.revision !== next.revision - 1;
    if (now && isStale) return now;
    return { format: FORMAT, ...next };
  };
  await withStorage(() => update(key, replace, drafts()));
  if (isStale)
    throw new TreeringError(
      'storage',
      'This draft has been changed in another tab.',
      'Reload the page to go on from there.',
    );
}

export async function draftsOf(repository: string): Promise<DraftKey[]> {
  return (await withStorage(() => keys<DraftKey>(drafts()))).filter(([id]) => id === repository);
}

export async function summariseDrafts(repository: string): Promise<DraftSummary[]> {
  const summaries: DraftSummary[] = [];
  for (const key of await draftsOf(repository)) {
    const notes = await withStorage(() => get<DraftNotes>(key, drafts()));
    if (!notes) continue;
    const [, to, from] = key;
    summaries.push({
      to,
      from,
      standing: notes.standing ?? 'unsaved',
      savedAs: notes.savedAs ?? null,
    });
  }
  return summaries;
}

export function deleteDraft(key: DraftKey): Promise<void> {
  return withStorage(() => del(key, drafts()));
}

export async function deleteDrafts(repository: string): Promise<void> {
  const own = await draftsOf(repository);
  await withStorage(() => delMany(own, drafts()));
}
