import { toBinaryString } from '../base/bytes.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { diffLines, type Edit } from './line-diff.ts';

/** Agreed text, or the two versions of a stretch that both sides changed. As binary strings. */
export type Region = string | { ours: string; theirs: string };

const split = new WeakMap<Uint8Array, string[]>();

/** A file's lines with their endings, one character a byte. Null for what git would not merge. */
export async function mergeableLines(
  store: ObjectStore,
  file: TreeFile | null,
): Promise<string[] | null> {
  if (!file) return [];
  if (file.kind !== 'file' && file.kind !== 'executable') return null;
  const bytes = await store.blob(file.id);
  if (bytes.subarray(0, 8000).includes(0)) return null;
  const lines = split.get(bytes) ?? toBinaryString(bytes).match(/[^\n]*\n|[^\n]+/g) ?? [];
  split.set(bytes, lines);
  return lines;
}

/**
 * A three-way merge. Unlike git's, it lets edits of neighbouring lines both stand, since mending a
 * line that a later step writes next to is the commonest thing that an author does.
 */
export function mergeLines(
  base: readonly string[],
  ours: readonly string[],
  theirs: readonly string[],
): Region[] {
  type Sided = Edit & { lines: readonly string[] };
  const edits: Sided[] = [ours, theirs]
    .flatMap((lines) => diffLines(base, lines).map((edit) => ({ ...edit, lines })))
    .sort((a, b) => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd);
  const endsMidLine = ({ lines, newStart, newEnd }: Sided): boolean =>
    newEnd > newStart && !lines[newEnd - 1]?.endsWith('\n');

  const clusters: { start: number; end: number; edits: Sided[] }[] = [];
  for (const edit of edits) {
    const last = clusters.at(-1);
    const touches =
      last?.end === edit.oldStart &&
      last.edits.some(
        (other) =>
          other.oldEnd === edit.oldStart &&
          (other.oldStart === edit.oldEnd || endsMidLine(other) || repeats(other, edit)),
      );
    if (last && (edit.oldStart < last.end || touches)) {
      last.edits.push(edit);
      last.end = Math.max(last.end, edit.oldEnd);
    } else {
      clusters.push({ start: edit.oldStart, end: edit.oldEnd, edits: [edit] });
    }
  }

  const regions: Region[] = [];
  let at = 0;
  for (const { start, end, edits: inside } of clusters) {
    const textOf = (lines: readonly string[]): string | null => {
      const own = inside.filter((edit) => edit.lines === lines);
      const [first, last] = [own[0], own.at(-1)];
      return first && last
        ? lines
            .slice(first.newStart - (first.oldStart - start), last.newEnd + end - last.oldEnd)
            .join('')
        : null;
    };
    const [mine, other] = [textOf(ours), textOf(theirs)];
    regions.push(
      base.slice(at, start).join(''),
      mine === null || other === null || mine === other
        ? (mine ?? other ?? '')
        : { ours: mine, theirs: other },
    );
    at = end;
  }
  return [...regions, base.slice(at).join('')];
}

/** Neighbouring edits that add the same line are more likely one change made twice. */
function repeats(
  a: Edit & { lines: readonly string[] },
  b: Edit & { lines: readonly string[] },
): boolean {
  const added = new Set(a.lines.slice(a.newStart, a.newEnd).filter((line) => /\w/.test(line)));
  return a.lines !== b.lines && b.lines.slice(b.newStart, b.newEnd).some((line) => added.has(line));
}
