// The English sentence, in ICU syntax, is its own key. CONTRIBUTING.md says how to write one.
import { IntlMessageFormat } from 'intl-messageformat';
import { directionOfLanguage, isolated, withoutIsolates } from './direction.ts';

/** A sentence that is not yet in any language. Plain data, so it can be posted and stored. */
export interface Message {
  key: string;
  values?: Values;
}

/** A message, or text that is shown as it is. */
export type Words = Message | string;

/** Items that are joined as the reader's language joins them. */
export interface List {
  items: readonly Words[];
  joinedBy: keyof typeof LIST_STYLES;
}

export type Values = Record<string, Words | List | number | boolean>;

/** Translations, by their English. */
export type Catalogue = Record<string, string>;

/** A run of a sentence's text, and the name of the tag that it stood in. */
export interface Part {
  text: string;
  tag?: string;
}

/** British, which puts no comma before "and". */
const ENGLISH = 'en-GB';
const ICU_SYNTAX = /[{<']/;
const LIST_STYLES = {
  and: { type: 'conjunction' },
  or: { type: 'disjunction' },
  commas: { type: 'conjunction', style: 'narrow' },
} as const;

interface Speech {
  language: string;
  isRightToLeft: boolean;
  translations: ReadonlyMap<string, string>;
  /** What a sentence is listed under in `translations`. */
  keyOf: (english: string) => string;
  /**
   * Compiled messages, by their English. Kept because an export says a few sentences thousands of
   * times.
   */
  formats: Map<string, IntlMessageFormat>;
}

const IN_ENGLISH: Speech = {
  language: ENGLISH,
  isRightToLeft: false,
  translations: new Map(),
  keyOf: (english) => english,
  formats: new Map(),
};
let speech = IN_ENGLISH;
let onSaying = (): void => {};

function currentSpeech(): Speech {
  onSaying();
  return speech;
}

export function message(english: string, values?: Values): Message {
  return values ? { key: english, values } : { key: english };
}

export function list(items: readonly Words[], joinedBy: List['joinedBy'] = 'and'): List {
  return { items, joinedBy };
}

/** The text in the user's language. In a worker it is always English. */
export function say(words: Words): string {
  return sayInParts(words)
    .map((part) => part.text)
    .join('');
}

/** Makes a message and says it, for the page. */
export function t(english: string, values?: Values): string {
  return say(message(english, values));
}

/** For a sentence with `<link>a link</link>` or other markup inside. A value is never markup. */
export function sayInParts(words: Words): Part[] {
  if (typeof words === 'string') return [{ text: words }];
  const { language, translations, keyOf, formats } = currentSpeech();
  const translated = translations.get(keyOf(words.key));
  const pattern = translated ?? words.key;
  // Plain labels skip the formatter, since the first use of `Intl` takes milliseconds.
  if (!ICU_SYNTAX.test(pattern)) return [{ text: pattern }];
  const values: Record<string, string | number | boolean | ((inside: unknown[]) => Part)> = {};
  for (const [name, value] of Object.entries(words.values ?? {})) {
    const said = typeof value === 'object' ? sayValue(value) : value;
    // A value that chooses between wordings, as in `{name, select, …}`, has to stay as it is.
    const isShown = typeof said === 'string' && !pattern.includes(`{${name},`);
    values[name] = isShown ? setApart(said) : said;
  }
  for (const [, tag = ''] of words.key.matchAll(/<(\w+)>/g)) {
    // Code needs no direction marks inside its own element, and they would break it if it were
    // copied.
    const clean = tag === 'code' ? withoutIsolates : String;
    values[tag] ??= (inside) => ({ tag, text: clean(inside.join('')) });
  }
  const format =
    formats.get(words.key) ?? new IntlMessageFormat(pattern, translated ? language : ENGLISH);
  formats.set(words.key, format);
  const parts = format.formatToParts<Part | number | boolean>(values);
  return parts.map(({ value }) => (typeof value === 'object' ? value : { text: String(value) }));
}

/** From now on, `say` speaks this language. What the catalogue lacks stays English. */
export function setLanguage(tag: string, catalogue: Catalogue, keyOf = IN_ENGLISH.keyOf): void {
  // Western digits in every language, so that a count agrees with the numbers of steps and lines.
  const language = `${tag}-u-nu-latn`;
  const translations = new Map(Object.entries(catalogue));
  const isRightToLeft = directionOfLanguage(tag) === 'rtl';
  speech =
    tag === 'en'
      ? IN_ENGLISH
      : { language, isRightToLeft, translations, keyOf, formats: new Map() };
}

/** `watch` is called whenever words are said, so that a page can say them again after a change. */
export function watchSaying(watch: () => void): void {
  onSaying = watch;
}

/**
 * Runs `write` with English as the language, for a file that programs read. `write` must be
 * synchronous.
 */
export function inEnglish<T>(write: () => T): T {
  const before = speech;
  speech = IN_ENGLISH;
  try {
    return write();
  } finally {
    speech = before;
  }
}

export function isTranslated(): boolean {
  return currentSpeech().translations.size > 0;
}

/** Orders names as the reader's language does, with `Class 2` before `Class 10`. */
export function nameOrder(a: string, b: string): number {
  return a.localeCompare(b, currentSpeech().language, { numeric: true });
}

function sayValue(value: Message | List): string {
  if ('key' in value) return say(value);
  return new Intl.ListFormat(speech.language, LIST_STYLES[value.joinedBy]).format(
    value.items.map(say).map(setApart),
  );
}

function setApart(text: string): string {
  return speech.isRightToLeft ? isolated(text) : text;
}
