// Rust's ways to write one character of a regular expression, each as JavaScript's source for it.
import { Fault, quoted } from './errors.ts';
import type { Scanner } from './scanner.ts';

export const ANY = '[^]';
export const WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`;

/** Unlike JavaScript's, these take in every alphabet. A capital letter means the opposite. */
const CLASSES: Record<string, string> = { d: '\\p{Nd}', s: '\\p{White_Space}', w: WORD };
const CONTROLS: Record<string, number> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ASCII_CLASSES = new Map([
  ['alnum', '0-9A-Za-z'],
  ['alpha', 'A-Za-z'],
  ['ascii', '\\0-\\x7f'],
  ['blank', '\\t '],
  ['cntrl', '\\0-\\x1f\\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@[-`{-~'],
  ['space', '\\t-\\r '],
  ['upper', 'A-Z'],
  ['word', '\\w'],
  ['xdigit', '0-9A-Fa-f'],
]);

const BY_NUMBER = /\\([xuU]\{[\da-fA-F]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const SET_OPERATOR = /&&|--|~~/y;
const END_OF_UNION = /(?=\]|&&|--|~~)/y;
/** It cannot open a class within this one, since too few brackets are left to close both. */
const LONE_BRACKET = /\[(?!((\\.|[^\\\]])*\]){2})/sy;

// Sets are made with look-aheads, which the browser never goes back into.
const not = (set: string): string => `(?!${set})${ANY}`;
const anyOf = (sets: string[]): string => `(?=${sets.join('|')})${ANY}`;

export function unusable({ source }: Scanner): Fault {
  return new Fault(
    `The regular expression ${quoted(source)} cannot be used.`,
    'Check its brackets and escapes, and keep it under 1,000 characters, with no look-around or back-reference.',
  );
}

/** A character, an escape or a class in brackets. */
export function readCharacter(scanner: Scanner): string {
  return readSet(scanner) ?? readLiteral(scanner);
}

function readSet(scanner: Scanner): string | null {
  if (scanner.takeHere(/\[/y)) return scanner.nested(() => readBrackets(scanner));
  const escape = scanner.takeHere(/\\([dswDSW]|[pP](\w|\{[\w =:-]+\}))/y);
  if (!escape) return null;
  const letter = escape.charAt(1);
  const set = CLASSES[letter.toLowerCase()] ?? property(escape.slice(2), scanner);
  return letter === letter.toLowerCase() ? set : not(set);
}

function readLiteral(scanner: Scanner): string {
  return `\\u{${readCodePoint(scanner).toString(16)}}`;
}

function readCodePoint(scanner: Scanner): number {
  const numbered = scanner.takeHere(BY_NUMBER);
  if (numbered) return parseInt(numbered.slice(2).replace('{', ''), 16);
  const written = scanner.takeHere(/\\[atnvfr -/:-@[-`{-~]|[^\\]/uy);
  if (!written) throw unusable(scanner);
  if (!written.startsWith('\\')) return written.codePointAt(0) ?? 0;
  return CONTROLS[written.charAt(1)] ?? written.charCodeAt(1);
}

/** Rust takes `L`, `{greek}` or `{sc:Greek}`, where JavaScript wants `{L}` and `{Script=Greek}`. */
function property(written: string, scanner: Scanner): string {
  const name = written.replace(/^\{(.*[=:])?|\}$/g, '').trim();
  const titled = name
    .split(/[ _-]/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join('_');
  const spellings = [name, titled, `Script=${titled}`].map((each) => `\\p{${each}}`);
  const known = spellings.find((each) => compile(each, 'u'));
  if (!known) throw unusable(scanner);
  return known;
}

export function compile(source: string, flags: string): RegExp | null {
  try {
    return new RegExp(source, flags);
  } catch {
    return null;
  }
}

/** What follows an opening bracket, up to and including the closing one. */
function readBrackets(scanner: Scanner): string {
  const isNegated = scanner.takeHere(/\^/y) !== null;
  let set = readUnion(scanner);
  while (!scanner.takeHere(/\]/y)) {
    const operator = scanner.takeHere(SET_OPERATOR);
    const other = readUnion(scanner);
    if (operator === '~~') throw unusable(scanner);
    set = operator === '&&' ? `(?=${other})${set}` : `(?!${other})${set}`;
  }
  return isNegated ? not(set) : set;
}

/** The first member is read whatever it is, so `[]a]` holds a bracket. */
function readUnion(scanner: Scanner): string {
  const members = [readMember(scanner)];
  while (scanner.takeHere(END_OF_UNION) === null) members.push(readMember(scanner));
  return anyOf(members);
}

function readMember(scanner: Scanner): string {
  const named = scanner.takeHere(/\[:\^?[a-z]+:\]/y);
  if (named) {
    const ranges = ASCII_CLASSES.get(named.replace(/\W/g, ''));
    if (!ranges) throw unusable(scanner);
    return named.includes('^') ? `[^${ranges}]` : `[${ranges}]`;
  }
  if (scanner.takeHere(LONE_BRACKET)) return '\\[';
  const set = readSet(scanner);
  if (set) return set;
  const first = readLiteral(scanner);
  return scanner.takeHere(/-(?![\]-])/y) ? `[${first}-${readLiteral(scanner)}]` : first;
}
