// Finds a learner's stored work for the steps of one outline.
import { currentLearner } from '../library/learners.ts';
import { readRegister } from '../library/register.ts';
import {
  hasEdits,
  listWork,
  readVersions,
  type Edits,
  type Mode,
  type Owner,
  type Version,
  type WorkKey,
} from '../library/work.ts';
import type { ContentsEntry, Snapshots, TutorialSource } from '../render/tutorial.ts';
import { isBlockPath } from './block-edits.ts';
import { answerTo } from './exercise.ts';
import { isAnswerPath } from './questions.ts';

export const MODES = ['do', 'try'] as const;

export interface Steps extends Pick<TutorialSource, 'tutorial' | 'contents'> {
  /**
   * A learner's id, the current one by default. Slow work sets it, so that a change of learner
   * cannot mix two people's work.
   */
  learner?: string;
}

export function ownerOf({ tutorial, learner }: Pick<Steps, 'tutorial' | 'learner'>): Owner {
  return [tutorial, learner ?? currentLearner().id];
}

/**
 * Where a step's work is stored. A template and its solution share a key for 'do', and have one
 * each for 'try'.
 */
export function workKey(steps: Steps, index: number, mode: Mode): WorkKey {
  const { contents } = steps;
  const entry = mode === 'do' ? answerTo(contents, index) : (contents[index] as ContentsEntry);
  return [...ownerOf(steps), entry.id, mode];
}

const staysWithStep = (path: string): boolean => isAnswerPath(path) || isBlockPath(path);

/**
 * What the learner wrote before this step: for each file, their latest text, unless the author has
 * changed that file in a step that they left out.
 */
export async function earlierEdits(
  steps: Steps,
  snapshots: Pick<Snapshots, 'files' | 'filesBefore'>,
  index: number,
): Promise<Edits | null> {
  const { contents } = steps;
  const written = new Set((await listWork(ownerOf(steps))).map((key) => key.join()));
  if (written.size === 0) return null;
  const own = answerTo(contents, index);
  // Carry nothing over from before an exercise that has its own starting files.
  const first = contents.slice(0, index + 1).findLastIndex(({ startsAfresh }) => startsAfresh);
  if (first === index) return null;
  const now = await snapshots.filesBefore(own.number);
  const carried: Edits = {};
  // Files that the learner added come only from their latest step, so that one they removed does
  // not come back.
  let isLatest = true;
  for (const at of finishedBefore(contents, index).filter((each) => each >= first)) {
    for (const mode of MODES) {
      const key = workKey(steps, at, mode);
      const [latest] = written.has(key.join()) && key[2] !== own.id ? await readVersions(key) : [];
      if (!latest || Object.keys(latest.edits).every(staysWithStep)) continue;
      const entry = mode === 'do' ? answerTo(contents, at) : (contents[at] as ContentsEntry);
      const then = await snapshots.files(entry.number);
      for (const [path, text] of Object.entries(latest.edits)) {
        const id = then.find((file) => file.path === path)?.id;
        const same = now.filter((file) => file.id === id);
        // A step between may have renamed it.
        const file =
          same.find((each) => each.path === path) ?? (same.length === 1 ? same[0] : null);
        if (file) carried[file.path] ??= text;
        const isOwn = !id && !staysWithStep(path) && !now.some((each) => each.path === path);
        if (isOwn && isLatest) carried[path] = text;
      }
      isLatest = false;
    }
  }
  return hasEdits({ edits: carried }) ? carried : null;
}

/**
 * The indexes of the steps before `index`, latest first. A section counts as coming after its last
 * step.
 */
function finishedBefore(contents: readonly ContentsEntry[], index: number): number[] {
  const holds = (section: number, at: number): boolean =>
    `${contents[at]?.number}.`.startsWith(`${contents[section]?.number}.`);
  const before = [...contents.keys()].slice(0, index).filter((at) => !holds(at, index));
  const endOf = (at: number): number => before.findLast((other) => holds(at, other)) ?? at;
  const ends = new Map(before.map((at) => [at, contents[at]?.size ? endOf(at) : at]));
  return before.sort((a, b) => (ends.get(b) ?? 0) - (ends.get(a) ?? 0) || b - a);
}

export interface SetAside {
  key: WorkKey;
  /** The title that the step had. Empty if it is not known. */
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
