import { isDigits, joinSuffix, padNumbers, splitParts } from '../core/parts.ts';
import type { Scanner } from '../core/scanner.ts';
import { Version, type Scheme } from '../core/version.ts';

export const U64 = 2n ** 64n - 1n;
export const I63 = 2n ** 63n - 1n;
export const IDENTIFIER = /[0-9A-Za-z-]+/y;

export interface NumberRules {
  max: bigint;
  leadingZeros?: boolean;
}

export function readNumber(scanner: Scanner, { max, leadingZeros }: NumberRules): bigint {
  const start = scanner.at;
  const digits = scanner.require(/\d+/y, 'a number');
  if (!leadingZeros) refuseLeadingZero(scanner, digits, start);
  const number = BigInt(digits);
  if (number > max) scanner.fail(`A number may be at most ${max}`, start);
  return number;
}

export function readNumbers(scanner: Scanner, rules: NumberRules, most = Infinity): bigint[] {
  const numbers = [readNumber(scanner, rules)];
  while (scanner.eat('.')) {
    if (numbers.length === most)
      scanner.fail(`At most ${most} numbers are allowed`, scanner.at - 1);
    numbers.push(readNumber(scanner, rules));
  }
  return numbers;
}

export function readIdentifiers(
  scanner: Scanner,
  pattern: RegExp,
  { leadingZeros = true } = {},
): string {
  const start = scanner.at;
  do {
    const at = scanner.at;
    const identifier = scanner.require(pattern, 'a letter or a digit');
    if (!leadingZeros && isDigits(identifier)) refuseLeadingZero(scanner, identifier, at);
  } while (scanner.eat('.'));
  return scanner.text.slice(start, scanner.at);
}

/** SemVer's `-pre` and `+build`, which may follow three numbers or more. */
export function readDetails(scanner: Scanner, count: number): { pre: string; build: string } {
  if (count < 3 && scanner.sees(/[-+]/y)) {
    scanner.fail('A pre-release or a build needs three numbers before it');
  }
  const pre = scanner.eat('-') ? readIdentifiers(scanner, IDENTIFIER, { leadingZeros: false }) : '';
  const build = scanner.eat('+') ? readIdentifiers(scanner, IDENTIFIER) : '';
  return { pre, build };
}

function refuseLeadingZero(scanner: Scanner, digits: string, start: number): void {
  if (digits.length > 1 && digits.startsWith('0')) {
    scanner.fail('A number may not start with a zero', start);
  }
}

export interface Pieces {
  numbers: readonly bigint[];
  original?: string;
  prefix?: string;
  pre?: string;
  build?: string;
}

/** A version in SemVer order. Nothing is checked, since a range's bound may pass a scheme's limit. */
export function dottedVersion(scheme: Scheme, pieces: Pieces): Version {
  const { original, prefix = '', pre = '', build = '' } = pieces;
  const asWritten = scheme === 'extended';
  const numbers = padNumbers(pieces.numbers, asWritten ? 0 : 3);
  const suffix = joinSuffix(pre, build);
  const canonical = (asWritten ? prefix : '') + numbers.join('.') + suffix;
  return new Version({
    scheme,
    original: original ?? canonical,
    canonical,
    numbers,
    precision: pieces.numbers.length,
    prefix,
    suffix,
    pre,
    build,
    parts: splitParts(pre, scheme === 'lenient' ? /[.-]/ : '.'),
  });
}
