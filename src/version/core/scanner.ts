import { attempt, VersionError } from './version-error.ts';

export const MAX_LENGTH = 2048;

export function checkLength(text: string): void {
  if (text.length > MAX_LENGTH) {
    throw new VersionError('The text is longer than 2,048 characters', MAX_LENGTH);
  }
}

/** Reads a text from left to right. Patterns must be sticky (`y`), so that none searches ahead. */
export class Scanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get done(): boolean {
    return this.at === this.text.length;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** Steps over a match and returns it, or returns the empty text. */
  take(pattern: RegExp): string {
    const start = this.at;
    if (this.sees(pattern)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** As `take`, but there has to be a match. `what` names it in the error. */
  require(pattern: RegExp, what: string): string {
    const text = this.take(pattern);
    if (!text) this.expected(what);
    return text;
  }

  /** Steps over `literal` if it comes next, and says whether it did. */
  eat(literal: string): boolean {
    const found = this.text.startsWith(literal, this.at);
    if (found) this.at += literal.length;
    return found;
  }

  skipSpace(): void {
    this.take(/[ \t-\r]+/y);
  }

  /** Hands a match to another parser, whose errors then point into the whole text. */
  delegate<T>(pattern: RegExp, what: string, parse: (text: string) => T): T {
    const start = this.at;
    const text = this.require(pattern, what);
    const result = attempt(() => parse(text));
    if (result instanceof VersionError) this.fail(result.reason, start + result.position);
    return result;
  }

  expectEnd(): void {
    if (!this.done) this.fail(`Unexpected ${this.found()}`);
  }

  expected(what: string): never {
    return this.fail(`Expected ${what}, but found ${this.found()}`);
  }

  fail(reason: string, position = this.at): never {
    throw new VersionError(reason, position);
  }

  private found(): string {
    const code = this.text.codePointAt(this.at);
    return code === undefined ? 'the end' : JSON.stringify(String.fromCodePoint(code));
  }
}
