import { diffArrays } from 'diff';

/** Character positions in a line; the end is exclusive. */
export type Span = [start: number, end: number];

const WORDS = /[\p{L}\p{M}\p{N}_]+|[^\S\n]+|[^]/gu;
const MOST_CHARACTERS = 4000;
/** Marks on a line that is mostly new would only be noise. */
const LEAST_KEPT_SHARE = 0.35;

/** For each line of an edit, the words that changed. */
export function changedWords(old: string[], fresh: string[]): { old: Span[][]; fresh: Span[][] } {
  const [oldText, newText] = [old.join('\n'), fresh.join('\n')];
  const comparable = oldText && newText && oldText.length + newText.length <= MOST_CHARACTERS;
  const parts = comparable
    ? diffArrays(oldText.match(WORDS) ?? [], newText.match(WORDS) ?? [], { maxEditLength: 120 })
    : undefined;
  if (!parts) return { old: [], fresh: [] };

  const spansOf = (lines: string[], side: 'removed' | 'added'): Span[][] => {
    const spans: Span[][] = lines.map(() => []);
    let [line, column] = [0, 0];
    for (const part of parts) {
      if ((part.added || part.removed) && !part[side]) continue;
      for (const word of part.value) {
        if (word !== '\n' && part[side]) extend(spans[line] ?? [], lines[line] ?? '', column, word);
        [line, column] = word === '\n' ? [line + 1, 0] : [line, column + word.length];
      }
    }
    return spans.map((marks, index) => (keepsEnough(lines[index] ?? '', marks) ? marks : []));
  };
  return { old: spansOf(old, 'removed'), fresh: spansOf(fresh, 'added') };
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
