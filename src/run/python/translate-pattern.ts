// A regular expression of Python's, as one of JavaScript's for the flags `d` and `u`.

export const FLAGS = { i: 2, L: 4, m: 8, s: 16, u: 32, x: 64, a: 256 };

export interface Translated {
  /** Python's group 1 is named g1 here, and so on. */
  source: string;
  /** With those that the pattern itself sets. */
  flags: number;
  names: [name: string, group: number][];
  /** The groups' numbers, in the order in which they close. */
  closing: number[];
  repeats: Repeat[];
}

/**
 * A repeated part with groups inside. JavaScript forgets what earlier turns captured, and takes no
 * last turn that matches nothing, so those groups can end otherwise than in Python. In the source,
 * all the turns of the first such part are named w0, and its last turn t0.
 */
export interface Repeat {
  groups: number[];
  canBeEmpty: boolean;
}

/** In the words of `re.error`. */
export class PatternFault extends Error {
  readonly at: number;
  constructor(message: string, at: number) {
    super(message);
    this.at = at;
  }
}

/** Python has this, and JavaScript has nothing like it. */
export class UnsupportedPattern extends Error {}

const CLASSES: Record<string, [unicode: string, ascii: string]> = {
  d: ['\\p{Nd}', '0-9'],
  s: ['\\p{White_Space}\\x1c-\\x1f', ' \\t-\\r'],
  w: ['\\p{L}\\p{N}_', 'a-zA-Z0-9_'],
};
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const CODED = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(0[0-7]{0,2}|[0-7]{3}))/y;
const REPEAT = /([*+?]|\{\d+\}|\{\d*,\d*\})([?+]?)/y;
const OPENING = /\((?:\?(?:P<(\w+)>|([:=!>]|<[=!])|([aiLmsux]*)(?:-([imsx]+))?:))?/y;
/** An alternative, or a repeat that prefers fewer turns. */
const HAS_CHOICE = /\||[*+?}]\?/;

const literal = (point: number): string => `\\u{${point.toString(16)}}`;
const flagsIn = (letters = ''): number =>
  [...letters].reduce((all, letter) => all | FLAGS[letter as keyof typeof FLAGS], 0);

class Translator {
  readonly names: Translated['names'] = [];
  readonly closing: number[] = [];
  readonly repeats: Repeat[] = [];
  flags: number;
  #at = 0;
  #groups = 0;
  #atomicParts = 0;
  readonly #text: string;

  constructor(text: string, flags: number) {
    this.#text = text;
    this.flags = flags | flagsIn(this.#take(/\(\?([aiLmsux]+)\)/y)?.[1]);
  }

  whole(): string {
    const source = this.#branches();
    if (this.#at < this.#text.length) throw new PatternFault('unbalanced parenthesis', this.#at);
    return source;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #skip(): void {
    this.#take(this.flags & FLAGS.x ? /(?:\s|#.*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
  }

  #branches(): string {
    let source = '';
    for (this.#skip(); /[^)]/.test(this.#text.charAt(this.#at)); this.#skip())
      source += this.#take(/\|/y) ? '|' : this.#repeated();
    return source;
  }

  #atomic(source: string): string {
    const name = `a${this.#atomicParts++}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  #repeated(): string {
    const start = this.#at;
    if (this.#take(REPEAT)) throw new PatternFault('nothing to repeat', start);
    const closedBefore = this.closing.length;
    const atom = this.#atom();
    const written = this.#text.slice(start, this.#at);
    this.#skip();
    const [, times, manner] = this.#take(REPEAT) ?? [];
    if (!times) return atom;
    const end = this.#at;
    if (this.#take(REPEAT)) throw new PatternFault('multiple repeat', end);
    const counts = times.replace('{,', '{0,') + (manner === '?' ? '?' : '');
    const source = this.#repeat(atom, written, counts, this.closing.slice(closedBefore));
    return manner === '+' ? this.#atomic(source) : source;
  }

  #repeat(atom: string, written: string, counts: string, groups: number[]): string {
    if (!written.startsWith('(')) return `(?:${atom})${counts}`;
    // Unlike JavaScript's `?`, a choice accepts a part that matches nothing.
    if (counts === '?') return `(?:${atom}|)`;
    const canBeEmpty = new RegExp(`^(?:${atom.replace(/\\k<g\d+>/g, '')})$`, 'u').test('');
    // Python stops repeating at an empty turn, where JavaScript looks for a longer one.
    if (canBeEmpty && HAS_CHOICE.test(written)) throw new UnsupportedPattern();
    if (groups.length === 0) return `(?:${atom})${counts}`;
    const index = this.repeats.push({ groups, canBeEmpty }) - 1;
    return `(?<w${index}>(?<t${index}>${atom})${counts})`;
  }

  #atom(): string {
    const isByLine = this.flags & FLAGS.m;
    if (this.#take(/\./y)) return this.flags & FLAGS.s ? '[^]' : '[^\\n]';
    if (this.#take(/\^/y)) return isByLine ? '(?<![^\\n])' : '^';
    if (this.#take(/\$/y)) return isByLine ? '(?![^\\n])' : '(?=\\n?$)';
    if (this.#take(/\\A/y)) return '^';
    if (this.#take(/\\[Zz]/y)) return '$';
    const edge = this.#take(/\\[bB]/y)?.[0];
    if (edge) {
      const word = `[${this.#members('w')}]`;
      const [afterWord, afterOther] = edge === '\\b' ? '!=' : '=!';
      return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
    }
    const next = this.#text.charAt(this.#at);
    if (next === '[') return this.#set();
    return (
      this.#reference() ??
      (next === '(' ? this.#group() : (this.#class() ?? literal(this.#character())))
    );
  }

  #reference(): string | undefined {
    const start = this.#at;
    const [whole, digits, name] = this.#take(/\\(?![0-7]{3})([1-9]\d?)|\(\?P=(\w+)\)/y) ?? [];
    if (!whole) return undefined;
    const group = name ? this.names.find(([each]) => each === name)?.[1] : Number(digits);
    if (!group) throw new PatternFault(`unknown group name '${name}'`, start + 4);
    if (group > this.#groups) throw new PatternFault(`invalid group reference ${group}`, start + 1);
    return `\\k<g${group}>`;
  }

  #group(): string {
    const start = this.#at;
    const [opening, name, kind, added, removed] = this.#take(OPENING) ?? [];
    if (this.#take(/\?\(/y)) throw new UnsupportedPattern();
    if (opening === '(' && this.#take(/\?/y))
      throw new PatternFault('unknown extension', start + 1);
    const group = opening === '(' || name ? ++this.#groups : 0;
    if (name) this.names.push([name, group]);
    const outer = this.flags;
    this.flags = (outer | flagsIn(added)) & ~flagsIn(removed);
    if ((this.flags ^ outer) & FLAGS.i) throw new UnsupportedPattern();
    const inside = this.#branches();
    this.flags = outer;
    if (!this.#take(/\)/y)) throw new PatternFault('missing ), unterminated subpattern', start);
    if (kind === '>') return this.#atomic(inside);
    if (!group) return `(?${kind ?? ':'}${inside})`;
    this.closing.push(group);
    return `(?<g${group}>${inside})`;
  }

  #members(letter: string): string {
    return CLASSES[letter]?.[this.flags & FLAGS.a ? 1 : 0] ?? '';
  }

  #class(): string | undefined {
    const letter = this.#take(/\\([dswDSW])/y)?.[1];
    return letter && `[${letter < 'a' ? '^' : ''}${this.#members(letter.toLowerCase())}]`;
  }

  #character(): number {
    const start = this.#at;
    const [coded, ...numbers] = this.#take(CODED) ?? [];
    if (coded) return parseInt(numbers.join(''), numbers[3] ? 8 : 16);
    if (this.#take(/\\N\{/y)) throw new UnsupportedPattern();
    const [, slash, character = ''] = this.#take(/(\\?)([^])/uy) ?? [];
    if (!slash && character === '\\') throw new PatternFault('bad escape (end of pattern)', start);
    if (!slash || !/[a-z]/i.test(character)) return character.codePointAt(0) ?? 0;
    const control = CONTROLS[character];
    if (!control) throw new PatternFault(`bad escape \\${character}`, start);
    return control;
  }

  #set(): string {
    const start = this.#at;
    const isNegated = this.#take(/\[\^?/y)?.[0] === '[^';
    const classes: string[] = [];
    let members = '';
    do {
      if (this.#at >= this.#text.length)
        throw new PatternFault('unterminated character set', start);
      const kind = this.#class();
      if (kind) classes.push(kind);
      else members += this.#range();
    } while (!this.#take(/\]/y));
    if (classes.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
    // JavaScript cannot put one set inside another.
    return `(?:(?${isNegated ? '!' : '='}${[`[${members}]`, ...classes].join('|')})[^])`;
  }

  #range(): string {
    const start = this.#at;
    const first = this.#character();
    if (!this.#take(/-(?=[^\]])/y)) return literal(first);
    const last = this.#class() ? -1 : this.#character();
    if (last < first)
      throw new PatternFault(`bad character range ${this.#text.slice(start, this.#at)}`, start);
    return `${literal(first)}-${literal(last)}`;
  }
}

export function translatePattern(text: string, givenFlags: number): Translated {
  const translator = new Translator(text, givenFlags);
  const source = translator.whole();
  const { flags, names, closing, repeats } = translator;
  return { source, flags, names, closing, repeats };
}
