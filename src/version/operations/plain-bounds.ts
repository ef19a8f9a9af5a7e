import {
  before,
  isEmpty,
  merge,
  type Cut,
  type Interval,
  type Intervals,
} from '../core/intervals.ts';
import { compareVersions } from '../core/order.ts';
import type { Version } from '../core/version.ts';

/** Bounds as a person would give them: below 2.0.0, and not below 2.0.0-0. No release changes sides. */
export function plainBounds(bounds: Intervals): Intervals {
  const plainCut = (cut?: Cut): Cut | undefined => (cut?.plain ? before(cut.plain) : cut);
  return merge(
    merge(bounds).map((interval) => {
      const plain = { from: plainCut(interval.from), to: plainCut(interval.to) };
      // An interval that holds only pre-releases has no plainer form.
      return isEmpty(plain) ? interval : plain;
    }),
  );
}

export function onlyVersion({ from, to }: Interval): Version | undefined {
  return from && to && compareVersions(from.version, to.version) === 0 ? from.version : undefined;
}
