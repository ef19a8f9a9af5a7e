// What Check asks a page to note of itself, and what comes back. Plain data, for both sides of the sandbox.
import type { Answer, Query } from './query.ts';
import type { Action, Leads } from './visit/actions.ts';

export interface Probe {
  /** The CSS properties whose computed values are wanted. */
  properties: string[];
  /** An author's own questions. With any, nothing else is noted. */
  queries: Query[];
  /** What to do to the page. Without them it is explored, beginning from `leads`. */
  actions?: Action[];
  leads?: Leads;
  /** What is typed to each `prompt()` in turn. When they run out, the run ends as waiting. */
  replies?: string[];
}

export interface SeenElement {
  tag: string;
  parent: string;
  /** Its own, without that of the elements inside it. */
  text: string;
  isShown: boolean;
  attributes: Record<string, string>;
  style: Record<string, string>;
}

/** One shape, picture or text on a canvas. */
export interface Mark {
  kind: 'fill' | 'stroke' | 'text' | 'image';
  /** Left, top, right and bottom, and then the middle of its outline. */
  box: number[];
  /** Of its outline. */
  length: number;
  colour: string;
  /** For a picture, which way it faces. */
  text: string;
  /** How far it has moved since the frame before. */
  speed: number;
}

export interface SeenCanvas {
  width: number;
  marks: Mark[];
  /** A small PNG, as a `data:` address. */
  picture: string;
}

export interface Moment {
  elements: SeenElement[];
  /** The largest one. */
  canvas?: SeenCanvas;
  /** What its alerts have said since the moment before. */
  alerts: string[];
  /** What its fields hold. */
  fields: string[];
  /** The action was done to one of several elements that could be meant. */
  isGuess?: boolean;
  /** The page lacks what the action was to be done to. */
  isMissed?: boolean;
  /** It has gone to another page, or loaded itself again. */
  hasLeft?: boolean;
}

export interface Observation {
  actions: Action[];
  /** One before any action, and one after each. They end early if the page leaves. */
  moments: Moment[];
  /** How many actions had been begun when the first error came. */
  failedAfter?: number;
  stored: [string, string][];
  /** The replies that were asked for. */
  replied?: string[];
  answers: Answer[];
}

const isTexts = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.values(value).every((each) => typeof each === 'string');

function isSound({ elements, canvas, alerts, fields }: Moment): boolean {
  const texts = [
    alerts,
    fields,
    ...elements.flatMap(({ tag, parent, text, attributes, style }) => [
      [tag, parent, text],
      attributes,
      style,
    ]),
    ...(canvas?.marks.map(({ colour, text }) => [colour, text]) ?? []),
  ];
  return (
    texts.every(isTexts) &&
    /^(data:image\/png;base64,[\w+/=]*|data:,|)$/.test(canvas?.picture ?? '')
  );
}

/** A page's own script could send one, so what is not of the right shape is dropped. */
export function checkedObservation(json: string): Observation | undefined {
  try {
    const observation = JSON.parse(json) as Observation;
    const { actions, moments, stored, answers } = observation;
    const areLists = [actions, stored, answers].every(Array.isArray);
    return areLists && moments.every(isSound) ? observation : undefined;
  } catch {
    return undefined;
  }
}
