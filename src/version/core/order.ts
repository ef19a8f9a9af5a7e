import { isDigits, splitParts } from './parts.ts';
import type { Part, Version } from './version.ts';

export type Sign = -1 | 0 | 1;

export function compareValues<T extends bigint | number | string>(a: T, b: T): Sign {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** Versions of one scheme follow its order. Two schemes meet on their numbers and pre-releases. */
export function compareVersions(a: Version, b: Version): Sign {
  if (a.scheme !== b.scheme) return compareAcrossSchemes(a, b);
  switch (a.scheme) {
    case 'semver':
    case 'lenient':
    case 'go':
      return compareNumbers(a, b) || comparePre(a.parts, b.parts);
    case 'extended':
      return (
        compareNumbers(a, b) ||
        comparePre(a.parts, b.parts) ||
        compareValues(a.precision, b.precision)
      );
    case 'precision':
      return compareNumbers(a, b, Math.min(a.precision, b.precision));
    case 'calver':
      return compareNumbers(a, b) || compareModifiers(a.suffix, b.suffix);
    case 'php':
      return compareWords(a.parts, b.parts);
    case 'composer':
      // A branch has no parts, which puts it below every number. Its name makes the order total.
      return a.parts.length + b.parts.length === 0
        ? compareValues(a.branch, b.branch)
        : compareWords(a.parts, b.parts);
  }
}

export function compareAcrossSchemes(a: Version, b: Version): Sign {
  return compareNumbers(a, b) || comparePre(splitParts(a.pre, /[.-]/), splitParts(b.pre, /[.-]/));
}

export function compareNumbers(
  a: Version,
  b: Version,
  count = Math.max(a.numbers.length, b.numbers.length),
): Sign {
  for (let index = 0; index < count; index++) {
    const left = a.numbers[index] ?? 0n;
    const right = b.numbers[index] ?? 0n;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}

/** SemVer's order of identifiers: digits below words, and the shorter list first. */
export function compareIdentifiers(a: readonly Part[], b: readonly Part[]): Sign {
  for (let index = 0; ; index++) {
    const left = a[index];
    const right = b[index];
    if (left === undefined || right === undefined) return compareValues(a.length, b.length);
    if (typeof left !== typeof right) return typeof left === 'bigint' ? -1 : 1;
    if (left !== right) return left < right ? -1 : 1;
  }
}

/** A release, which has no parts, is above its pre-releases. */
function comparePre(a: readonly Part[], b: readonly Part[]): Sign {
  if (a.length === 0 || b.length === 0) return compareValues(b.length, a.length);
  return compareIdentifiers(a, b);
}

function compareModifiers(a: string, b: string): Sign {
  return isDigits(a) && isDigits(b) ? compareValues(BigInt(a), BigInt(b)) : compareValues(a, b);
}

/** PHP's order. The end of a version ranks between a release candidate and a number. */
function rank(part: Part | undefined): number {
  if (part === undefined) return 5;
  if (typeof part === 'bigint') return 6;
  if (part.startsWith('dev')) return 1;
  if (part.startsWith('a')) return 2;
  if (part.startsWith('b')) return 3;
  if (part.startsWith('RC') || part.startsWith('rc')) return 4;
  return part.startsWith('p') ? 7 : 0;
}

function compareWords(a: readonly Part[], b: readonly Part[]): Sign {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const left = a[index];
    const right = b[index];
    const sign =
      typeof left === 'bigint' && typeof right === 'bigint'
        ? compareValues(left, right)
        : compareValues(rank(left), rank(right));
    if (sign !== 0) return sign;
  }
  return 0;
}
