// The library's index. The page reads it too, so that listing needs no worker.
import { createStore, del, get, set, values, type UseStore } from 'idb-keyval';
import { storedByNewerVersion, withStorage } from '../base/storage-error.ts';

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

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore('treering-library', 'repositories'));

export async function readRecord(id: string): Promise<LibraryRecord | undefined> {
  const record = await withStorage(() => get<LibraryRecord>(id, records()));
  if (record && record.format > FORMAT) throw storedByNewerVersion();
  return record;
}

/** The most recently used first. */
export async function listRecords(): Promise<LibraryRecord[]> {
  const all = await withStorage(() => values<LibraryRecord>(records()));
  return all.sort((a, b) => b.lastUsed - a.lastUsed);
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
  return withStorage(() => set(id, record, records()));
}

export function deleteRecord(id: string): Promise<void> {
  return withStorage(() => del(id, records()));
}
