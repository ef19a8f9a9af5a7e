import type { Version } from '../core/version.ts';
import { ANY_NUMBER } from '../schemes/composer.ts';

/** Without trailing zeros, unless the scheme gives them a meaning: `1.0.0-a+b` is `1-a+b`. */
export function shortForm(version: Version): string {
  return trimmedForm(version, 1);
}

/** Keeps at least `least` numbers. */
export function trimmedForm(version: Version, least: number): string {
  const { scheme, numbers, suffix, canonical } = version;
  if (!isPadded(version)) return canonical;
  const isNumberedBranch =
    scheme === 'composer' && suffix === '-dev' && numbers.at(-1) === ANY_NUMBER;
  if (isNumberedBranch) return `${withoutTrailing(numbers, ANY_NUMBER, 1)}.x${suffix}`;
  return withoutTrailing(numbers, 0n, least) + suffix;
}

/** Composer pads to four numbers, but leaves a date or a branch as it is. */
function isPadded({ scheme, numbers }: Version): boolean {
  if (scheme === 'composer') return numbers.length === 4;
  return scheme === 'semver' || scheme === 'lenient' || scheme === 'go';
}

function withoutTrailing(numbers: readonly bigint[], filler: bigint, least: number): string {
  const count = numbers.findLastIndex((number) => number !== filler) + 1;
  return numbers.slice(0, Math.max(count, least)).join('.');
}
