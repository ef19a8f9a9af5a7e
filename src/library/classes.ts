// A teacher's classes: what each is given, and in what order.
import { randomId } from '../base/digest.ts';
import { changing, entries, get, put, remove } from './database.ts';
import type { Answers } from './edition.ts';
import { FORMAT, refuseNewer } from './format.ts';

export interface ClassLesson {
  /** Its entry in the library. */
  id: string;
  /** The tutorial's id, under which learners' work and hand-ins are kept. */
  tutorial: string;
  title: string;
  /** The address at which the teacher reads it. With `draft`, their edits are part of it. */
  address: Record<string, string>;
  /** The ids of steps whose code is handed out even when answers are left out. */
  givenSteps?: string[];
  /** The ids of steps whose text is handed out unchanged, though it shows an answer. */
  keptTexts?: string[];
}

export interface Class {
  id: string;
  name: string;
  /** In the teacher's order. */
  lessons: ClassLesson[];
  answers: Answers;
  /** The language of the learners' interface. If absent, each learner's own is used. */
  language?: string;
  /** How it was last handed out. */
  sentAs?: 'pack' | 'file';
  /** When it was last stored. */
  changed?: number;
}

type StoredClass = Class & { format: number; changed: number };

export function newClass(): Class {
  return { id: randomId(), name: '', lessons: [], answers: 'request' };
}

/** The one that was changed last comes first. */
export async function listClasses(): Promise<Class[]> {
  const stored = await entries<string, StoredClass>('classes');
  return stored.map(([, each]) => refuseNewer(each)).sort((a, b) => b.changed - a.changed);
}

export async function readClass(id: string): Promise<Class | undefined> {
  return refuseNewer(await get<StoredClass>('classes', id));
}

export function writeClass(written: Class): Promise<void> {
  return put('classes', [written.id, { ...written, format: FORMAT, changed: Date.now() }]);
}

export function deleteClass(id: string): Promise<void> {
  return remove('classes', id);
}

/** Makes every class use `successor`, a later edition of a lesson, in place of `entry`. */
export function replaceInClasses(entry: string, successor: string): Promise<void> {
  return changing('classes', async (classes) => {
    for (const each of (await classes.getAll()) as StoredClass[]) {
      if (each.lessons.some(({ id }) => id === successor)) continue;
      const lessons = each.lessons.map((lesson) =>
        lesson.id === entry ? { ...lesson, id: successor } : lesson,
      );
      await classes.put({ ...each, lessons }, each.id);
    }
  });
}

/** Removes a library entry from every class. A received class is deleted with its last lesson. */
export async function takeOutOfClasses(entry: string): Promise<void> {
  for (const name of ['classes', 'received'] as const) {
    await changing(name, async (classes) => {
      for (const each of (await classes.getAll()) as { id: string; lessons: { id: string }[] }[]) {
        const lessons = each.lessons.filter(({ id }) => id !== entry);
        if (name === 'received' && lessons.length === 0) await classes.delete(each.id);
        else await classes.put({ ...each, lessons }, each.id);
      }
    });
  }
}
