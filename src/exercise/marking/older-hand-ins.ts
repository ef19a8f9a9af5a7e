// A hand-in of format 1 or 2 has no ids, but the table needs them.
import { shortDigest } from '../../base/digest.ts';
import { listRecords, tutorialOf } from '../../library/records.ts';
import { placedByTitle } from '../hand-in/by-title.ts';
import type { HandedInLesson, HandIn } from '../hand-in/hand-in.ts';

const STAND_IN = 'stand-in:';

/** A name does not tell whether two files are one learner's, so each such file gets a row of its own. */
export async function withIds(handIn: HandIn): Promise<HandIn> {
  const lessons: HandedInLesson[] = [];
  for (const lesson of handIn.lessons) {
    if (lesson.tutorial) lessons.push(lesson);
    else lessons.push(await placedByTitle(lesson, (await listRecords()).map(tutorialOf)));
  }
  const id = handIn.learner.id || STAND_IN + shortDigest(JSON.stringify(handIn));
  return { ...handIn, learner: { id, name: handIn.learner.name }, lessons };
}

export function asHandedIn({ id, name }: HandIn['learner']): HandIn['learner'] {
  return { id: id.startsWith(STAND_IN) ? '' : id, name };
}
