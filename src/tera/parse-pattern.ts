import { Fault, quoted } from './errors.ts';
import { Scanner } from './scanner.ts';

/** A regular expression as a tree. */
export type Pattern =
  | { type: 'atom'; atom: RegExp }
  | { type: 'sequence'; parts: Pattern[] }
  | { type: 'choice'; options: Pattern[] }
  | ({ type: 'repeat'; part: Pattern } & Times);

export interface Times {
  least: number;
  most: number;
}

/** One character, or one anchor: nothing that can backtrack. */
const ATOM = /\[\^?(\\.|[^\\\]])+\]|\\[pP]\{\w+\}|\\x[\da-fA-F]{2}|\\[^1-9k]|[^\\[()|*+?{]/uy;
const GROUP_START = /\((\?:|\?P?<\w+>)?/y;
const SEQUENCE_END = /(?=[|)]|$)/y;
const REPEAT = /[*+?]|\{\d+(,\d*)?\}/y;
const ESCAPED_PUNCTUATION = /\\([ -/:-@[-`{-~])/g;
const LONGEST_PATTERN = 1000;

export function parsePattern(source: string): Pattern {
  if (source.length > LONGEST_PATTERN) throw unusable(source);
  const scanner = new Scanner(source);
  const flags = scanner.takeHere(/\(\?i\)/y) ? 'iuy' : 'uy';
  const pattern = choice(scanner, flags);
  if (scanner.at < source.length) throw unusable(source);
  return pattern;
}

function choice(scanner: Scanner, flags: string): Pattern {
  const options = [sequence(scanner, flags)];
  while (scanner.takeHere(/\|/y)) options.push(sequence(scanner, flags));
  return { type: 'choice', options };
}

function sequence(scanner: Scanner, flags: string): Pattern {
  const parts: Pattern[] = [];
  while (scanner.takeHere(SEQUENCE_END) === null) parts.push(repeated(scanner, flags));
  return { type: 'sequence', parts };
}

function repeated(scanner: Scanner, flags: string): Pattern {
  const part = groupOrAtom(scanner, flags);
  const sign = scanner.takeHere(REPEAT);
  if (!sign) return part;
  // Whether a repeat is lazy changes where a match ends, but not whether there is one.
  scanner.takeHere(/\?/y);
  return { type: 'repeat', part, ...timesOf(sign) };
}

function timesOf(sign: string): Times {
  if (sign === '*') return { least: 0, most: Infinity };
  if (sign === '+') return { least: 1, most: Infinity };
  if (sign === '?') return { least: 0, most: 1 };
  const [least, most] = sign.slice(1, -1).split(',');
  if (most === '') return { least: Number(least), most: Infinity };
  return { least: Number(least), most: Number(most ?? least) };
}

function groupOrAtom(scanner: Scanner, flags: string): Pattern {
  if (scanner.takeHere(GROUP_START)) {
    const group = scanner.nested(() => choice(scanner, flags));
    if (!scanner.takeHere(/\)/y)) throw unusable(scanner.source);
    return group;
  }
  const atom = scanner.takeHere(ATOM);
  if (!atom) throw unusable(scanner.source);
  try {
    return { type: 'atom', atom: new RegExp(inJavaScript(atom), flags) };
  } catch {
    throw unusable(scanner.source);
  }
}

/** Rust takes a lone closing bracket, and any punctuation escaped. JavaScript wants them by number. */
function inJavaScript(atom: string): string {
  const byNumber = (mark: string): string => `\\x${mark.charCodeAt(0).toString(16)}`;
  if (atom === ']' || atom === '}') return byNumber(atom);
  return atom.replace(ESCAPED_PUNCTUATION, (_, mark: string) => byNumber(mark));
}

function unusable(source: string): Fault {
  return new Fault(
    `The regular expression ${quoted(source)} cannot be used.`,
    'Keep it under 1,000 characters, with no look-around, back-reference or flag but a leading (?i).',
  );
}
