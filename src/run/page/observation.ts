// What Check asks a page to note of itself, and what comes back. Plain data, for both sides of the sandbox.
import type { Answer, Query } from './query.ts';

export interface Probe {
  /** The CSS properties whose computed values are wanted. */
  properties: string[];
  /** An author's own questions. */
  queries: Query[];
}

export interface SeenElement {
  tag: string;
  parent: string;
  /** Its own, without that of the elements inside it. For a canvas, a digest of its picture. */
  text: string;
  isShown: boolean;
  attributes: Record<string, string>;
  style: Record<string, string>;
}

export interface Moment {
  /** The words on each control that has been pressed so far, in order. */
  pressed: string[];
  elements: SeenElement[];
}

export interface Observation {
  /** What was put into the page's fields. */
  typed: string[];
  moments: Moment[];
  answers: Answer[];
}

const isTexts = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.values(value).every((each) => typeof each === 'string');

/** A page's own script could send one, so what is not of the right shape is dropped. */
export function checkedObservation(json: string): Observation | undefined {
  try {
    const observation = JSON.parse(json) as Observation;
    const { typed, moments, answers } = observation;
    const elements = moments.flatMap((moment) => moment.elements);
    const areSound = elements.every(({ tag, parent, text, attributes, style }) =>
      [[tag, parent, text], attributes, style].every(isTexts),
    );
    return areSound && isTexts(typed) && Array.isArray(answers) ? observation : undefined;
  } catch {
    return undefined;
  }
}
