// Imports a class file, or a whole classroom pack, which holds one.
import { shortDigest } from '../base/digest.ts';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { storedByNewerVersion } from '../base/storage-error.ts';
import { isText, listOf, optional, withFields, isTime } from '../exercise/shapes.ts';
import { parseBundle } from '../git/bundle.ts';
import { storeArrived, type Arrived } from '../library/arrived.ts';
import { readEdition } from '../library/edition.ts';
import type { Folder } from '../library/import/given-files.ts';
import { takeIn } from '../library/import/import-files.ts';
import {
  readReceived,
  RECEIVED,
  writeReceived,
  type ReceivedClass,
  type ReceivedLesson,
} from '../library/received-classes.ts';
import { message } from '../messages/messages.ts';
import { CLASSROOM_FILE, findClassFile, type Classroom } from '../publish/classroom/format.ts';
import { describeLesson } from '../publish/classroom/write-lessons.ts';
import { readRange } from './read-range.ts';

export interface Received extends ReceivedClass {
  /**
   * Set if this class was imported before: 'kept' if the stored one is newer than this file, or
   * else 'replaced'.
   */
  earlier?: 'replaced' | 'kept';
}

const isListing = withFields({
  id: optional(isText),
  title: isText,
  language: optional(isText),
  made: optional(isTime),
  lessons: listOf(withFields({ address: withFields({ repo: isText }) })),
});

function damaged(): TreeringError {
  return new TreeringError(
    'corrupt',
    message('This class file is damaged, or a lesson is missing from it. Nothing was changed.'),
    message('Ask your teacher for a new one.'),
  );
}

async function readListing(folder: Folder, path: string): Promise<Classroom> {
  const text = new TextDecoder().decode((await folder.read([path])).get(path));
  let listing: Classroom;
  try {
    listing = JSON.parse(text) as Classroom;
  } catch {
    throw damaged();
  }
  if (listing?.format > 1) throw storedByNewerVersion();
  if (!isListing(listing) || listing.lessons.length === 0) throw damaged();
  return listing;
}

/**
 * Returns null if the folder holds no class. Every lesson is checked before any is stored, so a
 * damaged file changes nothing.
 */
export async function receiveClass(folder: Folder, job: Job): Promise<Received | null> {
  const root = findClassFile(folder.paths);
  if (root === undefined) return null;
  const listing = await readListing(folder, root + CLASSROOM_FILE);
  const id = shortDigest(listing.id ?? listing.title);
  const made = listing.made ?? 0;
  // If the browser allows no storage, the write below reports it.
  const earlier = await readReceived(id).catch(() => undefined);
  if (earlier && made > 0 && earlier.made > made) return { ...earlier, earlier: 'kept' };

  const checked: { arrived: Arrived; lesson: Omit<ReceivedLesson, 'id'> }[] = [];
  for (const { address } of listing.lessons) {
    const name = address.repo.replace(/^\.\//, '');
    const bytes = (await folder.read([root + name])).get(root + name);
    if (!bytes) throw damaged();
    const taken = await takeIn({ name, delivery: parseBundle(bytes) }, job);
    const edition = await readEdition(taken.repository);
    if (edition?.kind !== 'lesson') throw damaged();
    const key = RECEIVED + shortDigest(id + name);
    const arrived = { ...taken, origin: { ...taken.origin, key, name: edition.title } };
    const { outline } = await readRange(arrived, {}, null, job);
    const lesson = { ...describeLesson(edition.title, outline, edition), address: { repo: key } };
    checked.push({ arrived, lesson });
  }
  const lessons: ReceivedLesson[] = [];
  for (const { arrived, lesson } of checked)
    lessons.push({ ...lesson, id: (await storeArrived(arrived, arrived.origin, job)).id });
  const received = { id, title: listing.title, language: listing.language, made, lessons };
  await writeReceived(received);
  return { ...received, earlier: earlier && 'replaced' };
}
