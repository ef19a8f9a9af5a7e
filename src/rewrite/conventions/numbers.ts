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

/**
 * Deals the numbers that the source `used` out again, in order, so that its gaps stay and no name
 * is left over needlessly. A new step takes a gap where it stands in one.
 */
function dealOut(steps: Steps, used: readonly Position[], field: keyof Position): Position[] {
  const dealt: Position[] = [];
  let next = 0;
  for (const [index, step] of steps.entries()) {
    const previous = dealt.at(-1);
    const own = used[next];
    // Where the source's steps have no parts, a further one has none.
    const stride = field === 'part' && previous?.part === 0 ? 0 : 1;
    const further = { chapter: 0, part: 0, [field]: (previous?.[field] ?? 0) + stride };
    const isSpare = !step.asRead?.number && steps.length - index > used.length - next;
    if (!own || (isSpare && previous && further[field] < own[field])) {
      dealt.push(further);
    } else {
      dealt.push(own);
      next++;
    }
  }
  return dealt;
}

/** By key: the numbers of lessons that are one series, such as 1.1, 1.2 and 2.1. */
export function renumberLessons(lessons: Steps): Map<string, Position> {
  const used = lessons.find(({ asRead }) => asRead?.number?.depth === 0)?.asRead?.number?.among;
  const dealt = dealOut(lessons, used ?? [], 'chapter');
  return new Map(lessons.map(({ key }, index) => [key, dealt[index] as Position]));
}

/** By key: the numbers of the `chapters`, and of the parts within them. */
export function renumber(
  chapters: Steps,
  partsOf: (chapter: DraftStep) => Steps,
): Map<string, Position> {
  const positions = renumberLessons(chapters);
  for (const step of chapters) {
    const { chapter } = positions.get(step.key) as Position;
    const was = step.asRead?.number;
    // A chapter of one step may be called "1a".
    positions.set(step.key, {
      chapter,
      part: was?.depth === 0 ? was.part : Math.min(was?.part ?? 0, 1),
    });
    const parts = partsOf(step);
    const native = parts
      .map(({ asRead }) => asRead?.number)
      .find((number) => number?.depth === 1 && number.chapter === was?.chapter);
    const dealt = dealOut(parts, native?.among ?? [], 'part');
    for (const [index, { key }] of parts.entries())
      positions.set(key, { chapter, part: dealt[index]?.part ?? 0 });
  }
  return positions;
}
