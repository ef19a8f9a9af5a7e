// A learner's work, as it lies on the steps of one outline.
import { readRegister } from '../library/register.ts';
import {
  FIRST_LEARNER,
  hasEdits,
  listWork,
  readVersions,
  type Edits,
  type Mode,
  type Owner,
  type Version,
  type WorkKey,
} from '../library/work.ts';
import type { ContentsEntry, TutorialSource } from '../render/tutorial.ts';
import { answerTo } from './exercise.ts';

export const MODES = ['do', 'try'] as const;

export type Steps = Pick<TutorialSource, 'tutorial' | 'contents'>;

export function ownerOf({ tutorial }: Steps): Owner {
  return [tutorial, FIRST_LEARNER];
}

/** A template and its solution are one thing to do, but each has files of its own to try. */
export function workKey(steps: Steps, index: number, mode: Mode): WorkKey {
  const { contents } = steps;
  const entry = mode === 'do' ? answerTo(contents, index) : (contents[index] as ContentsEntry);
  return [...ownerOf(steps), entry.id, mode];
}

/** What the learner wrote in the step before this one, if anything. */
export async function earlierEdits(steps: Steps, index: number): Promise<Edits | null> {
  const { contents } = steps;
  const stepAt = (at: number): string => workKey(steps, at, 'do')[2];
  let before = index - 1;
  // A section that this step begins is not a step before it.
  while (before >= 0 && (contents[before]?.size || stepAt(before) === stepAt(index))) before--;
  if (before < 0) return null;
  const holds = ({ number }: ContentsEntry, at: number): boolean =>
    `${contents[at]?.number}.`.startsWith(`${number}.`);
  // A section that ends with that step may have been done as a whole.
  const ending = contents.filter((entry) => holds(entry, before) && !holds(entry, index)).reverse();
  for (const entry of ending) {
    for (const mode of MODES) {
      const [latest] = await readVersions(workKey(steps, contents.indexOf(entry), mode));
      if (latest && hasEdits(latest)) return latest.edits;
    }
  }
  return null;
}

export interface SetAside {
  key: WorkKey;
  /** The step's, as it was. Empty where that is not known. */
  title: string;
  version: Version;
}

/** The work that no step of this outline opens. */
export async function setAsideWork(steps: Steps): Promise<SetAside[]> {
  const all = await listWork(ownerOf(steps));
  if (all.length === 0) return [];
  const opened = new Set(
    steps.contents.flatMap((_, index) => MODES.map((mode) => workKey(steps, index, mode).join())),
  );
  const strays = all.filter((key) => !opened.has(key.join()));
  const known = strays.length > 0 ? (await readRegister(steps.tutorial)).steps : [];
  const setAside: SetAside[] = [];
  for (const key of strays) {
    const version = (await readVersions(key)).find(hasEdits);
    const title = version?.title || known.find(({ id }) => id === key[2])?.title;
    if (version) setAside.push({ key, title: title ?? '', version });
  }
  return setAside;
}
