import { createStore, get, set, type UseStore } from 'idb-keyval';
import { toHex, utf8 } from '../base/bytes.ts';
import { storedByNewerVersion, withStorage } from '../base/storage-error.ts';
import { openDisk } from '../git/disk.ts';
import { sha1 } from '../git/hash.ts';
import { Repository } from '../git/repository.ts';

const FORMAT = 1;

/** Where a stored repository came from. */
export interface Origin {
  kind: 'git' | 'bundle';
  url: string;
  /** The same for every spelling of the address. */
  key: string;
  name: string;
}

export interface LibraryRecord extends Origin {
  format: number;
  id: string;
  size: number;
  lastUsed: number;
}

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore('treering-library', 'repositories'));

/** Only the repository in use is held, because its packs are in memory. */
let held: { id: string; repository: Repository } | undefined;

export async function idOf({ key }: Origin): Promise<string> {
  return toHex(await sha1(utf8(key))).slice(0, 16);
}

/** Empty when nothing is stored under this id. */
export async function loadRepository(id: string): Promise<Repository> {
  const record = await withStorage(() => get<LibraryRecord>(id, records()));
  if (record && record.format > FORMAT) throw storedByNewerVersion();
  if (held?.id !== id) held = { id, repository: new Repository(openDisk(id)) };
  const { repository } = held;
  await repository.load();
  return repository;
}

export async function noteUse(origin: Origin, repository: Repository): Promise<void> {
  const { kind, url, key, name } = origin;
  const id = await idOf(origin);
  const size = repository.packs.reduce(
    (sum, { pack, index }) => sum + pack.length + index.length,
    0,
  );
  const record: LibraryRecord = {
    format: FORMAT,
    id,
    kind,
    url,
    key,
    name,
    size,
    lastUsed: Date.now(),
  };
  await withStorage(() => set(id, record, records()));
}
