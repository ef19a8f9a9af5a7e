import { diffArrays } from 'diff';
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

  const edits: Edit[] = [];
  let oldNext = start;
  let newNext = start;
  const match = (oldAt: number, newAt: number): void => {
    if (oldAt > oldNext || newAt > newNext) {
      edits.push({ oldStart: oldNext, oldEnd: oldAt, newStart: newNext, newEnd: newAt });
    }
    oldNext = oldAt + 1;
    newNext = newAt + 1;
  };
  let oldPassed = 0;
  let newPassed = 0;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) {
      for (let index = 0; index < count; index++) {
        match(oldShared.at[oldPassed + index] ?? oldEnd, newShared.at[newPassed + index] ?? newEnd);
      }
    }
    if (!added) oldPassed += count;
    if (!removed) newPassed += count;
  }
  match(oldEnd, newEnd);
  return slideEdits(edits, old, fresh);
}

/**
 * An inserted or deleted run that begins as it ends can sit in several places. Put it where a
 * person would: starting on the least indented line, so that it is one whole function or tag.
 */
function slideEdits(edits: Edit[], old: readonly string[], fresh: readonly string[]): Edit[] {
  edits.forEach((edit, index) => {
    const inserts = edit.oldStart === edit.oldEnd;
    if (!inserts && edit.newStart !== edit.newEnd) return;
    const lines = inserts ? fresh : old;
    const start = inserts ? edit.newStart : edit.oldStart;
    const end = inserts ? edit.newEnd : edit.oldEnd;
    const roomAbove = edit.oldStart - (edits[index - 1]?.oldEnd ?? -1) - 1;
    const roomBelow = (edits[index + 1]?.oldStart ?? old.length + 1) - edit.oldEnd - 1;
    let up = 0;
    let down = 0;
    while (up < Math.min(roomAbove, 50) && lines[start - up - 1] === lines[end - up - 1]) up++;
    while (down < Math.min(roomBelow, 50) && lines[start + down] === lines[end + down]) down++;
    const cost = (shift: number): number =>
      cutCost(lines, start + shift) + cutCost(lines, end + shift);
    let best = down;
    for (let shift = down - 1; shift >= -up; shift--) if (cost(shift) < cost(best)) best = shift;
    edit.oldStart += best;
    edit.oldEnd += best;
    edit.newStart += best;
    edit.newEnd += best;
  });
  return edits;
}

/** How awkward it is for an edit to begin or end just above line `at`. */
function cutCost(lines: readonly string[], at: number): number {
  const next = lines[at];
  if (next === undefined || at === 0 || lines[at - 1]?.trim() === '') return 0;
  if (next.trim() === '') return 1;
  const closes = /^\s*([}\])]|<\/|end\b)/.test(next);
  return 2 + next.search(/\S/) + (closes ? 20 : 0);
}
