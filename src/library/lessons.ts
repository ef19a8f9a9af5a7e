// A lesson is begun on this device, and lives in the editor's draft. Its repository has one commit, on
// no branch, which holds the files that it began with. That commit is never a part of what is saved.
import { randomId } from '../base/digest.ts';
import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { memoryDisk } from '../git/disk.ts';
import { editTree } from '../git/edit-tree.ts';
import { namelessHeaders } from '../git/nameless-headers.ts';
import { NewObjects } from '../git/new-objects.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { rawText } from '../git/raw-commit.ts';
import { Repository } from '../git/repository.ts';
import { ORIGIN } from '../git/refs.ts';
import { message } from '../messages/messages.ts';
import { storeArrived, type Arrived } from './arrived.ts';
import { deleteDraft, readDraft, versionOf, type DraftKey } from './drafts.ts';
import type { LibraryEntry } from './library.ts';
import type { Origin } from './records.ts';
import { LESSON, LESSON_START } from './repo-address.ts';
import { tellOtherTabs } from './tabs.ts';

const READING = message('Reading the files');

export interface Beginning {
  name: string;
  /** The first step's title, a blank line, and its prose. */
  message: string;
  files: ReadonlyMap<string, Uint8Array>;
}

export async function beginLesson(beginning: Beginning, job: Job): Promise<LibraryEntry> {
  const start = await startOfLesson(beginning, job);
  return storeArrived(start, start.origin, job);
}

export async function startOfLesson(
  { name, message, files }: Beginning,
  job: Job,
): Promise<Arrived> {
  const key = LESSON + randomId();
  const objects = new NewObjects();
  await objects.add({ type: 'tree', content: new Uint8Array() });
  const entries = new Map<string, { kind: 'file'; id: string }>();
  for (const [path, content] of files) {
    checkLimit('object', content.length);
    checkLimit('folderDepth', path.split('/').length - 1);
    entries.set(path, { kind: 'file', id: await objects.add({ type: 'blob', content }) });
    await job.step({ phase: READING, done: entries.size, total: files.size });
  }
  const trees = { tree: async () => [], add: objects.add.bind(objects) };
  const start = await objects.addCommit({
    tree: await editTree(trees, EMPTY_TREE, entries),
    parents: [],
    headers: namelessHeaders(new Date()),
    message: rawText(`${message}\n`),
  });
  const pack = await objects.toPack(job);
  const indexed = pack ? [pack] : [];
  const repository = new Repository(memoryDisk());
  await repository.update(indexed, () => ({ refs: { [`${ORIGIN}HEAD`]: start } }));
  return {
    origin: { kind: 'import', url: '', key, name },
    repository,
    delivery: { packs: [], indexed, refs: { HEAD: start } },
  };
}

const draftOf = ({ id }: LibraryEntry): DraftKey => [id, LESSON_START, ''];

export async function isEdited(lesson: LibraryEntry): Promise<boolean> {
  const draft = lesson.isStored ? await readDraft(draftOf(lesson)) : undefined;
  return draft !== undefined && draft.standing !== 'unedited';
}

/** A text that changes with every edit to a lesson. */
export async function lessonState(lesson: LibraryEntry): Promise<string> {
  const draft = (await isEdited(lesson)) ? await readDraft(draftOf(lesson)) : undefined;
  return [lesson.repository.refs[`${ORIGIN}HEAD`], versionOf(draft)].join();
}

/** Lets a lesson begin anew from `start`. The branches that it was saved as stay. */
export async function replaceLesson(
  start: Arrived,
  origin: Origin,
  job: Job,
): Promise<LibraryEntry> {
  const lesson = await storeArrived(start, origin, job);
  if (lesson.isStored) await deleteDraft(draftOf(lesson));
  tellOtherTabs({ kind: 'draft', id: lesson.id });
  return lesson;
}
