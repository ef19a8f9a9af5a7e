// The library's index. The page reads it too, so that listing needs no worker.
import { storedByNewerVersion } from '../base/storage-error.ts';
import { entries, get, put, remove } from './database.ts';

const FORMAT = 1;

/** Where a stored repository came from. */
export interface Origin {
  kind: 'git' | 'bundle' | 'import';
  /** For an import, the remote that its own git configuration named, if any. */
  url: string;
  /** The same for every spelling of the address. */
  key: string;
  name: string;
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

/** The most recently used first. */
export async function listRecords(): Promise<LibraryRecord[]> {
  const all = await entries<string, LibraryRecord>('repositories');
  return all.map(([, record]) => record).sort((a, b) => b.lastUsed - a.lastUsed);
}

export function writeRecord(
  id: string,
  { kind, url, key, name }: Origin,
  size: number,
  isPartial = false,
): Promise<void> {
  const record: LibraryRecord = {
    format: FORMAT,
    id,
    kind,
    url,
    key,
    name,
    size,
    lastUsed: Date.now(),
    ...(isPartial && { isPartial }),
  };
  return put('repositories', [id, record]);
}

export function deleteRecord(id: string): Promise<void> {
  return remove('repositories', id);
}
