import type { Words } from '../../../messages/messages.ts';
import type { Moment, SeenElement } from '../../../run/page/observation.ts';

/** The same thing on each side, with this step and before it. */
export type Sides<Thing> = Record<'authors' | 'yours' | 'authorsBefore' | 'yoursBefore', Thing>;

export interface Finding {
  /** What is wrong. Without it, the difference may be the learner's own choice. */
  what?: Words;
  /** The moment. */
  at: number;
  /** One of the learner's, at that moment. */
  element?: SeenElement;
  /** What to set side by side. */
  shows?: 'text' | 'canvas';
}

export function eachSide<Thing, Part>(
  sides: Sides<Thing>,
  part: (thing: Thing) => Part,
): Sides<Part> {
  return {
    authors: part(sides.authors),
    yours: part(sides.yours),
    authorsBefore: part(sides.authorsBefore),
    yoursBefore: part(sides.yoursBefore),
  };
}

export const elementsOf = (sides: Sides<Moment>): Sides<SeenElement[]> =>
  eachSide(sides, ({ elements }) => elements);

export const isAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
