import type { Job } from '../base/job.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { NumberedStep } from '../outline/outline.ts';
import { lessonBlocks } from '../render/blocks/lesson-blocks.ts';
import { findEntryPage } from './entry-page.ts';
import { runtimesOf } from './needed-runtimes.ts';

/** A longer history with a script in it is a project, whose snapshots few would want. */
const LONGEST_COURSE = 500;

/** Whether a reader is likely to want Result, and so every step's files. */
export async function isWorthRunning(
  objects: ObjectStore,
  steps: readonly NumberedStep[],
  job: Job,
): Promise<boolean> {
  const isCourse = steps.length <= LONGEST_COURSE;
  if (isCourse && (await runtimesOf(objects, steps.slice(-1), job)).length > 0) return true;
  for (const step of steps.toReversed()) {
    if (await findEntryPage(objects, step.after)) return true;
    if ((await lessonBlocks(step)).length > 0) return true;
    await job.step();
  }
  return false;
}
