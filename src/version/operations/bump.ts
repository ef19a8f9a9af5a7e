import { isDigits, padNumbers, raise } from '../core/parts.ts';
import { VersionError } from '../core/version-error.ts';
import { LEVELS, type Version } from '../core/version.ts';
import type { CalendarLevel } from '../schemes/calver-format.ts';
import { parseCalver, tokenSpans } from '../schemes/calver.ts';
import { rewrite } from './edit.ts';

/** Adds 1 at a level and zeroes the numbers after it. The result's `original` keeps a `v`. */
export function bump(
  version: Version,
  level: CalendarLevel,
  { keepDetails = false } = {},
): Version {
  if (version.scheme === 'calver') return bumpToken(version, level);
  const index = LEVELS.findIndex((each) => each === level);
  if (index === -1) throw new VersionError(`The level must be one of ${LEVELS.join(', ')}`);
  const numbers = padNumbers(raise(version.numbers, index), version.precision);
  return rewrite(version, { numbers, suffix: keepDetails ? version.suffix : '' });
}

/** A calendar version neither resets nor rolls over: only the one token changes. */
function bumpToken(version: Version, level: CalendarLevel): Version {
  const { canonical: text, format } = version;
  const span = tokenSpans(version)[level];
  if (!span) throw new VersionError(`The format ${format} has no ${level} token`);
  const [start, end] = span;
  const digits = text.slice(start, end);
  if (!isDigits(digits)) throw new VersionError('The modifier is not a number', start);
  const next = String(BigInt(digits) + 1n).padStart(digits.length, '0');
  return parseCalver(text.slice(0, start) + next + text.slice(end), format);
}
