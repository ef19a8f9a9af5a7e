import { storedByNewerVersion } from '../base/storage-error.ts';
import type { GitObject } from '../git/objects.ts';
import { changing, get, keys, remove } from './database.ts';
import { deleteStepResults } from './step-results.ts';
import { tellOtherTabs } from './tabs.ts';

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
  /** When it was first changed, in milliseconds since 1970. */
  began?: number;
  /** The digest of the draft that the source gives, untouched, at that tip. */
  unedited?: { tip: string; digest: string };
  savedAs?: SavedAs | null;
  /** The draft's digest when it was last saved as a branch. */
  savedDigest?: string;
}

export interface DraftSummary {
  to: string;
  from: string;
  standing: Standing;
  savedAs: SavedAs | null;
  /** See `versionOf`. */
  version: string;
}

/** A draft as it is stored. Its type is a parameter, since `rewrite` defines it. */
export interface StoredDraft<Draft> extends DraftNotes {
  format: number;
  draft: Draft;
  /** The trees and blobs of its patches that the repository does not have. */
  objects: [string, GitObject][];
}

/** A repository's id, and the range's `to` and `from` as they are written. */
export type DraftKey = [repository: string, to: string, from: string];

export async function readDraft<Draft>(key: DraftKey): Promise<StoredDraft<Draft> | undefined> {
  const stored = await get<StoredDraft<Draft>>('drafts', key);
  if (stored && stored.format > FORMAT) throw storedByNewerVersion();
  return stored;
}

/** It differs after every change, even if the draft was discarded and begun again meanwhile. */
export function versionOf(notes: DraftNotes | undefined): string {
  return notes?.revision ? `${notes.began ?? 0}/${notes.revision}` : '';
}

/** False, with nothing written, if the stored draft is no longer the version that this builds on. */
export async function writeStoredDraft<Draft>(
  key: DraftKey,
  next: Omit<StoredDraft<Draft>, 'format'>,
  buildsOn: string,
): Promise<boolean> {
  const isWritten = await changing('drafts', async (drafts) => {
    if (versionOf(await drafts.get(key)) !== buildsOn) return false;
    await drafts.put({ format: FORMAT, ...next }, key);
    return true;
  });
  if (isWritten) tellOtherTabs({ kind: 'draft', id: key[0] });
  return isWritten;
}

export function draftsOf(repository: string): Promise<DraftKey[]> {
  return keys<DraftKey>('drafts', repository);
}

export async function summariseDrafts(repository: string): Promise<DraftSummary[]> {
  const summaries: DraftSummary[] = [];
  for (const key of await draftsOf(repository)) {
    const notes = await get<DraftNotes>('drafts', key);
    if (!notes) continue;
    const [, to, from] = key;
    summaries.push({
      to,
      from,
      standing: notes.standing ?? 'unsaved',
      savedAs: notes.savedAs ?? null,
      version: versionOf(notes),
    });
  }
  return summaries;
}

export async function deleteDraft(key: DraftKey): Promise<void> {
  await remove('drafts', key);
  await deleteStepResults(key);
  tellOtherTabs({ kind: 'draft', id: key[0] });
}

export async function deleteDrafts(repository: string): Promise<void> {
  await remove('drafts', ...(await draftsOf(repository)));
  await deleteStepResults([repository]);
}
