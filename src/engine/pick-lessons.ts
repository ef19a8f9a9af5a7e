// Some lessons of a course, as a lesson of the teacher's own.
import { randomId } from '../base/digest.ts';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import type { LibraryEntry } from '../library/library.ts';
import { LESSON } from '../library/repo-address.ts';
import { message } from '../messages/messages.ts';
import { lessonsOf, picked } from '../outline/kept-set/lessons.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { bundleOfSet } from '../publish/outgoing/set.ts';
import { contentsEntry } from '../render/step-heading.ts';
import type { ContentsEntry } from '../render/tutorial.ts';
import { importHistory } from './importing.ts';

export type Pickable = Omit<ContentsEntry, 'id'>;

export function lessonsToPick({ outline }: Selected): Pickable[] {
  return numberSteps(lessonsOf(outline.steps)).map(contentsEntry);
}

/** It arrives as a downloaded copy of a lesson does. Returns what stands for it in the address. */
export async function pickLessons(
  course: LibraryEntry,
  selected: Selected,
  { title, numbers }: { title: string; numbers: readonly string[] },
  job: Job,
): Promise<string> {
  if (picked(lessonsOf(selected.outline.steps), new Set(numbers)).length === 0)
    throw new TreeringError(
      'not-included',
      message('No lesson is ticked.'),
      message('Tick one or more.'),
    );
  const branch = 'main';
  const bundle = await bundleOfSet(course, selected, { branch, numbers }, job);
  const file = await bundle.write(job, {
    kind: 'copy',
    title,
    tutorial: randomId(),
    register: randomId(),
    steps: [],
    address: { to: branch, structure: 'exercises' },
    lesson: { key: LESSON + randomId(), lineage: Object.values(bundle.refs) },
  });
  return importHistory([{ path: 'lessons.bundle', file }], job);
}
