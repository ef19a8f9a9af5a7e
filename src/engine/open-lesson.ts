import type { Job } from '../base/job.ts';
import type { LessonChoice } from '../publish/classroom/write-lessons.ts';
import { useEncodings } from './encodings.ts';
import { identifySteps } from './identity/step-ids.ts';
import { readChoice, type LessonSetting } from './packed-lesson.ts';
import { TutorialSession } from './tutorial-session.ts';

/** A class's lesson, without making its repository the one in use. */
export async function openLesson(
  choice: LessonChoice,
  setting: LessonSetting,
  job: Job,
): Promise<TutorialSession> {
  const { entry, selected } = await readChoice(choice, setting, job);
  await useEncodings(entry, choice.encodings);
  return new TutorialSession(entry, selected, await identifySteps(entry, selected));
}
