// A hand-in of format 1 or 2 has no ids, but the table needs them.
import { shortDigest } from '../../base/digest.ts';
import type { HandIn } from '../hand-in/hand-in.ts';

const STAND_IN = 'stand-in:';

export function standInFor(text: string): string {
  return STAND_IN + shortDigest(text);
}

/** A name does not tell whether two files are one learner's, so each such file gets a row of its own. */
export function withStandInIds(handIn: HandIn): HandIn {
  const { learner, lessons } = handIn;
  return {
    ...handIn,
    learner: { id: learner.id || standInFor(JSON.stringify(handIn)), name: learner.name },
    lessons: lessons.map((lesson) => ({
      ...lesson,
      tutorial: lesson.tutorial || standInFor(lesson.title),
      steps: lesson.steps.map((step) => ({ ...step, id: step.id || standInFor(step.title) })),
    })),
  };
}

export function asHandedIn(id: string): string {
  return id.startsWith(STAND_IN) ? '' : id;
}
