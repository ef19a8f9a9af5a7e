import { diffArrays } from 'diff';
import { slideRuns, type Changed } from './slide-runs.ts';
import { linesWorthMatching } from './worth-matching.ts';

/** A run of old lines replaced by a run of new ones. Counted from 0; ends are exclusive. */
export interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

const TIME_LIMIT_MS = 2000;

/**
 * The edits from one list to the other. If finding them takes too long, everything between
 * the equal beginning and the equal end counts as replaced, which is coarse but still true.
 */
export function diffLines(old: readonly string[], fresh: readonly string[]): Edit[] {
  let start = 0;
  let oldEnd = old.length;
  let newEnd = fresh.length;
  while (start < oldEnd && start < newEnd && old[start] === fresh[start]) start++;
  while (oldEnd > start && newEnd > start && old[oldEnd - 1] === fresh[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }

  const oldShared = linesWorthMatching(old, start, oldEnd, fresh);
  const newShared = linesWorthMatching(fresh, start, newEnd, old);
  const parts = diffArrays(oldShared.lines, newShared.lines, { timeout: TIME_LIMIT_MS }) ?? [];

  const removed = new Uint8Array(old.length).fill(1, start, oldEnd);
  const added = new Uint8Array(fresh.length).fill(1, start, newEnd);
  let oldPassed = 0;
  let newPassed = 0;
  for (const part of parts) {
    if (!part.added && !part.removed) {
      for (const at of oldShared.at.slice(oldPassed, oldPassed + part.count)) removed[at] = 0;
      for (const at of newShared.at.slice(newPassed, newPassed + part.count)) added[at] = 0;
    }
    if (!part.added) oldPassed += part.count;
    if (!part.removed) newPassed += part.count;
  }
  slideRuns(old, removed, added);
  slideRuns(fresh, added, removed);
  return editsOf(removed, added);
}

function editsOf(removed: Changed, added: Changed): Edit[] {
  const edits: Edit[] = [];
  let oldEnd = 0;
  let newEnd = 0;
  for (; oldEnd < removed.length || newEnd < added.length; oldEnd++, newEnd++) {
    if (!removed[oldEnd] && !added[newEnd]) continue;
    const [oldStart, newStart] = [oldEnd, newEnd];
    while (removed[oldEnd]) oldEnd++;
    while (added[newEnd]) newEnd++;
    edits.push({ oldStart, oldEnd, newStart, newEnd });
  }
  return edits;
}
