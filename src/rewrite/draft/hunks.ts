import { fromBinaryString } from '../../base/bytes.ts';
import { diffLines, type Edit } from '../../diff/line-diff.ts';
import { mergeableLines } from '../../diff/merge-text.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { changedFiles } from '../../diff/renames.ts';
import type { Change } from '../../diff/tree-diff.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';

/** A changed file with its hunks, in bytes. One with no hunks can only be moved whole. */
export interface FileHunks extends Change {
  old: string[];
  fresh: string[];
  hunks: Edit[];
}

/** A part of a step: a whole file's change, or some of its removed and added lines, counted from 0. */
export interface Piece {
  path: string;
  lines?: { removed: number[]; added: number[] };
  /** Whether some lines bring the file's new name and mode along. */
  renames?: boolean;
}

export async function hunksOf(store: OverlayStore, { before, after }: Patch): Promise<FileHunks[]> {
  const files: FileHunks[] = [];
  for (const change of await changedFiles(store, before, after)) {
    const old = await mergeableLines(store, change.before);
    const fresh = change.after ? await mergeableLines(store, change.after) : null;
    files.push({
      ...change,
      old: old ?? [],
      fresh: fresh ?? [],
      hunks: old && fresh ? diffLines(old, fresh) : [],
    });
  }
  return files;
}

const range = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, at) => start + at);

export function pieceOf(path: string, { oldStart, oldEnd, newStart, newEnd }: Edit): Piece {
  return { path, lines: { removed: range(oldStart, oldEnd), added: range(newStart, newEnd) } };
}

function linesIn(pieces: readonly Piece[], side: 'removed' | 'added'): Set<number> {
  return new Set(pieces.flatMap(({ lines }) => lines?.[side] ?? []));
}

/** The parts of a step that none of `pieces` has. A rename or a change of mode stays among them. */
export function otherPieces(files: readonly FileHunks[], pieces: readonly Piece[]): Piece[] {
  const others: Piece[] = [];
  for (const { path, hunks } of files) {
    const taken = pieces.filter((piece) => piece.path === path);
    if (taken.length === 0) {
      others.push({ path });
    } else if (taken.every(({ lines }) => lines)) {
      const all = hunks.map((hunk) => pieceOf(path, hunk));
      const left = (side: 'removed' | 'added'): number[] => {
        const gone = linesIn(taken, side);
        return [...linesIn(all, side)].filter((line) => !gone.has(line));
      };
      others.push({
        path,
        lines: { removed: left('removed'), added: left('added') },
        renames: true,
      });
    }
  }
  return others;
}

/** The tree in which only `pieces` of a step have been made. */
export async function treeWith(
  store: OverlayStore,
  patch: Patch,
  files: readonly FileHunks[],
  pieces: readonly Piece[],
): Promise<string> {
  const updates = new Map<string, TreeFile | null>();
  for (const file of files) {
    const own = pieces.filter(({ path }) => path === file.path);
    if (own.length === 0) continue;
    const isWhole = own.some(({ lines }) => !lines);
    const takesNewName = isWhole || own.some(({ renames }) => renames) || !file.before;
    const target = takesNewName ? file.after : file.before;
    const content = isWhole ? null : fromBinaryString(partialText(file, own));
    if (!file.before && content?.length === 0) continue;
    if (file.before && !updates.has(file.before.path)) updates.set(file.before.path, null);
    if (!target) continue;
    const id = content ? await store.add({ type: 'blob', content }) : target.id;
    updates.set(target.path, { ...target, id });
  }
  return editTree(store, patch.before, updates, patch.after);
}

function partialText({ old, fresh, hunks }: FileHunks, pieces: readonly Piece[]): string {
  const removed = linesIn(pieces, 'removed');
  const added = linesIn(pieces, 'added');
  const parts: string[][] = [];
  let at = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of hunks) {
    parts.push(old.slice(at, oldStart));
    // Line by line in step, so that a changed line takes the place of the one that it changes.
    for (let offset = 0; offset < Math.max(oldEnd - oldStart, newEnd - newStart); offset++) {
      const oldLine = oldStart + offset;
      const newLine = newStart + offset;
      if (oldLine < oldEnd && !removed.has(oldLine)) parts.push([old[oldLine] ?? '']);
      if (newLine < newEnd && added.has(newLine)) parts.push([fresh[newLine] ?? '']);
    }
    at = oldEnd;
  }
  const lines = [...parts, old.slice(at)].flat();
  return lines
    .map((line, index) => (index < lines.length - 1 && !line.endsWith('\n') ? `${line}\n` : line))
    .join('');
}
