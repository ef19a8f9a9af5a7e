// The library's index. The page reads it too, so that listing needs no worker.
import { shortDigest } from '../base/digest.ts';
import { storedByNewerVersion } from '../base/storage-error.ts';
import { parseLocation } from '../git/forge/location.ts';
import { changing, entries, get, remove } from './database.ts';
import { HANDED_IN } from './repo-address.ts';

const FORMAT = 1;

/** Where a stored repository came from. */
export interface Origin {
  kind: 'git' | 'bundle' | 'import';
  /** For an import, the remote that its own git configuration named, if any. */
  url: string;
  /** The same for every spelling of the address. */
  key: string;
  name: string;
  /** Its tutorial's id, where that came with it or from an earlier edition. See `tutorialOf`. */
  tutorial?: string;
  /** The edition whose id and name it has taken. */
  edition?: string;
  /** Set where that edition has had its answers left out. */
  lacksAnswers?: boolean;
  /** The name of the folder or zip that a lesson began as. */
  importedAs?: string;
  /** For a lesson of which a copy has been made or imported. */
  copied?: Copied;
}

export interface Copied {
  /** As in the latest copy's edition. */
  lineage: string[];
  /** Tells whether the lesson has been edited since. */
  state: string;
}

/** An entry's id in the library. */
export function idOf({ key }: Pick<Origin, 'key'>): string {
  return shortDigest(key);
}

/**
 * The tutorial id that learners' work is stored under. A clone has its remote's id, so it is the
 * same on any device.
 */
export function tutorialOf(origin: Origin): string {
  if (origin.tutorial) return origin.tutorial;
  return idOf(origin.kind === 'import' && origin.url ? parseLocation(origin.url) : origin);
}

export interface LibraryRecord extends Origin {
  format: number;
  id: string;
  /** Zero until the first download has been stored whole. */
  size: number;
  lastUsed: number;
  /** Set while some of it has not been downloaded. */
  isPartial?: boolean;
}

export async function readRecord(id: string): Promise<LibraryRecord | undefined> {
  const record = await get<LibraryRecord>('repositories', id);
  if (record && record.format > FORMAT) throw storedByNewerVersion();
  return record;
}

/** The most recently used first. Hand-ins are left out, so that nothing lists or publishes them. */
export async function listRecords(): Promise<LibraryRecord[]> {
  return (await allRecords()).filter(({ key }) => !key.startsWith(HANDED_IN));
}

export async function listHandInRecords(): Promise<LibraryRecord[]> {
  return (await allRecords()).filter(({ key }) => key.startsWith(HANDED_IN));
}

async function allRecords(): Promise<LibraryRecord[]> {
  const all = await entries<string, LibraryRecord>('repositories');
  return all.map(([, record]) => record).sort((a, b) => b.lastUsed - a.lastUsed);
}

/** Copies named fields only, since a parsed address may also carry a token. */
function firstRecord(origin: Origin): LibraryRecord {
  const { kind, url, key, name, tutorial, edition, importedAs, copied } = origin;
  const known = { kind, url, key, name, tutorial, edition, importedAs, copied };
  return { ...known, format: FORMAT, id: idOf(origin), size: 0, lastUsed: 0 };
}

/** Only what is named changes, so that what another tab has noted stays. */
export function changeRecord(
  origin: Origin,
  change: Partial<LibraryRecord>,
): Promise<LibraryRecord> {
  const id = idOf(origin);
  return changing('repositories', async (records) => {
    const now = (await records.get(id)) as LibraryRecord | undefined;
    const record = { ...(now ?? firstRecord(origin)), ...change, lastUsed: Date.now() };
    await records.put(record, id);
    return record;
  });
}

export function deleteRecord(id: string): Promise<void> {
  return remove('repositories', id);
}
