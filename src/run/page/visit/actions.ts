// What a visitor does to a page, as plain data. The author's page is explored once, and the same
// actions are then done to every page that is compared with it.

/** An element, as it can be found again in another person's page. */
export interface Locator {
  selector: string;
  nth: number;
  /** The words on each element that the selector matched. */
  labels?: string[];
}

export type Action =
  | { kind: 'fill'; texts: string[] }
  | { kind: 'click' | 'dblclick' | 'hover' | 'unhover'; on: Locator }
  /** The next option of a list, or another value of a slider. */
  | { kind: 'choose'; on: Locator }
  /** With `leaves`, the page loses the focus and never hears that the key was let go. */
  | { kind: 'key'; key: string; ms: number; leaves?: boolean }
  /** On the canvas. `across` is a share of its width. */
  | { kind: 'point' | 'tap'; across: number }
  /** To `sweep` is to move the pointer to and fro, as a player would. */
  | { kind: 'wait' | 'sweep'; ms: number }
  /** The page is opened again, with what it has stored. */
  | { kind: 'return' };

/** What the author's code suggests is worth trying. */
export interface Leads {
  /** The types of the events that it names. */
  events: string[];
  keys: string[];
  /** What to type into its fields, one round at a time. A field for numbers takes `numbers`. */
  rounds: { texts: string[]; numbers: string[] }[];
  /** How often a button is pressed. */
  presses: number;
}

/** Shows a learner what Check saw: the actions are done to their page, and an element is marked. */
export interface Replay {
  actions: Action[];
  marked?: Locator;
}
