// Lines that differ only in white space, as `git diff -w` sees it.
import type { FileDiff } from './file-diff.ts';
import { diffLines, type Edit } from './line-diff.ts';
import type { Span } from './word-diff.ts';

export interface EditPart extends Edit {
  /** Its old and new lines pair up, and differ only in white space. */
  isSpacing: boolean;
}

const SPACING = /[ \t\r\f\v]+/g;
const known = new WeakMap<FileDiff, Map<number, EditPart[]>>();

/** One of a diff's edits, cut where lines that only change their spacing begin and end. */
export function partsOf(diff: FileDiff, edit: Edit): EditPart[] {
  const { oldStart, oldEnd, newStart, newEnd } = edit;
  if (oldStart === oldEnd || newStart === newEnd) return [{ ...edit, isSpacing: false }];
  const ofDiff = known.get(diff) ?? new Map<number, EditPart[]>();
  const parts =
    ofDiff.get(oldStart) ??
    cut(edit, diff.before?.text?.lines ?? [], diff.after?.text?.lines ?? []);
  known.set(diff, ofDiff.set(oldStart, parts));
  return parts;
}

export function changesOnlySpacing(diff: FileDiff): boolean {
  const edits = diff.edits ?? [];
  return (
    edits.length > 0 &&
    edits.every((edit) => partsOf(diff, edit).every(({ isSpacing }) => isSpacing))
  );
}

function cut(edit: Edit, old: readonly string[], fresh: readonly string[]): EditPart[] {
  const bare = (line: string): string => line.replace(SPACING, '');
  const oldBare = old.slice(edit.oldStart, edit.oldEnd).map(bare);
  const newBare = fresh.slice(edit.newStart, edit.newEnd).map(bare);
  const oldSet = new Set(oldBare);
  if (!newBare.some((line) => oldSet.has(line))) return [{ ...edit, isSpacing: false }];

  const parts: EditPart[] = [];
  let { oldStart, newStart } = edit;
  const addUntil = (oldEnd: number, newEnd: number, isSpacing: boolean): void => {
    const last = parts.at(-1);
    if (oldEnd === oldStart && newEnd === newStart) return;
    if (last?.isSpacing === isSpacing) Object.assign(last, { oldEnd, newEnd });
    else parts.push({ oldStart, oldEnd, newStart, newEnd, isSpacing });
    oldStart = oldEnd;
    newStart = newEnd;
  };
  // The line diff leaves some equal lines, such as blank ones, inside an edit. They stay there.
  const addPairsUntil = (oldEnd: number, newEnd: number): void => {
    const differ = old.slice(oldStart, oldEnd).some((line, n) => line !== fresh[newStart + n]);
    addUntil(oldEnd, newEnd, differ);
  };
  for (const real of diffLines(oldBare, newBare)) {
    addPairsUntil(edit.oldStart + real.oldStart, edit.newStart + real.newStart);
    addUntil(edit.oldStart + real.oldEnd, edit.newStart + real.newEnd, false);
  }
  addPairsUntil(edit.oldEnd, edit.newEnd);
  return parts;
}

/** The runs of white space in `line` that its pair, `other`, does not have at the same place. */
export function changedSpacing(line: string, other: string): Span[] {
  const theirs = new Map(runsOf(other).map(({ place, run }) => [place, run]));
  return runsOf(line)
    .filter(({ place, run }) => theirs.get(place) !== run)
    .map(({ start, run }) => [start, start + run.length]);
}

/** A run's place is the number of other characters before it. */
function runsOf(line: string): { start: number; place: number; run: string }[] {
  let passed = 0;
  return [...line.matchAll(SPACING)].map(({ 0: run, index: start }) => {
    const place = start - passed;
    passed += run.length;
    return { start, place, run };
  });
}
