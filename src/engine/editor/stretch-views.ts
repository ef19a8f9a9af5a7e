import { fromBinaryString } from '../../base/bytes.ts';
import { diffLines, type Edit } from '../../diff/line-diff.ts';
import { disputesIn, linesOf, type Dispute, type Region } from '../../diff/merge-text.ts';
import { changedWords, type Span } from '../../diff/word-diff.ts';

export interface ShownLine {
  /** Numbers jump where a long dispute is cut short. */
  number: number;
  isDisputed: boolean;
  /** The line, cut so that every second piece is words that differ from the base. */
  pieces: string[];
}

/** A dispute in each version of the file, between the lines that all agree on. */
export type Stretch = Record<keyof Dispute, ShownLine[]>;

type Side = keyof Dispute;

const CONTEXT_LINES = 3;
const MOST_STRETCHES = 20;
const MOST_LINES = 20;
const MOST_CHARACTERS = 500;

export function stretchViews(
  regions: readonly Region[],
  read: (bytes: Uint8Array) => string,
): Stretch[] {
  const linesIn = (part: readonly Region[], side: Side): string[] => {
    const text = part.map((region) => (typeof region === 'string' ? region : region[side]));
    const lines = linesOf(read(fromBinaryString(text.join(''))));
    return lines.map((line) => line.trimEnd().slice(0, MOST_CHARACTERS));
  };

  const stretchOf = (dispute: Dispute): Stretch => {
    const at = regions.indexOf(dispute);
    const base = linesIn([dispute], 'base');
    const ourEdits = diffLines(base, linesIn([dispute], 'ours'));
    const versionOf = (side: Side): ShownLine[] => {
      const above = linesIn(regions.slice(0, at), side);
      const own = linesIn([dispute], side);
      const below = linesIn(regions.slice(at + 1), side);
      const spans = changedSpans(base, own);
      const disputed = own.map((line, index) => ({
        number: above.length + index + 1,
        isDisputed: true,
        pieces: cutAt(line, spans.get(index) ?? []),
      }));
      // Of a long dispute, what matters most is what the author has just changed.
      const isCut = own.length > MOST_LINES && side !== 'theirs';
      const shown = disputed.filter((_, index) => !isCut || isNear(ourEdits, side, index));
      return [
        ...agreed(above, 0).slice(-CONTEXT_LINES),
        ...shown.slice(0, MOST_LINES),
        ...agreed(below.slice(0, CONTEXT_LINES), above.length + own.length),
      ];
    };
    return { base: versionOf('base'), ours: versionOf('ours'), theirs: versionOf('theirs') };
  };
  return disputesIn(regions).slice(0, MOST_STRETCHES).map(stretchOf);
}

function agreed(lines: readonly string[], linesAbove: number): ShownLine[] {
  return lines.map((line, at) => ({
    number: linesAbove + at + 1,
    isDisputed: false,
    pieces: [line],
  }));
}

function isNear(edits: readonly Edit[], side: Side, index: number): boolean {
  return edits.some((edit) => {
    const start = side === 'base' ? edit.oldStart : edit.newStart;
    const end = side === 'base' ? edit.oldEnd : edit.newEnd;
    return index >= start - CONTEXT_LINES && index < end + CONTEXT_LINES;
  });
}

/** By the index of a line in `own`. */
function changedSpans(base: string[], own: string[]): Map<number, Span[]> {
  const spans = new Map<number, Span[]>();
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(base, own)) {
    const lines = own.slice(newStart, newEnd);
    const { fresh } = changedWords(base.slice(oldStart, oldEnd), lines);
    for (const [at, line] of lines.entries()) {
      const words = fresh[at] ?? [];
      spans.set(newStart + at, words.length > 0 ? words : [[0, line.length]]);
    }
  }
  return spans;
}

function cutAt(line: string, spans: readonly Span[]): string[] {
  const cuts = [0, ...spans.flat()];
  return cuts.map((cut, index) => line.slice(cut, cuts[index + 1]));
}
