// What an author's own check asks about a page, and what comes back.
import type { Action } from './visit/actions.ts';

export interface Query {
  /** Typed into the page's boxes, from the first on. */
  input: string[];
  /** Pressed after that, in order: the words on each control, or a CSS selector. */
  click: string[];
  element: string;
  style: Record<string, string>;
}

export interface Match {
  /** Empty for an element that is not shown. */
  text: string;
  /** Its first style that is not as asked. */
  wrongStyle?: [property: string, value: string];
}

/** Null for a selector or a style that the browser does not know. */
export type Answer = {
  /** What was done, so that it can be shown again. */
  actions: Action[];
  /** How many of the query's lines found a box, and of its presses a control. */
  filled: number;
  pressed: number;
  matches: Match[];
} | null;
