import type { Version } from '../core/version.ts';
import { ANY_NUMBER } from '../schemes/composer.ts';

/** Without trailing zeros, unless the scheme gives them a meaning: `1.0.0-a+b` is `1-a+b`. */
export function shortForm(version: Version): string {
  return trimmedForm(version, 1);
}

export function trimmedForm(version: Version, least: number): string {
  const { scheme, numbers, suffix, canonical } = version;
  const isComposer = scheme === 'composer';
  const isPadded = isComposer ? numbers.length === 4 : ['semver', 'lenient', 'go'].includes(scheme);
  if (!isPadded) return canonical;
  const isOpen = isComposer && suffix === '-dev' && numbers.at(-1) === ANY_NUMBER;
  const filler = isOpen ? ANY_NUMBER : 0n;
  const count = numbers.findLastIndex((number) => number !== filler) + 1;
  const kept = numbers.slice(0, Math.max(count, isOpen ? 1 : least));
  return kept.join('.') + (isOpen ? '.x' : '') + suffix;
}
