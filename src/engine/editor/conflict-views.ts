import { fromBinaryString } from '../../base/bytes.ts';
import { decodeText } from '../../base/text.ts';
import { disputesIn, linesOf, type Dispute, type Region } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { mergeWords } from '../../diff/merge-words.ts';
import { changedWords, type Span } from '../../diff/word-diff.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { marked, settle, withBothSides, type Choice } from '../../rewrite/draft/settle.ts';

export interface ShownLine {
  number: number;
  isDisputed: boolean;
  /** The line, cut so that every second piece is words that differ from the base. */
  pieces: string[];
}

/** A dispute in each version of the file, between the lines that all agree on. */
export type Stretch = Record<keyof Dispute, { lines: ShownLine[]; unshown: number }>;

export interface ConflictView {
  /** Changes whenever a version of the file does. */
  id: string;
  path: string;
  reason: string;
  hasOurs: boolean;
  hasTheirs: boolean;
  /** The rest is for text. The first few disputes, and how many there are. */
  stretches: Stretch[];
  disputes: number;
  /** The whole file with markers around its disputes, but for `mergedByWords` of them. */
  marked: string | null;
  mergedByWords: number;
  /** The whole file after each choice that can be made. */
  results: Partial<Record<Choice, string>>;
  /** The choice that loses nothing, if there is one. */
  suggested: Choice | null;
}

type Read = (bytes: Uint8Array) => string;

const CHOICES: Choice[] = ['words', 'ours', 'theirs', 'both', 'theirs-first'];
const CONTEXT_LINES = 3;
const MOST_STRETCHES = 20;
const MOST_LINES = 60;
const MOST_CHARACTERS = 500;

export function conflictViews({ replayed }: DraftContext): ConflictView[] {
  return (replayed.stop?.conflicts ?? []).map(conflictView);
}

function conflictView({ path, reason, base, ours, theirs, regions }: Conflict): ConflictView {
  const view: ConflictView = {
    id: [base?.id, ours?.id, theirs?.id].join(),
    path,
    reason,
    hasOurs: ours !== null,
    hasTheirs: theirs !== null,
    stretches: [],
    disputes: 0,
    marked: null,
    mergedByWords: 0,
    results: {},
    suggested: null,
  };
  if (!regions) return view;

  // A few lines are too little to tell an encoding by.
  const { encoding } = decodeText(withBothSides(regions));
  const read: Read = (bytes) => decodeText(bytes, encoding).text.replace(/\r\n?/g, '\n');
  for (const choice of CHOICES) {
    const content = settle(regions, choice);
    if (content) view.results[choice] = read(content);
  }
  const disputes = disputesIn(regions);
  const mergeable = disputes.filter((dispute) => mergeWords(dispute) !== null).length;
  if (mergeable === disputes.length) view.suggested = 'words';
  else view.mergedByWords = mergeable;
  if (base && disputes.every((dispute) => dispute.base === '')) view.suggested = 'both';
  return {
    ...view,
    stretches: stretchesOf(regions, read),
    disputes: disputes.length,
    marked: read(marked(regions)),
  };
}

function stretchesOf(regions: readonly Region[], read: Read): Stretch[] {
  const readLines = (text: string): string[] =>
    linesOf(read(fromBinaryString(text))).map((line) => line.trimEnd().slice(0, MOST_CHARACTERS));
  const textOf = (part: readonly Region[], side: keyof Dispute): string =>
    part.map((region) => (typeof region === 'string' ? region : region[side])).join('');

  const stretchOf = (dispute: Dispute): Stretch => {
    const at = regions.indexOf(dispute);
    const versionOf = (side: keyof Dispute): Stretch['base'] => {
      const above = readLines(textOf(regions.slice(0, at), side));
      const below = readLines(textOf(regions.slice(at + 1), side));
      const own = readLines(dispute[side]);
      const changed = changedWords(readLines(dispute.base), own).fresh;
      const numbered = (lines: string[], from: number, isDisputed: boolean): ShownLine[] =>
        lines.map((line, index) => ({
          number: from + index + 1,
          isDisputed,
          pieces: isDisputed ? cutAt(line, changed[index] ?? []) : [line],
        }));
      const lead = above.slice(-CONTEXT_LINES);
      const lines = [
        ...numbered(lead, above.length - lead.length, false),
        ...numbered(own.slice(0, MOST_LINES), above.length, true),
        ...numbered(below.slice(0, CONTEXT_LINES), above.length + own.length, false),
      ];
      return { lines, unshown: Math.max(own.length - MOST_LINES, 0) };
    };
    return { base: versionOf('base'), ours: versionOf('ours'), theirs: versionOf('theirs') };
  };
  return disputesIn(regions).slice(0, MOST_STRETCHES).map(stretchOf);
}

function cutAt(line: string, spans: readonly Span[]): string[] {
  const cuts = [0, ...spans.flat()];
  return cuts.map((cut, index) => line.slice(cut, cuts[index + 1]));
}
