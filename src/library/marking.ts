// What a teacher keeps for marking: hand-ins, verdicts and marks. None of it is an entry of the library.
import { changing, entries, keys, put, remove, startingWith } from './database.ts';
import { FORMAT, refuseNewer } from './format.ts';
import { tellOtherTabs } from './tabs.ts';

/** One lesson of a hand-in. Only the newest is kept for each learner and lesson. */
export interface Received<Lesson> {
  learner: { id: string; name: string };
  /** When the file was made, in milliseconds since 1970. */
  made: number;
  /** Empty where the lesson was not given to them as part of a class. */
  className: string;
  /** The file's path, as it was dropped. */
  file: string;
  lesson: Lesson;
}

export type MarkKey = [learner: string, tutorial: string, step: string];

export interface Mark {
  mark: string;
  comment: string;
  /** The digest of the answer that it was given for. */
  answer: string;
}

export type VerdictKey = [tutorial: string, step: string, answer: string];

export interface KeptVerdict<Verdict> {
  /** The digest of the step as it was when the answer was judged. */
  stamp: string;
  verdict: Verdict;
}

const BY_LEARNER = ['handIns', 'givenMarks', 'rowNames'] as const;

async function all<Key, Value>(
  name: (typeof BY_LEARNER)[number] | 'verdicts',
): Promise<[Key, Value][]> {
  const stored = await entries<Key, Value & { format: number }>(name);
  return stored.map(([key, value]) => [key, refuseNewer(value)]);
}

export async function listReceived<Lesson>(): Promise<Received<Lesson>[]> {
  return (await all<string[], Received<Lesson>>('handIns')).map(([, received]) => received);
}

export async function hasReceived(): Promise<boolean> {
  return (await keys('handIns')).length > 0;
}

/** Stores each lesson unless `isOlder` than the one that is there. Returns how many it stored. */
export function keepReceived<Lesson extends { tutorial: string }>(
  lessons: readonly Received<Lesson>[],
  isOlder: (one: Received<Lesson>, other: Received<Lesson>) => boolean,
): Promise<number> {
  return changing('handIns', async (store) => {
    let stored = 0;
    for (const received of lessons) {
      const key = [received.learner.id, received.lesson.tutorial];
      const there = refuseNewer(await store.get(key)) as Received<Lesson> | undefined;
      if (there && isOlder(received, there)) continue;
      await store.put({ ...received, format: FORMAT }, key);
      stored++;
    }
    return stored;
  });
}

/** Their hand-ins go last, so that a removal that is interrupted can be done again. */
export async function removeRows(learners: readonly string[]): Promise<void> {
  for (const name of [...BY_LEARNER].reverse())
    await remove(name, ...learners.map((learner) => startingWith(learner)));
}

export function listMarks(): Promise<[MarkKey, Mark][]> {
  return all('givenMarks');
}

export async function writeMark(key: MarkKey, mark: Mark): Promise<void> {
  await put('givenMarks', [key, { ...mark, format: FORMAT }]);
  tellOtherTabs({ kind: 'given-marks', id: '' });
}

/** What the teacher has said of a learner. */
export interface RowNote {
  /** The name that the teacher gave. Empty to use the learner's own. */
  name?: string;
  /** The id of the learner who is the same person, and whose row they are in. */
  sameAs?: string;
}

/** By the learners' ids. */
export async function listRowNotes(): Promise<Map<string, RowNote>> {
  const stored = await all<[string], RowNote>('rowNames');
  return new Map(stored.map(([[learner], note]) => [learner, note]));
}

export function changeRowNotes(learners: readonly string[], change: RowNote): Promise<void> {
  return changing('rowNames', async (store) => {
    for (const learner of learners) {
      const before = refuseNewer(await store.get([learner])) as RowNote | undefined;
      await store.put({ ...before, ...change, format: FORMAT }, [learner]);
    }
  });
}

export function listVerdicts<Verdict>(): Promise<[VerdictKey, KeptVerdict<Verdict>][]> {
  return all('verdicts');
}

export function writeVerdict<Verdict>(key: VerdictKey, kept: KeptVerdict<Verdict>): Promise<void> {
  return put('verdicts', [key, { ...kept, format: FORMAT }]);
}

export function removeVerdicts(unwanted: readonly VerdictKey[]): Promise<void> {
  return remove('verdicts', ...unwanted);
}
