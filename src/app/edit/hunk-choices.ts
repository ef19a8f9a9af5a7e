import type { HunkView } from '../../engine/editor/editor-views.ts';
import type { HunkMove } from '../../rewrite/draft/split.ts';

export interface HunkChoice extends HunkView {
  /** A step's key; empty while the hunk stays. */
  to: string;
  /** For each line, whether it goes along. */
  ticked: boolean[];
}

export function chosenMoves(choices: readonly HunkChoice[]): HunkMove[] {
  const moves: HunkMove[] = [];
  for (const { path, lines, ticked, to } of choices) {
    if (!to) continue;
    const going = lines.filter((_, at) => ticked[at]);
    const indexesOf = (side: 'removed' | 'added'): number[] =>
      going.filter((line) => line.side === side).map(({ index }) => index);
    if (lines.length === 0) {
      moves.push({ to, pieces: [{ path }] });
    } else if (going.length > 0) {
      const piece = { path, lines: { removed: indexesOf('removed'), added: indexesOf('added') } };
      moves.push({ to, pieces: [piece] });
    }
  }
  return moves;
}

/** A line, by its hunk's place and its own. */
export type LinePlace = [hunk: number, line: number];

/** Ticks or unticks every line from one place to another, across hunks. */
export function tickRange(
  choices: HunkChoice[],
  from: LinePlace,
  to: LinePlace,
  isTicked: boolean,
): void {
  const order = (a: LinePlace, b: LinePlace): number => a[0] - b[0] || a[1] - b[1];
  for (const [hunk, choice] of choices.entries()) {
    choice.ticked = choice.ticked.map((old, line) => {
      const isBetween = order([hunk, line], from) * order([hunk, line], to) <= 0;
      return isBetween ? isTicked : old;
    });
  }
}
