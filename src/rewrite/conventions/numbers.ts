// Authors' numbers, worked out anew and written in the author's own way.
import { parseName } from '../../outline/numbering/names.ts';
import type { DraftStep, Position, Steps } from '../draft/draft.ts';

const NUMBER = /(\d+)(?:([._-])(\d+)|([a-z])(?![a-z]))?/i;
const LETTERS = 26;

/** Where the number starts. In `python3-lesson-1`, the first digit is not it. */
function startOfNumber(text: string): number {
  return parseName(text)?.prefix.length ?? 0;
}

export function numberIn(text: string): Position | null {
  const [, chapter, , digits, letter] = NUMBER.exec(text.slice(startOfNumber(text))) ?? [];
  if (!chapter) return null;
  return {
    chapter: Number(chapter),
    part: letter ? parseInt(letter, 36) - 9 : Number(digits ?? 0),
  };
}

function padded(number: number, like: string): string {
  return String(number).padStart(/^0\d/.test(like) ? like.length : 0, '0');
}

/** `text` with another number, with its zeros, letter or dot. */
export function withNumber(
  text: string,
  { chapter, part }: Position,
  start = startOfNumber(text),
): string {
  const rewrite = (_: string, old: string, dot = '.', digits = '', letter = ''): string => {
    const head = padded(chapter, old);
    if (part === 0) return Number(digits || 1) === 0 ? head + dot + digits : head;
    // A bare "2.1" would be taken for a version.
    const isLettered = letter || (!digits && /^\d/.test(text));
    if (!isLettered || part > LETTERS) return head + dot + padded(part, digits);
    const next = (part + 9).toString(36);
    return head + (/[A-Z]/.test(letter) ? next.toUpperCase() : next);
  };
  return text.slice(0, start) + text.slice(start).replace(NUMBER, rewrite);
}

/** A name like `model` for a step that is new: up to its number, without its words. */
export function nameLike(model: string, position: Position): string {
  const start = startOfNumber(model);
  const { index = 0, 0: number = '' } = NUMBER.exec(model.slice(start)) ?? {};
  return withNumber(model.slice(0, start + index + number.length), position, start);
}

/** Counts neighbours up. Gaps and repeats that the author left between two of them stay. */
function countUp(steps: Steps, depth: number, field: keyof Position): number[] {
  const own = steps.map(({ asRead }) => (asRead?.number?.depth === depth ? asRead.number : null));
  // A range may begin in the middle of the book, and a book at chapter 0.
  const known = own.filter((each) => each !== null).map((each) => (each.after ?? each)[field]);
  const lowest = known.length > 0 ? known.reduce((a, b) => Math.min(a, b)) : 1;
  const numbers: number[] = [];
  let lastKnown: number | undefined;
  for (const [index, was] of own.entries()) {
    const previous = numbers.at(-1);
    if (previous === undefined) {
      const start = depth === 0 ? lowest : 1;
      numbers.push(was && !was.after ? was[field] : start);
    } else if (was?.after && was.after[field] === lastKnown) {
      const gap = was[field] - lastKnown;
      numbers.push(Math.max(previous + (own[index - 1] ? gap : Math.max(gap, 1)), 0));
    } else {
      numbers.push(previous + 1);
    }
    lastKnown = was?.[field] ?? lastKnown;
  }
  return numbers;
}

/** By key: the numbers of the chapters among `steps`, and of the parts within them. */
export function renumber(
  steps: Steps,
  isChapter: (step: DraftStep, index: number) => boolean,
  partsOf: (chapter: DraftStep) => Steps,
): Map<string, Position> {
  const positions = new Map<string, Position>();
  const chapters = steps.filter(isChapter);
  const numbers = countUp(chapters, 0, 'chapter');
  for (const [index, step] of chapters.entries()) {
    const chapter = numbers[index] ?? 0;
    const was = step.asRead?.number;
    // A chapter of one step may be called "1a".
    const ownPart = was?.depth === 0 ? was.part : Math.min(was?.part ?? 0, 1);
    positions.set(step.key, { chapter, part: ownPart });
    const parts = partsOf(step);
    const partNumbers = countUp(parts, 1, 'part');
    for (const [at, { key }] of parts.entries())
      positions.set(key, { chapter, part: partNumbers[at] ?? 0 });
  }
  return positions;
}
