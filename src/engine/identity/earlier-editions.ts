// Entries that turn out to be earlier editions of another.
import type { Job } from '../../base/job.ts';
import { replaceInClasses } from '../../library/classes.ts';
import { describe, readEntry, removeRepository, type LibraryEntry } from '../../library/library.ts';
import { tutorialOf } from '../../library/records.ts';
import { passOnReadings } from '../../library/register.ts';
import { mergeWork } from '../../library/tutorial-work.ts';
import { listUnpushed } from '../../library/unpushed-work.ts';
import { isEditionOf } from '../../outline/identity/same-tutorial.ts';
import type { Selection } from '../../outline/selection.ts';
import { readRange, readUsual } from '../read-range.ts';
import { identifySteps } from './step-ids.ts';

/** An entry of the library, as it was last read. */
export interface LastRead {
  id: string;
  selection: Selection;
}

/** False for one that cannot be read, such as an unfinished download. */
export async function noteSteps(
  { id, selection }: LastRead,
  job: Job,
  as?: LibraryEntry,
): Promise<boolean> {
  try {
    const entry = await readEntry(id);
    await identifySteps(entry, await readRange(entry, selection, null, job), as);
    return true;
  } catch {
    job.signal.throwIfAborted();
    return false;
  }
}

/** For entries that a pack no longer lists, and that have the title of `lesson`. The oldest comes first. */
export async function absorbEditions(
  lesson: LibraryEntry,
  earlier: readonly LastRead[],
  job: Job,
): Promise<void> {
  const tutorial = tutorialOf(lesson.origin);
  for (const edition of earlier) {
    const entry = await readEntry(edition.id).catch(() => null);
    if (!entry) continue;
    // Packs of formats 1 and 2 had no ids. Another id may mean another lesson, or an author on another device.
    const hasId = entry.origin.tutorial !== undefined;
    if (hasId && !(await hasMostOf(lesson, entry, job))) continue;
    if (!(await noteSteps(edition, job, lesson))) continue;
    await mergeWork(tutorialOf(entry.origin), tutorial);
    // Its links name no title, so its record stays to lead them to the lesson.
    if (hasId) await describe(entry, { tutorial });
    else await retire(entry, tutorial, job);
  }
}

async function hasMostOf(newer: LibraryEntry, older: LibraryEntry, job: Job): Promise<boolean> {
  const [was, is] = [await readUsual(older, job), await readUsual(newer, job)];
  return was !== null && is !== null && isEditionOf(was, is);
}

/** For an import that its user knows to be a new edition, though it is too different to show it. */
export async function takeAsEdition(id: string, earlier: LastRead, job: Job): Promise<void> {
  const [entry, older] = [await readEntry(id), await readEntry(earlier.id)];
  const tutorial = tutorialOf(older.origin);
  await noteSteps(earlier, job);
  await passOnReadings(tutorial, older.id, id);
  await mergeWork(tutorialOf(entry.origin), tutorial);
  await describe(entry, { tutorial });
  await replaceInClasses(older.id, id);
  await retire(older, tutorial, job);
}

/** It stays in the library if it has edits or branches that are nowhere else. */
async function retire(entry: LibraryEntry, tutorial: string, job: Job): Promise<void> {
  if ((await listUnpushed(entry.id, job)).length > 0) await describe(entry, { tutorial });
  else await removeRepository(entry.id);
}
