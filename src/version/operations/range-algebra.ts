import { intersect, merge, type Interval, type Intervals } from '../core/intervals.ts';
import { allOf, anyOf, combine, type Range, type Syntax } from '../core/range.ts';
import { VersionError } from '../core/version-error.ts';
import { equalNumbers } from './compatibility.ts';
import { allowsPre, type MatchOptions } from './matches.ts';
import { isPreRelease } from './stability.ts';

/**
 * Matches what every one of the ranges matches. Throws when their bounds do not meet. Meeting only
 * in pre-releases that the syntax's rule shuts out counts only with `allowPre`.
 */
export function andRanges(ranges: readonly [Range, ...Range[]], options: MatchOptions = {}): Range {
  const syntax = commonSyntax(ranges, ranges[0].syntax);
  const all = allOf(ranges);
  const bounds = allowsPre(syntax, options)
    ? all.bounds
    : all.bounds.filter((interval) => !isShutOut(interval, all.gated));
  if (bounds.length + all.branches.length === 0) {
    throw new VersionError('The ranges have no version in common');
  }
  return { syntax, ...all, bounds };
}

/** Whether an interval lies among the pre-releases of one release, and the gate lets in none. */
function isShutOut(interval: Interval, gated: Intervals): boolean {
  const { from, to } = interval;
  if (!from || !to || !isPreRelease(from.version)) return false;
  const endsBeforeRelease =
    equalNumbers(from.version, to.version) && (isPreRelease(to.version) || !to.after);
  return endsBeforeRelease && intersect([[interval], gated]).length === 0;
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
