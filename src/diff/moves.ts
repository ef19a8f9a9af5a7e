import type { FileDiff } from './file-diff.ts';
import { partsOf } from './spacing.ts';

/** Where a moved line came from, or went to. */
export interface Move {
  path: string;
  /** Counted from 0. */
  line: number;
  startsBlock: boolean;
}

/** A file's moved lines, by their index before and after the step. */
export interface FileMoves {
  removed: Map<number, Move>;
  added: Map<number, Move>;
}

/** Lines that a file loses or gains together. */
interface Stretch {
  diff: FileDiff;
  start: number;
  /** Trimmed, since code is often indented anew where it lands. Null once it is part of a move. */
  lines: (string | null)[];
}

interface Place {
  stretch: Stretch;
  at: number;
}

/** Less than this is more likely an idiom that recurs. */
const LEAST_LINES = 2;
const LEAST_LETTERS = 20;
/** Keeps the search linear where one line occurs very often. */
const MOST_CANDIDATES = 16;

/** Blocks that leave one place and arrive at another, within a file or between files. */
export function findMoves(diffs: readonly FileDiff[]): Map<FileDiff, FileMoves> {
  const moves = new Map<FileDiff, FileMoves>();
  const origins = placesByLine(diffs.flatMap((diff) => stretchesOf(diff, 'removed')));
  if (origins.size === 0) return moves;

  const record = (side: keyof FileMoves, here: Place, there: Place, length: number): void => {
    const { diff, start, lines } = here.stretch;
    const ofFile = moves.get(diff) ?? { removed: new Map(), added: new Map() };
    moves.set(diff, ofFile);
    const { path } = there.stretch.diff;
    for (let n = 0; n < length; n++) {
      const line = there.stretch.start + there.at + n;
      ofFile[side].set(start + here.at + n, { path, line, startsBlock: n === 0 });
    }
    lines.fill(null, here.at, here.at + length);
  };
  for (const stretch of diffs.flatMap((diff) => stretchesOf(diff, 'added'))) {
    for (let at = 0; at < stretch.lines.length; at++) {
      const candidates = origins.get(stretch.lines[at] ?? '');
      if (!candidates) continue;
      const target = { stretch, at };
      const lengths = candidates.map((origin) => sharedLength(origin, target));
      const length = Math.max(...lengths);
      const origin = candidates[lengths.indexOf(length)];
      if (origin && isSubstantial(stretch.lines.slice(at, at + length))) {
        record('removed', origin, target, length);
        record('added', target, origin, length);
      }
      at += Math.max(length - 1, 0);
    }
  }
  return moves;
}

function stretchesOf(diff: FileDiff, side: keyof FileMoves): Stretch[] {
  const all = (side === 'removed' ? diff.before : diff.after)?.text?.lines ?? [];
  const stretches: Stretch[] = [];
  for (const part of (diff.edits ?? []).flatMap((edit) => partsOf(diff, edit))) {
    const start = side === 'removed' ? part.oldStart : part.newStart;
    const end = side === 'removed' ? part.oldEnd : part.newEnd;
    if (part.isSpacing || end - start < LEAST_LINES) continue;
    stretches.push({ diff, start, lines: all.slice(start, end).map((line) => line.trim()) });
  }
  return stretches;
}

function placesByLine(stretches: readonly Stretch[]): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  for (const stretch of stretches) {
    for (const [at, line] of stretch.lines.entries()) {
      // A block starts on neither a blank line nor the end of the block before it.
      if (!line || /^[)\]}]+[,;]?$/.test(line)) continue;
      const same = places.get(line) ?? [];
      if (same.length < MOST_CANDIDATES) same.push({ stretch, at });
      places.set(line, same);
    }
  }
  return places;
}

function sharedLength(origin: Place, target: Place): number {
  const lineOf = ({ stretch, at }: Place, n: number): string | null =>
    stretch.lines[at + n] ?? null;
  let length = 0;
  while (lineOf(origin, length) !== null && lineOf(origin, length) === lineOf(target, length))
    length++;
  return length;
}

function isSubstantial(lines: readonly (string | null)[]): boolean {
  if (lines.length < LEAST_LINES) return false;
  const words = lines.map((line) => line?.replace(/[^\p{L}\p{N}]+/gu, '')).filter(Boolean);
  return words.length >= LEAST_LINES && words.join('').length >= LEAST_LETTERS;
}
