import { TreeringError } from '../base/errors.ts';
import { isBlockedStorage } from '../base/storage-error.ts';
import { deleteDisk, memoryDisk, openDisk, type Disk } from '../git/disk.ts';
import { Repository } from '../git/repository.ts';
import { message } from '../messages/messages.ts';
import { takeOutOfClasses } from './classes.ts';
import { deleteDrafts } from './drafts.ts';
import { readEdition } from './edition.ts';
import {
  changeRecord,
  deleteRecord,
  idOf,
  listRecords,
  readRecord,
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
/**
 * Every opened entry, held weakly, so that one which is still downloading is reused if it is opened
 * again.
 */
const opened = new Map<string, WeakRef<LibraryEntry>>();

/** Lists a repository before its first byte is stored, so that no data is ever left unlisted. */
function listedDisk(id: string, origin: Origin): Disk {
  const disk = openDisk(id);
  return {
    ...disk,
    async write(name, content) {
      if (!(await readRecord(id))) await changeRecord(origin, {});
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

/**
 * The entry in memory with this id: the one in use, or a partial copy that may still be
 * downloading.
 */
function liveEntry(id: string): LibraryEntry | undefined {
  const entry = inUse?.id === id ? inUse : opened.get(id)?.deref();
  if (entry?.repository.copy?.isClosed) return undefined;
  return entry === inUse || entry?.repository.manifest.partial ? entry : undefined;
}

/** Makes a repository the one in use. It is empty if it has not been stored yet. */
async function open(origin: Origin): Promise<LibraryEntry> {
  const id = idOf(origin);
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
  const entry = live ?? newEntry(id, origin, isStored);
  inUse = entry;
  // Prefer the URL as it was just typed. An import has none, so it keeps the one in its record.
  if (record) entry.origin = { ...record, url: origin.url || record.url };
  if (record) await load(entry.repository, entry.origin);
  return entry;
}

async function load(repository: Repository, origin: Origin | undefined): Promise<void> {
  await repository.load();
  if (origin && repository.manifest.partial) asPartialCopy(repository, origin.url);
}

/** Updates the entry's record. A failure, as on a full disk, is ignored so that reading can go on. */
async function noteUse(entry: LibraryEntry): Promise<void> {
  const { repository } = entry;
  const fromEdition = await takenFromEdition(entry);
  entry.origin = { ...entry.origin, ...fromEdition };
  const state = { size: sizeOf(repository), isPartial: Boolean(repository.manifest.partial) };
  await describe(entry, { ...fromEdition, ...state, url: entry.origin.url }).catch(() => {});
}

/**
 * The name and tutorial id from a new edition. They are taken only once, so that a later rename is
 * kept.
 */
async function takenFromEdition({ origin, repository }: LibraryEntry): Promise<Partial<Origin>> {
  const { edition: id } = repository.manifest;
  if (id === origin.edition) return {};
  // An unreadable edition is reported later, when its steps are read.
  const edition = await readEdition(repository).catch(() => null);
  if (!edition) return {};
  // A hand-in is about a tutorial, and is no edition of it.
  const tutorial = edition.kind === 'hand-in' ? {} : { tutorial: edition.tutorial };
  return {
    edition: id,
    name: edition.title,
    lacksAnswers: edition.answers === 'none',
    ...tutorial,
  };
}

function sizeOf({ packs }: Repository): number {
  return packs.reduce((sum, { pack, index }) => sum + pack.length + index.length, 0);
}

/** Changes what the library knows of an entry, such as its name. */
export async function describe(entry: LibraryEntry, change: Partial<LibraryRecord>): Promise<void> {
  if (entry.isStored) entry.origin = await changeRecord(entry.origin, change);
  else entry.origin = { ...entry.origin, ...change };
}

/**
 * Opens a repository from the library. If it is not there, or with `again`, `fill` downloads it. A
 * failed first download leaves nothing behind.
 */
export async function fillRepository(
  origin: Origin,
  fill: (repository: Repository) => Promise<void>,
  { again = false } = {},
): Promise<LibraryEntry> {
  const current = await open(origin);
  const { id, repository, isStored } = current;
  try {
    if (repository.isEmpty || again) await fill(repository);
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
    const hint = message('Reload the page, and choose again.');
    throw new TreeringError(
      'missing-repository',
      message('That is no longer in the library.'),
      hint,
    );
  }
  return { id, origin, repository, isStored: true };
}

/** Deletes the record last, so that an interrupted removal leaves no unlisted data. */
export async function removeRepository(id: string): Promise<void> {
  const live = liveEntry(id);
  if (inUse?.id === id) inUse = undefined;
  await live?.repository.copy?.close();
  await deleteDisk(id);
  await deleteDrafts(id);
  await deleteTyping(id);
  await takeOutOfClasses(id);
  await deleteRecord(id);
  if ((await listRecords()).length === 0) await deleteTyping(NO_ENTRY);
}
