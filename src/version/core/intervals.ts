import { compareValues, compareVersions, type Sign } from './order.ts';
import type { Version } from './version.ts';

/** A place on the line of versions, just before or just after one. No version is ever on a cut. */
export interface Cut {
  readonly version: Version;
  readonly after: boolean;
  /** Set when `version` is a made-up lowest pre-release, such as 2.0.0-0: the release it means. */
  readonly plain?: Version;
}

/** The versions between two cuts. Without one, that side is open. */
export interface Interval {
  readonly from?: Cut;
  readonly to?: Cut;
}

export type Intervals = readonly Interval[];

export const EVERYTHING: Intervals = Object.freeze([Object.freeze({})]);

export const before = (version: Version): Cut => ({ version, after: false });
export const after = (version: Version): Cut => ({ version, after: true });

function compareCuts(a: Cut, b: Cut): Sign {
  return (
    compareVersions(a.version, b.version) ||
    // dev-master and dev-trunk sort as equals, but a range tells them apart.
    compareValues(a.version.branch, b.version.branch) ||
    compareValues(Number(a.after), Number(b.after))
  );
}

export function isEmpty({ from, to }: Interval): boolean {
  return from !== undefined && to !== undefined && compareCuts(from, to) >= 0;
}

export function contains(intervals: Intervals, version: Version): boolean {
  const place = before(version);
  return intervals.some(
    ({ from, to }) =>
      (!from || compareCuts(from, place) <= 0) && (!to || compareCuts(place, to) < 0),
  );
}

/** The same versions as the fewest intervals, in order. */
export function merge(intervals: Intervals): Intervals {
  const sorted = intervals.filter((interval) => !isEmpty(interval)).sort(compareStarts);
  const merged: { from?: Cut; to?: Cut }[] = [];
  for (const { from, to } of sorted) {
    const last = merged.at(-1);
    if (last && reaches(last.to, from)) last.to = laterEnd(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

/** An open start comes first. */
function compareStarts({ from: a }: Interval, { from: b }: Interval): Sign {
  if (a && b) return compareCuts(a, b);
  if (a) return 1;
  return b ? -1 : 0;
}

/** Whether one interval's end leaves no gap before the start of the next. */
function reaches(end: Cut | undefined, start: Cut | undefined): boolean {
  return !end || !start || compareCuts(end, start) >= 0;
}

function laterEnd(a: Cut | undefined, b: Cut | undefined): Cut | undefined {
  if (!a || !b) return undefined;
  return compareCuts(a, b) < 0 ? b : a;
}

export function complement(intervals: Intervals): Intervals {
  const gaps: Interval[] = [];
  let start: Cut | undefined;
  for (const { from, to } of merge(intervals)) {
    if (from) gaps.push({ from: start, to: from });
    if (!to) return gaps;
    start = to;
  }
  return [...gaps, { from: start }];
}

/** By De Morgan's law, so that many sets cost one sort and not a pass for each pair. */
export function intersect(sets: readonly Intervals[]): Intervals {
  return complement(sets.flatMap(complement));
}
