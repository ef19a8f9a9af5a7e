import { diffLines } from '../../diff/line-diff.ts';
import { mergeableLines } from '../../diff/merge-text.ts';
import { changedFiles } from '../../diff/renames.ts';
import { findFile } from '../../git/files.ts';
import { treesOf, type DraftContext } from '../draft/draft-context.ts';
import type { DraftStep } from '../draft/draft.ts';

/** Two lines that a merge put side by side, one from each side. Git would have called it a conflict. */
export interface Seam {
  path: string;
  /** Of the lower one, from 1. */
  line: number;
  /** As binary strings, without their endings. */
  pair: [upper: string, lower: string];
}

const bare = (line = ''): string => line.replace(/\r?\n$/, '');

/** The lines, from 1, at which the lower of a pair stands below the upper. */
export function placesOf([upper, lower]: Seam['pair'], lines: readonly string[]): number[] {
  const places: number[] = [];
  for (let at = 0; at <= lines.length; at++) {
    if (bare(lines[at]) === lower && bare(lines[at - 1]) === upper) places.push(at + 1);
  }
  return places;
}

/** Those that still stand when the step is done: editing either line takes a seam away. */
export async function seamsOf(context: DraftContext, step: DraftStep): Promise<Seam[]> {
  const { replayer } = context;
  const { store } = replayer;
  const trees = treesOf(context, step.key);
  const linesAt = async (tree: string, path: string): Promise<string[] | null> =>
    mergeableLines(store, await findFile(store, tree, path, { exactly: true }));

  const seams: Seam[] = [];
  let onto = trees.before;
  for (const patch of step.patches) {
    const changes =
      onto === patch.before ? [] : await changedFiles(store, patch.before, patch.after);
    for (const { path, before, after } of changes) {
      const ourFile = before && (await findFile(store, onto, before.path, { exactly: true }));
      if (!ourFile || !after || ourFile.id === before.id || ourFile.id === after.id) continue;
      const base = await mergeableLines(store, before);
      const ours = await mergeableLines(store, ourFile);
      const theirs = await mergeableLines(store, after);
      const result = await linesAt(trees.after, path);
      if (!base || !ours || !theirs || !result) continue;
      for (const { pair, line: near } of touchingEdits(base, ours, theirs)) {
        const [line] = placesOf(pair, result).sort(
          (a, b) => Math.abs(a - near) - Math.abs(b - near),
        );
        if (line) seams.push({ path, pair, line: Math.min(line, result.length) });
      }
    }
    onto = (await replayer.apply(patch, onto)).tree;
  }
  return seams;
}

function touchingEdits(base: string[], ours: string[], theirs: string[]): Omit<Seam, 'path'>[] {
  const edits = [ours, theirs]
    .flatMap((lines) => diffLines(base, lines).map((edit) => ({ ...edit, lines })))
    .sort((a, b) => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd);
  const touching: Omit<Seam, 'path'>[] = [];
  for (const [index, lower] of edits.entries()) {
    const upper = edits[index - 1];
    if (!upper || upper.lines === lower.lines || upper.oldEnd !== lower.oldStart) continue;
    const isSamePlace = upper.oldStart === lower.oldEnd;
    if (isSamePlace) continue;
    touching.push({
      pair: [bare(upper.lines[upper.newEnd - 1]), bare(lower.lines[lower.newStart])],
      line: lower.newStart + 1,
    });
  }
  return touching;
}
