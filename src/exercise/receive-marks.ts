// A file of marks, stored with the work of the learner whom it is for.
import { shortDigest } from '../base/digest.ts';
import { replaceStepMarks, type StepMark } from '../library/marks.ts';
import { idsByAlias, readRegister, registeredTutorials } from '../library/register.ts';
import { findByTitles, idByTitle } from './hand-in/by-title.ts';
import type { MarkedStep, Marks } from './marks.ts';

export interface MarkedLesson {
  tutorial: string;
  title: string;
  /** The ids of the steps that have a mark or a comment. */
  steps: string[];
  /** Set where later marks are here already, which stay. */
  isOlder: boolean;
}

async function tutorialWith(steps: readonly MarkedStep[]): Promise<string> {
  const titles = steps.map(({ title = '' }) => title);
  return (await findByTitles(titles, await registeredTutorials())).tutorial;
}

/** `learner` is an id on this device, whether or not anyone here has it yet. */
export async function receiveMarks(
  { made, lessons }: Marks,
  learner: string,
): Promise<MarkedLesson[]> {
  const received: MarkedLesson[] = [];
  for (const lesson of lessons) {
    const { title: lessonTitle, steps } = lesson;
    const tutorial = lesson.tutorial || (await tutorialWith(steps));
    const register = await readRegister(tutorial);
    const ids = idsByAlias(register);
    const marks = new Map<string, StepMark>();
    for (const { id, mark, comment, ...step } of steps) {
      const title = step.title ?? '';
      // A hand-in of format 1 or 2 had no ids.
      const idHere = ids.get(id) || id || idByTitle(register.steps, title) || shortDigest(title);
      if (mark.trim() || comment.trim()) marks.set(idHere, { title, mark, comment });
    }
    const isOlder = !(await replaceStepMarks([tutorial, learner], marks, made));
    received.push({ tutorial, title: lessonTitle ?? '', steps: [...marks.keys()], isOlder });
  }
  return received;
}
