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
    const [old, fresh] = [
      await mergeableLines(store, change.before),
      change.after && (await mergeableLines(store, change.after)),
    ];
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

/** The parts of a step that none of `pieces` has. A rename or a change of mode stays among them. */
export function otherPieces(files: readonly FileHunks[], pieces: readonly Piece[]): Piece[] {
  return files.flatMap(({ path, hunks }) => {
    const own = pieces.filter((piece) => piece.path === path);
    if (own.length === 0) return { path };
    if (own.some(({ lines }) => !lines)) return [];
    const left = (side: 'removed' | 'added'): number[] => {
      const taken = new Set(own.flatMap(({ lines }) => lines?.[side] ?? []));
      return hunks
        .flatMap((hunk) => pieceOf(path, hunk).lines?.[side] ?? [])
        .filter((line) => !taken.has(line));
    };
    return { path, lines: { removed: left('removed'), added: left('added') }, renames: true };
  });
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
    const shape =
      isWhole || own.some(({ renames }) => renames) ? file.after : (file.before ?? file.after);
    const content = isWhole ? null : fromBinaryString(partialText(file, own));
    if (!file.before && content?.length === 0) continue;
    if (file.before && !updates.has(file.before.path)) updates.set(file.before.path, null);
    if (shape)
      updates.set(
        shape.path,
        content ? { ...shape, id: await store.add({ type: 'blob', content }) } : shape,
      );
  }
  return editTree(store, patch.before, updates, patch.after);
}

function partialText({ old, fresh, hunks }: FileHunks, pieces: readonly Piece[]): string {
  const [removed, added] = (['removed', 'added'] as const).map(
    (side) => new Set(pieces.flatMap(({ lines }) => lines?.[side] ?? [])),
  );
  const parts: string[][] = [];
  let at = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of hunks) {
    parts.push(old.slice(at, oldStart));
    // Line by line in step, so that a changed line takes the place of the one that it changes.
    for (let offset = 0; offset < Math.max(oldEnd - oldStart, newEnd - newStart); offset++) {
      if (oldStart + offset < oldEnd && !removed?.has(oldStart + offset))
        parts.push([old[oldStart + offset] ?? '']);
      if (newStart + offset < newEnd && added?.has(newStart + offset))
        parts.push([fresh[newStart + offset] ?? '']);
    }
    at = oldEnd;
  }
  const lines = [...parts, old.slice(at)].flat();
  return lines
    .map((line, index) => (index < lines.length - 1 && !line.endsWith('\n') ? `${line}\n` : line))
    .join('');
}
