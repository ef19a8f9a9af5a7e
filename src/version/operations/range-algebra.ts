import { merge } from '../core/intervals.ts';
import { allOf, anyOf, combine, type Range, type Syntax } from '../core/range.ts';
import { VersionError } from '../core/version-error.ts';

/** Matches what every one of the ranges matches. Throws when their bounds do not meet. */
export function andRanges(ranges: readonly [Range, ...Range[]]): Range {
  const syntax = commonSyntax(ranges, ranges[0].syntax);
  const all = allOf(ranges);
  if (all.bounds.length + all.branches.length === 0) {
    throw new VersionError('The ranges have no version in common');
  }
  return { syntax, ...all };
}

/** Matches what any of the ranges matches. `syntax` names that of an empty union. */
export function orRanges(ranges: readonly Range[], syntax = ranges[0]?.syntax ?? 'npm'): Range {
  return { syntax: commonSyntax(ranges, syntax), ...anyOf(ranges) };
}

/** The same range, with its intervals in order and their overlaps merged. */
export function compactRange(range: Range): Range {
  return { syntax: range.syntax, ...combine([range], (sets) => merge(sets.flat())) };
}

function commonSyntax(ranges: readonly Range[], syntax: Syntax): Syntax {
  const other = ranges.find((range) => range.syntax !== syntax);
  if (other) throw new VersionError(`Ranges in ${syntax} and ${other.syntax} cannot be combined`);
  return syntax;
}
