import { toBinaryString } from '../base/bytes.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { diffLines, type Edit } from './line-diff.ts';

/** A stretch that both sides changed, as it was and as each has it. */
export interface Dispute {
  base: string;
  ours: string;
  theirs: string;
}

/** Agreed text, or a dispute. As binary strings. */
export type Region = string | Dispute;

/** An edit with the lines of the side that made it. */
interface SideEdit extends Edit {
  lines: readonly string[];
}

/** Edits that cannot be made apart from each other, and the lines of the base that they cover. */
interface Cluster {
  start: number;
  end: number;
  edits: SideEdit[];
}

const knownLines = new WeakMap<Uint8Array, string[]>();

/** A file's lines with their endings, one character a byte. Null for what git would not merge. */
export async function mergeableLines(
  store: ObjectStore,
  file: TreeFile | null,
): Promise<string[] | null> {
  if (!file) return [];
  if (file.kind !== 'file' && file.kind !== 'executable') return null;
  const bytes = await store.blob(file.id);
  if (bytes.subarray(0, 8000).includes(0)) return null;
  const lines = knownLines.get(bytes) ?? linesOf(toBinaryString(bytes));
  knownLines.set(bytes, lines);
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
  // The final newline is merged separately, or adding a last line would count as changing the one
  // above.
  const ending = lineEndingOf([...ours.slice(-2), ...theirs.slice(-2), ...base.slice(-2)]);
  const closed = (lines: readonly string[]): readonly string[] =>
    endsMidLine(lines) ? lines.with(-1, lines.at(-1) + ending) : lines;
  const regions = mergeWholeLines(closed(base), closed(ours), closed(theirs));
  const decider = endsMidLine(ours) === endsMidLine(base) ? theirs : ours;
  const opened = (text: string, side: readonly string[]): string =>
    endsMidLine(side) && text.endsWith(ending) ? text.slice(0, -ending.length) : text;

  const at = regions.findLastIndex((region) => region !== '');
  const last = regions[at];
  if (last === undefined) return regions;
  if (typeof last === 'string') return regions.with(at, opened(last, decider));
  return regions.with(at, {
    base: opened(last.base, base),
    ours: opened(last.ours, ours),
    theirs: opened(last.theirs, theirs),
  });
}

export function disputesIn(regions: readonly Region[]): Dispute[] {
  return regions.filter((region) => typeof region !== 'string');
}

export function lineEndingOf(texts: readonly string[]): string {
  return texts.some((text) => text.includes('\r\n')) ? '\r\n' : '\n';
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function endsMidLine(lines: readonly string[]): boolean {
  return lines.at(-1)?.endsWith('\n') === false;
}

function mergeWholeLines(
  base: readonly string[],
  ours: readonly string[],
  theirs: readonly string[],
): Region[] {
  const edits = [ours, theirs]
    .flatMap((lines) => diffLines(base, lines).map((edit) => ({ ...edit, lines })))
    .sort((a, b) => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd);

  const regions: Region[] = [];
  let at = 0;
  for (const cluster of clustersOf(edits)) {
    regions.push(base.slice(at, cluster.start).join(''));
    const was = base.slice(cluster.start, cluster.end).join('');
    regions.push(regionOf(was, textOf(cluster, ours), textOf(cluster, theirs)));
    at = cluster.end;
  }
  return [...regions, base.slice(at).join('')];
}

function clustersOf(edits: readonly SideEdit[]): Cluster[] {
  const clusters: Cluster[] = [];
  for (const edit of edits) {
    const last = clusters.at(-1);
    if (last && belongsTo(last, edit)) {
      last.edits.push(edit);
      last.end = Math.max(last.end, edit.oldEnd);
    } else {
      clusters.push({ start: edit.oldStart, end: edit.oldEnd, edits: [edit] });
    }
  }
  return clusters;
}

function belongsTo(cluster: Cluster, edit: SideEdit): boolean {
  if (edit.oldStart < cluster.end) return true;
  const neighbours = cluster.edits.filter((other) => other.oldEnd === edit.oldStart);
  return neighbours.some((other) => {
    const bothInsertHere = other.oldStart === edit.oldEnd;
    return bothInsertHere || repeats(other, edit);
  });
}

/** What one side has in place of a cluster's lines; null when it leaves them alone. */
function textOf({ start, end, edits }: Cluster, side: readonly string[]): string | null {
  const first = edits.find((edit) => edit.lines === side);
  const last = edits.findLast((edit) => edit.lines === side);
  if (!first || !last) return null;
  const linesAbove = first.oldStart - start;
  const linesBelow = end - last.oldEnd;
  return side.slice(first.newStart - linesAbove, last.newEnd + linesBelow).join('');
}

function regionOf(base: string, ours: string | null, theirs: string | null): Region {
  if (ours === null) return theirs ?? '';
  if (theirs === null || theirs === ours) return ours;
  return { base, ours, theirs };
}

/** Neighbouring edits that add the same line are more likely one change made twice. */
function repeats(a: SideEdit, b: SideEdit): boolean {
  const added = new Set(a.lines.slice(a.newStart, a.newEnd).filter((line) => /\w/.test(line)));
  return a.lines !== b.lines && b.lines.slice(b.newStart, b.newEnd).some((line) => added.has(line));
}
