/** How wide a text is at a size of 1. */
export type Measure = (text: string) => number;

export interface Room {
  width: number;
  height: number;
  largest: number;
  smallest: number;
}

export const LEADING = 1.18;
const SHRINK = 0.94;
/** A repository's name has hyphens and underscores where a title has spaces. */
const WORD_ENDS = /(?<=[ _/-])/;
/** No cover holds more, and measuring it would be slow. */
const LONGEST = 500;

/** The text in lines, as large as fits with its words whole. At the smallest size, it is cut to fit. */
export function fitText(
  text: string,
  room: Room,
  measure: Measure,
): { lines: string[]; size: number } {
  const words = text.replace(/\s+/g, ' ').trim().slice(0, LONGEST).split(WORD_ENDS);
  const widest = Math.max(...words.map((word) => measure(word.trim())));
  for (let size = room.largest; size > room.smallest; size *= SHRINK) {
    const lines = wrap(words, room.width / size, measure);
    if (widest * size <= room.width && lines.length * size * LEADING <= room.height)
      return { lines, size };
  }
  const size = room.smallest;
  const width = room.width / size;
  const pieces = words.flatMap((word) =>
    measure(word.trim()) > width ? (word.match(/\P{M}\p{M}*/gu) ?? []) : word,
  );
  const lines = wrap(pieces, width, measure);
  const most = Math.floor(room.height / (size * LEADING));
  if (lines.length <= most) return { lines, size };
  return { lines: [...lines.slice(0, most - 1), '…'], size };
}

function wrap(pieces: readonly string[], width: number, measure: Measure): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && measure((line + piece).trim()) > width) {
      lines.push(line.trim());
      line = '';
    }
    line += piece;
  }
  return [...lines, line.trim()];
}
