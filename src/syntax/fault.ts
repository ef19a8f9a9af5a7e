import type { Words } from '../messages/messages.ts';

/** Something that keeps a file from parsing. */
export interface Fault {
  /** From 1. */
  line: number;
  message: Words;
  /**
   * False if only an editor's grammar reported it. Those know no macros, and only part of a
   * language.
   */
  isCertain: boolean;
}

/** Gives the line, from 1, of any offset in `text`. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (offset) => {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
