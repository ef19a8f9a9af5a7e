import { merge, type Interval } from '../core/intervals.ts';
import type { Range } from '../core/range.ts';
import type { Version } from '../core/version.ts';
import { onlyVersion, plainBounds } from './plain-bounds.ts';
import { trimmedForm } from './short-form.ts';

/** A range's bounds in words. The syntax's rule for pre-releases is left unsaid. */
export function describeRange(range: Range): string {
  const branches = merge(range.branches)
    .map(onlyVersion)
    .filter((version) => version !== undefined);
  const phrases = [
    ...plainBounds(range.bounds).map(describeInterval),
    ...branches.map(({ branch }) => `the branch ${branch}`),
  ];
  if (phrases.length > 0) return phrases.join(', or ');
  return range.branches.length > 0 ? 'branches only' : 'no version';
}

function describeInterval(interval: Interval): string {
  const only = onlyVersion(interval);
  if (only) return `exactly ${name(only)}`;
  const { from, to } = interval;
  const limits: string[] = [];
  if (from) limits.push(`${from.after ? 'above' : 'at least'} ${name(from.version)}`);
  if (to) limits.push(`${to.after ? 'at most' : 'below'} ${name(to.version)}`);
  return limits.join(' and ') || 'any version';
}

const name = (version: Version): string => trimmedForm(version, 3);
