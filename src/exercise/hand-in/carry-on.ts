// A learner's own hand-in, merged into what this device has of their work.
import { shortDigest } from '../../base/digest.ts';
import type { Learner } from '../../library/learners.ts';
import { idsByAlias, readRegister, writeRegister } from '../../library/register.ts';
import { readUnticked, writeTicks } from '../../library/ticks.ts';
import { gatherWork } from '../../library/tutorial-work.ts';
import {
  hasEdits,
  hasSeenSolution,
  isSameEdits,
  readVersions,
  writeVersion,
  type Owner,
  type Version,
  type WorkKey,
} from '../../library/work.ts';
import { WorkHistory, writtenAt } from '../work-history.ts';
import { placedByTitle } from './by-title.ts';
import type { HandedInLesson, HandedInStep, HandIn } from './hand-in.ts';
import { withHandedInSteps } from './pair-steps.ts';
import { admit, seat } from './same-person.ts';

/** `added` had no code here, `replaced` had older code, and `behind` has newer. */
type Merged = 'same' | 'added' | 'replaced' | 'behind';

export interface CarriedLesson extends Pick<HandedInLesson, 'tutorial' | 'title' | 'address'> {
  /** The step that was worked on last, and when. */
  last?: { id: string; saved: number };
}

export interface Carried {
  learner: Learner;
  /** The one that was worked on last comes first. */
  lessons: CarriedLesson[];
  /** Numbers of steps. */
  merged: Record<Merged, number>;
}

async function mergeCode(key: WorkKey, step: HandedInStep): Promise<Merged> {
  const { edits, isPassed, title } = step;
  const versions = await readVersions(key);
  const id = shortDigest(`${step.saved} ${JSON.stringify(edits)}`);
  const isHere = (version: Version, index: number): boolean =>
    version.id === id ||
    (isSameEdits(version.edits, edits) && (index === 0 || version.saved >= step.saved));
  if (versions.some(isHere)) return 'same';
  const hasCode = versions.some(hasEdits);
  const isNewer = !hasCode || step.saved > writtenAt(versions);
  const latest = versions[0]?.saved ?? 0;
  await writeVersion(key, {
    id,
    edits,
    isPassed,
    title,
    // Next to such a version, nothing is pruned from Earlier versions.
    cause: 'replaced',
    saved: isNewer ? Math.max(step.saved, latest + 1) : Math.min(step.saved, latest - 1),
    buildsOn: isNewer ? latest : 0,
    undo: [],
    sawSolution: step.sawSolution || hasSeenSolution(versions),
    sawElsewhere: step.sawElsewhere,
  });
  if (!hasCode) return 'added';
  return isNewer ? 'replaced' : 'behind';
}

/** Copies over from a hand-in that Check passed the code, or that the solution was seen. */
async function mergeNotes(key: WorkKey, step: HandedInStep): Promise<void> {
  const history = new WorkHistory(key, step.title);
  await history.load();
  if (step.sawSolution) await history.noteSolutionSeen();
  const present = history.versions[0]?.edits ?? {};
  if (step.isPassed && isSameEdits(present, step.edits)) await history.notePassed();
}

async function mergeStep(key: WorkKey, step: HandedInStep): Promise<Merged> {
  const merged = hasEdits(step) ? await mergeCode(key, step) : 'same';
  await mergeNotes(key, step);
  return merged;
}

/** This device's id for each of the hand-in's steps. */
async function registerSteps(lesson: HandedInLesson): Promise<Map<string, string>> {
  for (;;) {
    const register = withHandedInSteps(lesson, await readRegister(lesson.tutorial));
    if (await writeRegister(lesson.tutorial, register)) return idsByAlias(register);
  }
}

async function mergeLesson(
  lesson: HandedInLesson,
  learner: string,
  merged: Carried['merged'],
): Promise<CarriedLesson> {
  const { tutorial, title, address } = lesson;
  const owner: Owner = [tutorial, learner];
  const ids = await registerSteps(lesson);
  const idHere = (id: string): string => ids.get(id) ?? id;
  await gatherWork(tutorial);
  const unticked = await readUnticked(owner);
  for (const step of lesson.steps) {
    const outcome = await mergeStep([...owner, idHere(step.id), step.mode], step);
    merged[outcome]++;
    // A tick that was taken back here returns only with newer code.
    if (outcome === 'added' || outcome === 'replaced') unticked.delete(idHere(step.id));
  }
  for (const id of lesson.shown ?? []) {
    const history = new WorkHistory([...owner, idHere(id), 'do'], '');
    await history.load();
    await history.noteAnswerShown();
  }
  const ticks = lesson.ticks.map(idHere).filter((id) => !unticked.has(id));
  await writeTicks(owner, new Map(ticks.map((id) => [id, true])));
  const [last] = lesson.steps.filter(hasEdits).sort((a, b) => b.saved - a.saved);
  return { tutorial, title, address, last: last && { id: idHere(last.id), saved: last.saved } };
}

/**
 * Makes its learner the one at the device. Nothing is overwritten, and doing it again changes nothing.
 * `same` is a learner here who is the same person, and `tutorials` are those that this device has.
 */
export async function carryOn(
  handIn: HandIn,
  { same, tutorials }: { same?: Learner; tutorials: readonly string[] },
): Promise<Carried> {
  const placed: HandedInLesson[] = [];
  for (const lesson of handIn.lessons)
    placed.push(lesson.tutorial ? lesson : await placedByTitle(lesson, tutorials));
  const learner = await admit(handIn.learner, same);
  const merged = { same: 0, added: 0, replaced: 0, behind: 0 };
  const lessons: CarriedLesson[] = [];
  for (const lesson of placed) lessons.push(await mergeLesson(lesson, learner.id, merged));
  await seat(learner, same);
  lessons.sort((a, b) => (b.last?.saved ?? 0) - (a.last?.saved ?? 0));
  return { learner, lessons, merged };
}
