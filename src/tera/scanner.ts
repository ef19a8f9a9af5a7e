import { Fault, quoted } from './errors.ts';

const SPACE = /\s*/y;
const NAME = /[A-Za-z_]\w*/y;
const STRING = /"[^"]*"|'[^']*'|`[^`]*`/y;
const DEEPEST = 60;

/** A place in a template's source. Inside a tag, white space ahead of a token is skipped. */
export class Scanner {
  readonly source: string;
  at = 0;
  line = 1;
  #depth = 0;

  constructor(source: string) {
    this.source = source;
  }

  advance(length: number): string {
    const text = this.source.slice(this.at, this.at + length);
    this.at += length;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.line++;
    return text;
  }

  /** `pattern` must be sticky. */
  takeHere(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    return match && this.advance(match[0].length);
  }

  take(pattern: RegExp): string | null {
    this.takeHere(SPACE);
    return this.takeHere(pattern);
  }

  /** The text up to a global pattern, which is left unread; null when it never comes. */
  takeUntil(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    return match && this.advance(match.index - this.at);
  }

  expect(pattern: RegExp, what: string): string {
    const text = this.take(pattern);
    if (text !== null) return text;
    const found = this.source.slice(this.at, this.at + 20).split('\n')[0];
    throw new Fault(
      `Expected ${what}, but found ${found ? quoted(found) : 'the end of the file'}.`,
    );
  }

  takeName(): string | null {
    return this.take(NAME);
  }

  name(what = 'a name'): string {
    return this.expect(NAME, what);
  }

  /** Tera's strings have three kinds of quote, and no escapes. */
  takeString(): string | null {
    return this.take(STRING)?.slice(1, -1) ?? null;
  }

  string(): string {
    return this.expect(STRING, 'text in quotes').slice(1, -1);
  }

  /** Items between commas, up to and including the closing bracket. */
  list<T>(close: ')' | ']', item: () => T): T[] {
    const end = close === ')' ? /\)/y : /\]/y;
    const items: T[] = [];
    while (!this.take(end)) {
      items.push(item());
      if (this.take(/,/y)) continue;
      this.expect(end, `a comma or “${close}”`);
      break;
    }
    return items;
  }

  nested<T>(parse: () => T): T {
    this.#depth++;
    if (this.#depth > DEEPEST) {
      throw new Fault(`This is nested deeper than the limit of ${DEEPEST}.`);
    }
    const result = parse();
    this.#depth--;
    return result;
  }
}
