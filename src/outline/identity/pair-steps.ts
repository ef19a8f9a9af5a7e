// Which step of a newer edition is which of an older: by change, then title, then place.
import { diffChars } from 'diff';
import { baseName } from '../../base/paths.ts';
import type { StepMarks } from '../../library/register.ts';

const MOST_TITLES_COMPARED = 2500;

type Likeness = (step: StepMarks) => string;

const changeOf: Likeness = ({ change }) => change?.digest ?? '';
/** A step that changes nothing leaves the same files as the one before it. */
const filesOf: Likeness = ({ before, after }) => (before === after ? '' : after);
const titleOf: Likeness = ({ title }) => title;

/** What makes two steps the same wherever they are found. An empty text says nothing. */
const SURE: Likeness[] = [
  (step) => `${step.title}\n${step.after}`,
  (step) => changeOf(step) && `${step.title}\n${changeOf(step)}`,
];
/** What does so only between two editions, the surest first. */
const LIKELY = [changeOf, filesOf, titleOf];

/** Adds to `partners`, which gives the older step for a newer, only the steps that are surely the same. */
export function pairSameSteps<Old extends StepMarks, New extends StepMarks>(
  older: readonly Old[],
  newer: readonly New[],
  partners: Map<New, Old>,
  likenesses = SURE,
): void {
  for (const likeness of likenesses) {
    const taken = new Set(partners.values());
    const waiting = grouped(older, (step) => (taken.has(step) ? '' : likeness(step)));
    const asking = grouped(newer, (step) => (partners.has(step) ? '' : likeness(step)));
    for (const [name, steps] of asking) {
      const alike = waiting.get(name) ?? [];
      // Among several of a kind, one more or fewer leaves it open which is which.
      if (alike.length !== steps.length) continue;
      for (const [index, step] of steps.entries()) partners.set(step, alike[index] as Old);
    }
  }
}

/** Pairs all that it can, between two editions. Both lists are in reading order. */
export function pairSteps<Old extends StepMarks, New extends StepMarks>(
  older: readonly Old[],
  newer: readonly New[],
  partners = new Map<New, Old>(),
): Map<New, Old> {
  pairSameSteps(older, newer, partners, [...SURE, ...LIKELY]);
  // With nothing else in common, several steps are another tutorial, and so is one that starts elsewhere.
  const isOnlyStep = older.length === 1 && older[0]?.before === newer[0]?.before;
  if (partners.size > 0 || isOnlyStep) pairByPlace(older, newer, partners);
  return partners;
}

function grouped<Step extends StepMarks>(
  steps: readonly Step[],
  likeness: (step: Step) => string,
): Map<string, Step[]> {
  const groups = new Map<string, Step[]>();
  for (const step of steps) {
    const text = likeness(step);
    if (!text) continue;
    const name = `${step.isSection} ${text}`;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(step);
  }
  return groups;
}

/** The steps that are left, by the paired step that they follow. Null stands for the start. */
function runsOf<Step, Anchor>(
  steps: readonly Step[],
  anchorOf: (step: Step) => Anchor | undefined,
): Map<Anchor | null, Step[]> {
  let run: Step[] = [];
  const runs = new Map<Anchor | null, Step[]>([[null, run]]);
  for (const step of steps) {
    const anchor = anchorOf(step);
    if (anchor) {
      run = [];
      runs.set(anchor, run);
    } else run.push(step);
  }
  return runs;
}

/** Where as many steps as before follow the same step, they are the same ones, reworked. Else titles tell. */
function pairByPlace<Old extends StepMarks, New extends StepMarks>(
  older: readonly Old[],
  newer: readonly New[],
  partners: Map<New, Old>,
): void {
  const taken = new Set(partners.values());
  const before = runsOf(older, (step) => (taken.has(step) ? step : undefined));
  for (const [anchor, run] of runsOf(newer, (step) => partners.get(step))) {
    const earlier = before.get(anchor) ?? [];
    if (earlier.length * run.length > MOST_TITLES_COMPARED) continue;
    for (const [index, step] of run.entries()) {
      const isInPlace = earlier.length === run.length;
      const old = isInPlace ? earlier[index] : onlyOneTitledLike(step, earlier);
      const isMutual = old && (isInPlace || onlyOneTitledLike(old, run) === step);
      if (isMutual && mayBeReworked(old, step)) partners.set(step, old);
    }
  }
}

function onlyOneTitledLike<Step extends StepMarks>(
  step: StepMarks,
  others: readonly Step[],
): Step | undefined {
  const alike = others.filter(({ title }) => {
    const edits = diffChars(step.title, title).filter(({ added, removed }) => added || removed);
    const changed = edits.reduce((sum, { count }) => sum + count, 0);
    return changed * 4 < step.title.length + title.length;
  });
  return alike.length === 1 ? alike[0] : undefined;
}

/** Work on one file would be out of place in a step about others. `lesson2.py` may become `lesson3.py`. */
function mayBeReworked(old: StepMarks, step: StepMarks): boolean {
  if (old.isSection !== step.isSection) return false;
  if (!old.change || !step.change) return true;
  const [was, is] = [old.change, step.change].map(({ paths }) =>
    paths.map((path) => baseName(path).replace(/\d+/g, '')),
  ) as [string[], string[]];
  return was.length + is.length === 0 || was.some((name) => is.includes(name));
}
