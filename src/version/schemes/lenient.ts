import { checkLength, Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { dottedVersion, readNumber, U64, type Pieces } from './dotted.ts';
import { parsePlain } from './plain.ts';

/** A pre-release after `-`, after `.` or straight after a number, and a build. */
interface WordPatterns {
  pre: RegExp;
  joinedPre: RegExp;
  build: RegExp;
}

function patterns(letters: string): WordPatterns {
  const word = `[0-9${letters}][0-9${letters}.-]*`;
  return {
    pre: new RegExp(`[.-]${word}`, 'y'),
    joinedPre: new RegExp(word, 'y'),
    build: new RegExp(`\\+${word}`, 'y'),
  };
}

const WHOLE = patterns('A-Za-z');
const PARTIAL = patterns('A-Za-z*?');

export function parseLenient(text: string): Version {
  const plain = parsePlain(text, 'lenient');
  if (plain) return plain;
  const scanner = new Scanner(text);
  const pieces = readLenient(scanner, WHOLE);
  if (scanner.take(/[.+-]/y)) scanner.expected('a letter or a digit');
  scanner.skipSpace();
  scanner.expectEnd();
  return dottedVersion('lenient', { ...pieces, original: text });
}

/** The lenient version that a text starts with, and the rest of the text. */
export function parsePartial(text: string): { version: Version; rest: string } {
  checkLength(text);
  const scanner = new Scanner(text);
  const pieces = readLenient(scanner, PARTIAL);
  const version = dottedVersion('lenient', { ...pieces, original: text.slice(0, scanner.at) });
  scanner.skipSpace();
  return { version, rest: text.slice(scanner.at) };
}

function readLenient(scanner: Scanner, words: WordPatterns): Pieces {
  scanner.skipSpace();
  const prefix = scanner.take(/v/iy);
  const numbers = readLenientNumbers(scanner);
  // `1.2rc1` is a pre-release, but `7next` is no version.
  const joined = numbers.length > 1 ? scanner.take(words.joinedPre) : '';
  let pre = joined || scanner.take(words.pre).slice(1);
  let build = scanner.take(words.build).slice(1);
  // These words mark a release, so they must not sort below one.
  if (pre === 'r' || /^(final|release)$/i.test(pre)) {
    build = build ? `${pre}.${build}` : pre;
    pre = '';
  }
  return { prefix, numbers, pre, build };
}

function readLenientNumbers(scanner: Scanner): bigint[] {
  const numbers = [readNumber(scanner, { max: U64, leadingZeros: true })];
  while (scanner.sees(/\.\d/y)) {
    const dot = scanner.at;
    const number = BigInt(scanner.take(/\.\d+/y).slice(1));
    if (number > U64) {
      if (scanner.sees(/\.\d/y)) scanner.fail(`A number may be at most ${U64}`, dot + 1);
      // A last number that is too big is read again, as the pre-release.
      scanner.at = dot;
      break;
    }
    numbers.push(number);
  }
  return numbers;
}
