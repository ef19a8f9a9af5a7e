// Where a learner's work on each step is kept.
import { readWork, type Mode, type Work, type WorkKey } from '../library/work.ts';
import type { ContentsEntry } from '../render/tutorial.ts';
import { answerTo } from './exercise.ts';

export const MODES = ['do', 'try'] as const;

/** A template and its solution are one thing to do, but each has files of its own to try. */
export function workKey(contents: readonly ContentsEntry[], index: number, mode: Mode): WorkKey {
  const entry = mode === 'do' ? answerTo(contents, index) : (contents[index] as ContentsEntry);
  return [entry.id, mode];
}

export const hasEdits = (work: Work | undefined): work is Work =>
  work !== undefined && Object.keys(work.edits).length > 0;

/** What the learner wrote in the step before this one, if anything. */
export async function earlierEdits(
  contents: readonly ContentsEntry[],
  index: number,
): Promise<Work['edits'] | null> {
  const [own] = workKey(contents, index, 'do');
  let before = index - 1;
  // A section that this step begins is not a step before it.
  while (before >= 0 && (contents[before]?.size || workKey(contents, before, 'do')[0] === own))
    before--;
  if (before < 0) return null;
  const holds = ({ number }: ContentsEntry, at: number): boolean =>
    `${contents[at]?.number}.`.startsWith(`${number}.`);
  // A section that ends with that step may have been done as a whole.
  const ending = contents.filter((entry) => holds(entry, before) && !holds(entry, index)).reverse();
  const works = await readWork(
    ending.flatMap((entry) =>
      MODES.map((mode) => workKey(contents, contents.indexOf(entry), mode)),
    ),
  );
  return works.find(hasEdits)?.edits ?? null;
}
