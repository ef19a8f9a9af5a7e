import { toHex, utf8 } from '../base/bytes.ts';
import { TreeringError } from '../base/errors.ts';
import { isBlockedStorage } from '../base/storage-error.ts';
import { deleteDisk, memoryDisk, openDisk, type Disk } from '../git/disk.ts';
import { sha1 } from '../git/hash.ts';
import { Repository } from '../git/repository.ts';
import { forgetDraftedSteps } from './drafted-steps.ts';
import { deleteDrafts } from './drafts.ts';
import {
  deleteRecord,
  listRecords,
  readRecord,
  writeRecord,
  type LibraryRecord,
  type Origin,
} from './records.ts';
import { asPartialCopy } from './source.ts';
import { deleteTyping, NO_ENTRY } from './typing.ts';

export interface LibraryEntry {
  id: string;
  origin: Origin;
  repository: Repository;
  /** False when the browser allows no storage, and the repository lives in memory alone. */
  isStored: boolean;
}

/** Only the repository in use is kept open, because its packs are in memory. */
let inUse: LibraryEntry | undefined;
/** One that has been left may still be arriving, or be about to. Nothing else keeps it in memory. */
const opened = new Map<string, WeakRef<LibraryEntry>>();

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

function newEntry(id: string, origin: Origin, isStored: boolean): LibraryEntry {
  const disk = isStored ? listedDisk(id, origin) : memoryDisk();
  const repository = new Repository(disk, () => noteUse(entry));
  const entry: LibraryEntry = { id, origin, repository, isStored };
  opened.set(id, new WeakRef(entry));
  return entry;
}

/** The one in use, or a partial copy that may still be at work. */
function liveEntry(id: string): LibraryEntry | undefined {
  const entry = inUse?.id === id ? inUse : opened.get(id)?.deref();
  if (entry?.repository.copy?.isClosed) return undefined;
  return entry === inUse || entry?.repository.manifest.partial ? entry : undefined;
}

/** Makes a repository the one in use. It is empty if it has not been stored yet. */
async function open(origin: Origin): Promise<LibraryEntry> {
  const id = await idOf(origin);
  let record: LibraryRecord | undefined;
  let isStored = true;
  try {
    record = await readRecord(id);
  } catch (error) {
    if (!isBlockedStorage(error)) throw error;
    isStored = false;
  }
  const isUnlisted = isStored && !record;
  const live = isUnlisted ? undefined : liveEntry(id);
  // Only its record knows the name and the remote of an import.
  const entry = live ?? newEntry(id, record?.kind === 'import' ? record : origin, isStored);
  inUse = entry;
  if (record?.kind === 'import') entry.origin = record;
  if (record) await load(entry.repository, record);
  return entry;
}

async function load(repository: Repository, origin: Origin | undefined): Promise<void> {
  await repository.load();
  if (origin && repository.manifest.partial) asPartialCopy(repository, origin.url);
}

/** Failing to note this, as on a full disk, is no reason not to read. */
async function noteUse({ id, origin, repository, isStored }: LibraryEntry): Promise<void> {
  if (!isStored) return;
  // Another tab may have renamed it.
  const renamed = origin.kind === 'import' ? await readRecord(id).catch(() => null) : null;
  await writeRecord(
    id,
    renamed ?? origin,
    sizeOf(repository),
    Boolean(repository.manifest.partial),
  ).catch(() => {});
}

function sizeOf({ packs }: Repository): number {
  return packs.reduce((sum, { pack, index }) => sum + pack.length + index.length, 0);
}

export async function rename(entry: LibraryEntry, name: string): Promise<void> {
  const origin = { ...entry.origin, name };
  if (entry.isStored) await writeRecord(entry.id, origin, sizeOf(entry.repository));
  entry.origin = origin;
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
  const record = await readRecord(id);
  const entry = liveEntry(id) ?? (record && newEntry(id, record, true));
  const repository = entry?.repository ?? new Repository(openDisk(id));
  await load(repository, record);
  return repository;
}

/** As `readRepository`, with what the library knows of it. */
export async function readEntry(id: string): Promise<LibraryEntry> {
  const current = inUse?.id === id ? inUse : undefined;
  const repository = await readRepository(id);
  if (current) return current;
  const origin = await readRecord(id);
  if (!origin) {
    const hint = 'Reload the page, and choose again.';
    throw new TreeringError('missing-repository', 'That is no longer in the library.', hint);
  }
  return { id, origin, repository, isStored: true };
}

/** The data goes first: a record without data is only an unfinished download. */
export async function removeRepository(id: string): Promise<void> {
  const live = liveEntry(id);
  if (inUse?.id === id) inUse = undefined;
  await live?.repository.copy?.close();
  await deleteDisk(id);
  await deleteDrafts(id);
  await forgetDraftedSteps(id);
  await deleteTyping(id);
  await deleteRecord(id);
  if ((await listRecords()).length === 0) await deleteTyping(NO_ENTRY);
}
