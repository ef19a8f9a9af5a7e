import { merge, type Interval } from '../core/intervals.ts';
import type { Range } from '../core/range.ts';
import type { Version } from '../core/version.ts';
import { onlyVersion, plainBounds } from './plain-bounds.ts';
import { trimmedForm } from './short-form.ts';

/** A range's bounds in words. The syntax's rule for pre-releases is left unsaid. */
export function describeRange(range: Range): string {
  const branches = merge(range.branches).flatMap((interval) => onlyVersion(interval) ?? []);
  const phrases = [
    ...plainBounds(range.bounds).map(describeInterval),
    ...branches.map(({ branch }) => `the branch ${branch}`),
  ];
  return phrases.join(', or ') || (range.branches.length > 0 ? 'branches only' : 'no version');
}

function describeInterval(interval: Interval): string {
  const only = onlyVersion(interval);
  if (only) return `exactly ${name(only)}`;
  const { from, to } = interval;
  const lower = from && `${from.after ? 'above' : 'at least'} ${name(from.version)}`;
  const upper = to && `${to.after ? 'at most' : 'below'} ${name(to.version)}`;
  return [lower, upper].filter(Boolean).join(' and ') || 'any version';
}

const name = (version: Version): string => trimmedForm(version, 3);
