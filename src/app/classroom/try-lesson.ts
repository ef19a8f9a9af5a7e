import type { Job } from '../../base/job.ts';
import { tryAhead, type TriedSteps } from '../../exercise/check/try-ahead.ts';
import type { ClassLesson } from '../../library/classes.ts';
import type { Ask } from '../engine-client/task.svelte.ts';
import { withCheckTools } from '../result/with-check-tools.ts';
import { openClassLesson } from './open-class-lesson.ts';

/** Runs a lesson's checks and tests on the teacher's own answers, before those are left out. */
export async function tryLesson(lesson: ClassLesson, job: Job, ask: Ask): Promise<TriedSteps> {
  const source = await openClassLesson(lesson, ask);
  const { snapshots } = source;
  if (!snapshots) return {};
  return withCheckTools(job.signal, (tools) => tryAhead(source, snapshots, tools, job));
}
