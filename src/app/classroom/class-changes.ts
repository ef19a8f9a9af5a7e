// What a teacher does to a class, as functions from a class to a class.
import { newClass, type Class, type ClassLesson } from '../../library/classes.ts';
import { t } from '../../messages/messages.ts';

export const nameOf = ({ name }: Class): string => name.trim() || t('A class with no name');

/** Another class, which begins with the same lessons and choices. */
export function anotherLike({ lessons, answers, language }: Class, name: string): Class {
  return { ...newClass(), name, lessons, answers, language };
}

/** The class with its lessons' current titles, and without lessons that have left the library. */
export function asItStands(known: Class, library: readonly ClassLesson[]): Class {
  const lessons = known.lessons.flatMap((lesson) => {
    const stored = library.find(({ id }) => id === lesson.id);
    return stored ? { ...lesson, tutorial: stored.tutorial, title: stored.title } : [];
  });
  return { ...known, lessons };
}

/**
 * Adds a lesson at the end. If the class has it, or another edition of it, replaces that and keeps
 * its choices.
 */
export function withLesson(known: Class, lesson: ClassLesson): Class {
  const same =
    known.lessons.find(({ id }) => id === lesson.id) ??
    known.lessons.find(({ tutorial }) => tutorial === lesson.tutorial);
  if (!same) return { ...known, lessons: [...known.lessons, lesson] };
  const address = { ...lesson.address, draft: same.address.draft ?? '' };
  const renewed = { ...same, ...lesson, address };
  return { ...known, lessons: known.lessons.map((each) => (each === same ? renewed : each)) };
}

export function withoutLesson(known: Class, id: string): Class {
  return { ...known, lessons: known.lessons.filter((lesson) => lesson.id !== id) };
}

export function withChange(known: Class, id: string, change: Partial<ClassLesson>): Class {
  const lessons = known.lessons.map((each) => (each.id === id ? { ...each, ...change } : each));
  return { ...known, lessons };
}

export function withMove(known: Class, from: number, to: number): Class {
  const lessons = [...known.lessons];
  lessons.splice(to, 0, ...lessons.splice(from, 1));
  return { ...known, lessons };
}

/** The ids of the steps that were handed out as starter code in every class that has this lesson. */
export function givenToAll(classes: readonly Class[], tutorial: string): string[] {
  const [first = [], ...others] = classes.flatMap(({ answers, lessons }) =>
    lessons
      .filter((lesson) => lesson.tutorial === tutorial)
      .map(({ givenSteps = [] }) => (answers === 'none' ? givenSteps : [])),
  );
  return first.filter((id) => others.every((given) => given.includes(id)));
}

/** The class that has the open lesson, or else the one that was used last. */
export function firstShown(classes: readonly Class[], current?: ClassLesson): Class {
  const has = ({ lessons }: Class): boolean =>
    lessons.some(({ tutorial }) => tutorial === current?.tutorial);
  return classes.find(has) ?? classes[0] ?? newClass();
}
