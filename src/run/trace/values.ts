// Values as short texts. Most do not change from one moment to the next, so each is first taken down
// as a sketch, which is quick to compare, and only a sketch that differs is spelled out.

export const MOST_ITEMS = 50;
export const LONGEST_STRING = 200;
const MOST_VALUES = 120;
const MOST_DEPTH = 6;
const LONGEST_TEXT = 600;
const { is } = Object;

/** A value that holds others, or that can change. */
export interface Container {
  before: string;
  after: string;
  size: number;
  /** At least the first `MOST_ITEMS`. */
  items: ArrayLike<unknown>;
  /** Each item has a key, which is a value, or else a name. `sign` comes after either. */
  keys?: ArrayLike<unknown>;
  names?: string[];
  sign?: string;
  /** It cannot change, so nobody need know which variables share it. */
  isFixed?: boolean;
}

/** Neither may run any of the program's code. */
export interface ValueReader {
  open(value: unknown): Container | undefined;
  /** For a value that does not open. */
  spell(value: unknown): string;
}

/** Texts and plain values by turns. */
export type Sketch = unknown[];
const NO_VALUE = Symbol('no value');

export function sketchOf(outermost: Container, value: unknown, reader: ValueReader): Sketch {
  const sketch: Sketch = [];
  const around: unknown[] = [];
  let room = MOST_VALUES;

  const add = (lead: string, item: unknown): void => {
    room--;
    const container = typeof item === 'object' ? reader.open(item) : undefined;
    if (!container) {
      sketch.push(lead, item);
      return;
    }
    sketch.push(lead, NO_VALUE);
    addContainer(container, item);
  };
  const addContainer = (container: Container, itself: unknown): void => {
    const { before, after, size, items, keys, names, sign = '' } = container;
    sketch.push(before, NO_VALUE);
    if (size > 0 && (around.length >= MOST_DEPTH || around.includes(itself))) {
      sketch.push('…', NO_VALUE, after, NO_VALUE);
      return;
    }
    around.push(itself);
    let at = 0;
    for (; at < size && at < MOST_ITEMS && room > 0; at++) {
      const comma = at > 0 ? ', ' : '';
      if (keys) add(comma, keys[at]);
      else if (names) sketch.push(comma, NO_VALUE, names[at], NO_VALUE);
      add(keys || names ? sign : comma, items[at]);
    }
    around.pop();
    if (at < size) sketch.push(`${at > 0 ? ', ' : ''}… +${size - at}`, NO_VALUE);
    sketch.push(after, NO_VALUE);
  };
  addContainer(outermost, value);
  return sketch;
}

export function isSameSketch(a: Sketch, b: Sketch): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!is(a[at], b[at])) return false;
  return true;
}

export function shortened(text: string, longest = LONGEST_TEXT): string {
  return text.length > longest
    ? `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}

export function spellSketch(sketch: Sketch, reader: ValueReader): string {
  let text = '';
  for (let at = 0; at < sketch.length && text.length <= LONGEST_TEXT; at += 2) {
    const value = sketch[at + 1];
    text += value === NO_VALUE ? sketch[at] : sketch[at] + reader.spell(value);
  }
  return shortened(text);
}

export function textOf(value: unknown, reader: ValueReader): string {
  const container = reader.open(value);
  if (!container) return shortened(reader.spell(value));
  return spellSketch(sketchOf(container, value, reader), reader);
}

/** A value that is shown by these words alone. */
export function closed(words: string): Container {
  return { before: words, after: '', size: 0, items: [] };
}
