// In the app: where a tutorial opens, and which lessons are handed in together.
import type { LessonToHandIn, ToHandIn } from '../../exercise/hand-in/gather.ts';
import { currentLearner } from '../../library/learners.ts';
import { hasOldWork } from '../../library/page/migrate-work.ts';
import { migrate } from '../../library/page/migrate.ts';
import { listReceived } from '../../library/received-classes.ts';
import { listRecords, readRecord, tutorialOf, type LibraryRecord } from '../../library/records.ts';
import { SAMPLE_TITLES } from '../../library/repo-address.ts';
import { listWork } from '../../library/work.ts';
import type { Classroom, Lesson } from '../../publish/classroom/format.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { classroom } from '../classroom/classroom.svelte.ts';
import { openClassLesson } from '../classroom/open-class-lesson.ts';
import { engine, runJob, surroundings } from '../engine-client/engine-client.ts';
import type { Ask } from '../engine-client/task.svelte.ts';
import type { Address } from '../routing/address.ts';
import { lastPlace } from '../routing/places.ts';

type Listing = Pick<Classroom, 'title' | 'lessons'>;
type LessonAddress = Partial<Address> & { repo: string };

const ask: Ask = (request) => runJob(request, new AbortController().signal);
const storedRecords = (): Promise<LibraryRecord[]> => listRecords().catch(() => []);

async function classesHere(): Promise<Listing[]> {
  await classroom.load();
  const received = await listReceived().catch(() => []);
  return [classroom.listing, ...received];
}

function recordOf(
  { address }: Lesson,
  records: readonly LibraryRecord[],
): LibraryRecord | undefined {
  const { href } = new URL(address.repo, location.href);
  return records.find(({ key, url }) => key === address.repo || url.split('?')[0] === href);
}

/** An older pack does not list it, but from format 3 on, a lesson's file is named after it. */
function tutorialIn(lesson: Lesson, records: readonly LibraryRecord[]): string {
  if (lesson.tutorial) return lesson.tutorial;
  const record = recordOf(lesson, records);
  return record ? tutorialOf(record) : (/[\da-f]{16}/.exec(lesson.address.repo)?.[0] ?? '');
}

/** Undefined where neither a class nor the library has the tutorial. */
export async function addressHere(tutorial: string): Promise<LessonAddress | undefined> {
  const records = await storedRecords();
  const lessons = (await classesHere()).flatMap((each) => each.lessons);
  const listed = lessons.find((lesson) => tutorialIn(lesson, records) === tutorial);
  if (listed) return listed.address;
  const record = records.find((each) => each.size > 0 && tutorialOf(each) === tutorial);
  return record && { ...lastPlace(record).address, view: '' };
}

export async function tutorialsHere(): Promise<string[]> {
  return (await storedRecords()).map(tutorialOf);
}

/** A learner who has carried on here may never have opened it. */
async function openLesson(lesson: Lesson): Promise<TutorialSource | undefined> {
  const { title, address } = lesson;
  if (!recordOf(lesson, await storedRecords())) {
    const asked = { repo: address.repo, to: '', from: '', listed: await classroom.listed(lesson) };
    await ask((port) => engine().open(asked, surroundings(), port));
  }
  const record = recordOf(lesson, await storedRecords());
  if (!record) return undefined;
  const tutorial = tutorialOf(record);
  const source = await openClassLesson({ id: record.id, tutorial, title, address }, ask);
  await migrate(source);
  return source;
}

/** For a lesson that anyone can open by its address. */
async function publicAddress(entry: string | undefined): Promise<LessonToHandIn['address']> {
  const record = entry ? await readRecord(entry).catch(() => undefined) : undefined;
  if (!record || record.kind === 'import') return undefined;
  if (SAMPLE_TITLES.has(record.key)) return { repo: record.key };
  const { to, from, structure } = lastPlace(record).address;
  return { repo: record.url.split('?')[0] ?? '', to, from, structure };
}

/** `open` is being read, and so need not be opened again. */
export async function classToHandIn(listing: Listing, open?: TutorialSource): Promise<ToHandIn> {
  const records = await storedRecords();
  // What formats 1 and 2 stored is found only once its lesson has been read.
  const mayHaveOldWork = await hasOldWork().catch(() => false);
  const lessons = new Map<string, LessonToHandIn>();
  for (const lesson of listing.lessons) {
    const listed = tutorialIn(lesson, records);
    const hasWork = mayHaveOldWork || (await listWork([listed, currentLearner().id])).length > 0;
    let source = open?.tutorial === listed ? open : undefined;
    // With no network, the work goes without the lesson's files.
    if (hasWork) source ??= await openLesson(lesson).catch(() => undefined);
    const tutorial = source?.tutorial ?? listed;
    const address = await publicAddress(source?.entry);
    lessons.set(tutorial, { tutorial, title: lesson.title, source, address });
  }
  const [only] = listing.lessons.length === 1 ? listing.lessons : [];
  return { title: listing.title || (only?.title ?? ''), lessons: [...lessons.values()] };
}

/** All the lessons of the class that this one is in, or else this one alone. */
export async function handedInWith(source: TutorialSource, title: string): Promise<ToHandIn> {
  const { tutorial, entry } = source;
  const records = await storedRecords();
  const classes = (await classesHere()).filter(({ lessons }) =>
    lessons.some((lesson) => tutorialIn(lesson, records) === tutorial),
  );
  // Two classes that share a computer may have the same lesson, but each has its own copy.
  const isOpen = (lesson: Lesson): boolean => recordOf(lesson, records)?.id === entry;
  const listing = classes.find(({ lessons }) => lessons.some(isOpen)) ?? classes[0];
  if (!listing)
    return { title, lessons: [{ tutorial, title, source, address: await publicAddress(entry) }] };
  const all = await classToHandIn(listing, source);
  return { ...all, title: all.title || title };
}
