import { toHex, utf8 } from '../base/bytes.ts';
import { isBlockedStorage } from '../base/storage-error.ts';
import { deleteDisk, memoryDisk, openDisk, type Disk } from '../git/disk.ts';
import { sha1 } from '../git/hash.ts';
import { Repository } from '../git/repository.ts';
import { deleteDrafts } from './drafts.ts';
import { deleteRecord, readRecord, writeRecord, type Origin } from './records.ts';

export interface LibraryEntry {
  id: string;
  origin: Origin;
  repository: Repository;
  /** False when the browser allows no storage, and the repository lives in memory alone. */
  isStored: boolean;
}

/** Only the repository in use is kept open, because its packs are in memory. */
let inUse: LibraryEntry | undefined;

export async function idOf({ key }: Pick<Origin, 'key'>): Promise<string> {
  return toHex(await sha1(utf8(key))).slice(0, 16);
}

/** Lists a repository before its first byte is stored, so that no data is ever left unlisted. */
function listedDisk(id: string, origin: Origin): Disk {
  const disk = openDisk(id);
  return {
    ...disk,
    async write(name, content) {
      if (!(await readRecord(id))) await writeRecord(id, origin, 0);
      await disk.write(name, content);
    },
  };
}

async function open(given: Origin): Promise<LibraryEntry> {
  const id = await idOf(given);
  const record = await readRecord(id).catch((error) =>
    isBlockedStorage(error) ? null : Promise.reject(error),
  );
  if (inUse?.id !== id || record === undefined) {
    const origin = record?.kind === 'import' ? record : given;
    const noteSize = (repository: Repository): Promise<void> => noteUse({ ...fresh, repository });
    const disk = record === null ? memoryDisk() : listedDisk(id, origin);
    const fresh: LibraryEntry = {
      id,
      origin,
      repository: new Repository(disk, noteSize),
      isStored: record !== null,
    };
    inUse = fresh;
  }
  const current = inUse;
  if (record) await current.repository.load();
  return current;
}

/** Failing to note this, as on a full disk, is no reason not to read. */
async function noteUse({ id, origin, repository, isStored }: LibraryEntry): Promise<void> {
  const size = repository.packs.reduce(
    (sum, { pack, index }) => sum + pack.length + index.length,
    0,
  );
  if (isStored) await writeRecord(id, origin, size).catch(() => {});
}

/** A repository from the library. If it is not there, `fill` brings it in, or leaves no trace. */
export async function fillRepository(
  origin: Origin,
  fill: (repository: Repository) => Promise<void>,
): Promise<LibraryEntry> {
  const current = await open(origin);
  const { id, repository, isStored } = current;
  try {
    if (repository.isEmpty) await fill(repository);
    else await noteUse(current);
  } catch (error) {
    // Another tab may have finished the same download meanwhile.
    if (isStored && (await readRecord(id))?.size === 0 && (await readRepository(id)).isEmpty)
      await removeRepository(id);
    throw error;
  }
  return current;
}

/** A stored repository, without making it the one in use. */
export async function readRepository(id: string): Promise<Repository> {
  if (inUse?.id === id && !inUse.isStored) return inUse.repository;
  const repository = inUse?.id === id ? inUse.repository : new Repository(openDisk(id));
  await repository.load();
  return repository;
}

/** The data goes first: a record without data is only an unfinished download. */
export async function removeRepository(id: string): Promise<void> {
  if (inUse?.id === id) inUse = undefined;
  await deleteDisk(id);
  await deleteDrafts(id);
  await deleteRecord(id);
}
