// The lessons that the table has columns for, as this device has them.
import { BUILD } from '../../base/build.ts';
import { toProblem } from '../../base/errors.ts';
import { AnswerKey } from '../../exercise/marking/answer-key.ts';
import type { ReceivedLesson } from '../../exercise/marking/receive.ts';
import type { Lesson } from '../../exercise/marking/sheet.ts';
import type { ClassLesson } from '../../library/classes.ts';
import { listRecords } from '../../library/records.ts';
import { readRegister } from '../../library/register.ts';
import { nameOrder } from '../../messages/messages.ts';
import { givenToAll } from '../classroom/class-changes.ts';
import { readClasses } from '../classroom/class-plan.svelte.ts';
import { asClassLesson, openClassLesson } from '../classroom/open-class-lesson.ts';
import type { Ask } from '../engine-client/task.svelte.ts';

export interface OpenLessons {
  lessons: Lesson[];
  /** The entries of the library that they were read from. */
  entries: string[];
}

async function answerKeyOf(stored: ClassLesson, ask: Ask): Promise<AnswerKey | null> {
  const source = await openClassLesson(stored, ask);
  const register = await readRegister(source.tutorial);
  return source.snapshots && new AnswerKey(source, source.snapshots, register, BUILD);
}

/** All the lessons of each class that has handed something in, in the class's order, and then any others. */
export async function openLessons(
  received: readonly ReceivedLesson[],
  ask: Ask,
): Promise<OpenLessons> {
  const oldestFirst = [...received].sort(
    (a, b) => a.made - b.made || nameOrder(a.lesson.title, b.lesson.title),
  );
  const handedIn = new Map(oldestFirst.map(({ lesson }) => [lesson.tutorial, lesson]));
  const { classes } = await readClasses();
  const inClasses = classes
    .filter(({ lessons }) => lessons.some(({ tutorial }) => handedIn.has(tutorial)))
    .flatMap(({ lessons }) => lessons);
  const inLibrary = (await listRecords())
    .filter(({ size, lacksAnswers }) => size > 0 && !lacksAnswers)
    .map(asClassLesson);

  const opened: OpenLessons = { lessons: [], entries: [] };
  for (const tutorial of new Set([...inClasses.map((each) => each.tutorial), ...handedIn.keys()])) {
    const stored = [...inClasses, ...inLibrary].find((each) => each.tutorial === tutorial);
    const { title = '', address } = handedIn.get(tutorial) ?? {};
    const givenSteps = givenToAll(classes, tutorial);
    const lesson: Lesson = {
      tutorial,
      title: stored?.title ?? title,
      key: null,
      address,
      givenSteps,
    };
    opened.lessons.push(lesson);
    if (!stored) continue;
    opened.entries.push(stored.id);
    try {
      lesson.key = await answerKeyOf(stored, ask);
    } catch (error) {
      const problem = toProblem(error);
      if (problem.code === 'cancelled') throw error;
      lesson.fault = problem.message;
    }
  }
  return opened;
}
