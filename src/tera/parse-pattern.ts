import { ANY, compile, readCharacter, unusable, WORD } from './pattern-characters.ts';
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

/** The letters that are on. `(?i)` changes them for the rest of its group. */
type Flags = Set<string>;

const ANCHORS: Record<string, string> = {
  '\\A': '^',
  '\\z': '$',
  '\\b': `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`,
  '\\B': `(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD})`,
};
const GROUP_START = /\((\?[imsxuU-]*:|\?P?<\w+>)?/y;
const FLAG_CHANGE = /\(\?[imsxuU-]+\)/y;
const SEQUENCE_END = /(?=[|)]|$)/y;
const REPEAT = /[*+?]|\{\d+(,\d*)?\}/y;
const LONGEST_PATTERN = 1000;

export function parsePattern(source: string): Pattern {
  const scanner = new Scanner(source);
  if (source.length > LONGEST_PATTERN) throw unusable(scanner);
  const pattern = choice(scanner, new Set());
  if (scanner.at < source.length) throw unusable(scanner);
  return pattern;
}

function choice(scanner: Scanner, flags: Flags): Pattern {
  const options = [sequence(scanner, flags)];
  while (scanner.takeHere(/\|/y)) options.push(sequence(scanner, flags));
  return { type: 'choice', options };
}

function sequence(scanner: Scanner, flags: Flags): Pattern {
  const parts: Pattern[] = [];
  while (true) {
    skipLayout(scanner, flags);
    if (scanner.takeHere(SEQUENCE_END) !== null) return { type: 'sequence', parts };
    const change = scanner.takeHere(FLAG_CHANGE);
    if (change) changeFlags(flags, change);
    else parts.push(repeated(scanner, flags));
  }
}

function skipLayout(scanner: Scanner, flags: Flags): void {
  if (flags.has('x')) scanner.takeHere(/(\s|#[^\n]*(\n|$))*/y);
}

/** `change` is written as `(?i-s)` or `(?i-s:`. */
function changeFlags(flags: Flags, change: string): void {
  const [on = '', off = ''] = change.slice(2, -1).split('-');
  for (const letter of on) flags.add(letter);
  for (const letter of off) flags.delete(letter);
}

function repeated(scanner: Scanner, flags: Flags): Pattern {
  const part = groupOrAtom(scanner, flags);
  skipLayout(scanner, flags);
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

function groupOrAtom(scanner: Scanner, flags: Flags): Pattern {
  const opening = scanner.takeHere(GROUP_START);
  if (opening) {
    const inner = new Set(flags);
    if (opening.endsWith(':')) changeFlags(inner, opening);
    const group = scanner.nested(() => choice(scanner, inner));
    if (!scanner.takeHere(/\)/y)) throw unusable(scanner);
    return group;
  }
  const atom = compile(readAtom(scanner, flags), flags.has('i') ? 'iuy' : 'uy');
  if (!atom) throw unusable(scanner);
  return { type: 'atom', atom };
}

/** One character, or one anchor: nothing that can backtrack. Only a line feed ends a line. */
function readAtom(scanner: Scanner, flags: Flags): string {
  if (scanner.takeHere(/[*+?{]/y)) throw unusable(scanner);
  if (scanner.takeHere(/\./y)) return flags.has('s') ? ANY : '[^\\n]';
  if (scanner.takeHere(/\^/y)) return flags.has('m') ? '(?<![^\\n])' : '^';
  if (scanner.takeHere(/\$/y)) return flags.has('m') ? '(?![^\\n])' : '$';
  const anchor = scanner.takeHere(/\\[AzbB]/y) ?? '';
  return ANCHORS[anchor] ?? readCharacter(scanner);
}
