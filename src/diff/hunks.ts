import type { Edit } from './line-diff.ts';

/** Lines that are the same on both sides, or an edit. Counted from 0; ends are exclusive. */
export interface Run extends Edit {
  kind: 'context' | 'edit';
}

/** Edits that lie close together, with the unchanged lines around and between them. */
export interface Hunk extends Edit {
  runs: Run[];
}

const CONTEXT = 3;

/**
 * Groups edits as `git diff` does. With `shortestGap`, fewer lines than that are never left out,
 * whether between two hunks or at either end of the file.
 */
export function groupHunks(edits: readonly Edit[], oldLength: number, shortestGap = 1): Hunk[] {
  const contextOf = (available: number): number =>
    available - CONTEXT < shortestGap ? available : CONTEXT;
  const hunks: Hunk[] = [];
  for (const edit of edits) {
    let hunk = hunks.at(-1);
    if (!hunk || edit.oldStart - hunk.oldEnd - 2 * CONTEXT >= shortestGap) {
      if (hunk) addContext(hunk, CONTEXT);
      hunk = startAbove(edit, hunk ? CONTEXT : contextOf(edit.oldStart));
      hunks.push(hunk);
    }
    addContext(hunk, edit.oldStart - hunk.oldEnd);
    addRun(hunk, { kind: 'edit', ...edit });
  }
  const last = hunks.at(-1);
  if (last) addContext(last, contextOf(oldLength - last.oldEnd));
  return hunks;
}

function startAbove(edit: Edit, lines: number): Hunk {
  const oldStart = edit.oldStart - lines;
  const newStart = edit.newStart - lines;
  return { oldStart, oldEnd: oldStart, newStart, newEnd: newStart, runs: [] };
}

function addContext(hunk: Hunk, lines: number): void {
  if (lines === 0) return;
  addRun(hunk, {
    kind: 'context',
    oldStart: hunk.oldEnd,
    oldEnd: hunk.oldEnd + lines,
    newStart: hunk.newEnd,
    newEnd: hunk.newEnd + lines,
  });
}

function addRun(hunk: Hunk, run: Run): void {
  hunk.runs.push(run);
  hunk.oldEnd = run.oldEnd;
  hunk.newEnd = run.newEnd;
}
