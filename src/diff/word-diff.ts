import { diffArrays } from 'diff';

/** Character positions in a line; the end is exclusive. */
export type Span = [start: number, end: number];

const WORDS = /[\p{L}\p{M}\p{N}_]+|[^\S\n]+|[^]/gu;
const MOST_CHARACTERS = 4000;
const MOST_EDITS = 120;
/** Marks on a line that is mostly new would only be noise. */
const LEAST_KEPT_SHARE = 0.35;

/** For each line of an edit, the words that changed. */
export function changedWords(old: string[], fresh: string[]): { old: Span[][]; fresh: Span[][] } {
  const oldText = old.join('\n');
  const newText = fresh.join('\n');
  const isComparable = oldText && newText && oldText.length + newText.length <= MOST_CHARACTERS;
  if (!isComparable) return { old: [], fresh: [] };
  const oldWords = oldText.match(WORDS) ?? [];
  const newWords = newText.match(WORDS) ?? [];
  if (differTooMuch(oldWords, newWords)) return { old: [], fresh: [] };
  const parts = diffArrays(oldWords, newWords, { maxEditLength: MOST_EDITS });
  if (!parts) return { old: [], fresh: [] };

  const spansOf = (lines: string[], side: 'removed' | 'added'): Span[][] => {
    const spans: Span[][] = lines.map(() => []);
    let line = 0;
    let column = 0;
    for (const part of parts) {
      const isOnOtherSide = (part.added || part.removed) && !part[side];
      if (isOnOtherSide) continue;
      for (const word of part.value) {
        if (word === '\n') {
          line++;
          column = 0;
          continue;
        }
        if (part[side]) extend(spans[line] ?? [], lines[line] ?? '', column, word);
        column += word.length;
      }
    }
    return spans.map((marks, index) => (keepsEnough(lines[index] ?? '', marks) ? marks : []));
  };
  return { old: spansOf(old, 'removed'), fresh: spansOf(fresh, 'added') };
}

/** A word with no partner takes an edit. Counting them is far cheaper than a search that gives up. */
function differTooMuch(old: readonly string[], fresh: readonly string[]): boolean {
  if (old.length + fresh.length <= MOST_EDITS) return false;
  const surplus = new Map<string, number>();
  for (const word of old) surplus.set(word, (surplus.get(word) ?? 0) + 1);
  for (const word of fresh) surplus.set(word, (surplus.get(word) ?? 0) - 1);
  let unpartnered = 0;
  for (const count of surplus.values()) unpartnered += Math.abs(count);
  return unpartnered > MOST_EDITS;
}

function extend(spans: Span[], line: string, column: number, word: string): void {
  const last = spans.at(-1);
  if (last && line.slice(last[1], column).trim() === '') last[1] = column + word.length;
  else spans.push([column, column + word.length]);
}

function keepsEnough(line: string, spans: Span[]): boolean {
  const ink = (text: string): number => text.replace(/\s/g, '').length;
  const changed = spans.reduce((sum, [start, end]) => sum + ink(line.slice(start, end)), 0);
  return changed <= ink(line) * (1 - LEAST_KEPT_SHARE);
}
