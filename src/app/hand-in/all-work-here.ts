import type { ToHandIn } from '../../exercise/hand-in/gather.ts';
import { currentLearner } from '../../library/learners.ts';
import { listRecords, tutorialOf } from '../../library/records.ts';
import { tutorialsWorkedOn } from '../../library/tutorial-work.ts';
import { t } from '../../messages/messages.ts';
import { lastPlace } from '../routing/places.ts';

/** Every lesson that the learner at the device has worked on, in whichever class, without its own files. */
export async function allWorkHere(): Promise<ToHandIn> {
  const titles = new Map(
    (await listRecords()).map((each) => [tutorialOf(each), lastPlace(each).title]),
  );
  const tutorials = [...(await tutorialsWorkedOn(currentLearner().id))];
  const lessons = tutorials.map((tutorial) => ({
    tutorial,
    title: titles.get(tutorial) ?? t('Lesson'),
  }));
  return { title: t('Lessons'), lessons };
}
