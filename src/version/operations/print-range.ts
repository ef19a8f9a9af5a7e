import { merge, type Interval } from '../core/intervals.ts';
import type { Range, Syntax } from '../core/range.ts';
import { VersionError } from '../core/version-error.ts';
import type { Version } from '../core/version.ts';
import { onlyVersion, plainBounds } from './plain-bounds.ts';
import { shortForm } from './short-form.ts';

interface Spelling {
  and: string;
  or?: string;
  exactly: string;
  any: string;
  none: string;
}

const SPELLINGS: Record<Syntax, Spelling> = {
  cargo: { and: ', ', exactly: '=', any: '*', none: '<0.0.0-0' },
  npm: { and: ' ', or: ' || ', exactly: '', any: '*', none: '<0.0.0-0' },
  hex: { and: ' and ', or: ' or ', exactly: '', any: '>=0.0.0-0', none: '<0.0.0-0' },
  composer: { and: ' ', or: ' || ', exactly: '', any: '*', none: '<0' },
  go: { and: ', ', or: ' || ', exactly: '', any: '>=0.0.0', none: '<0.0.0-0' },
};

/** A range's plain bounds in its own syntax. The text matches the same releases as the range. */
export function printRange(range: Range): string {
  const spelling = SPELLINGS[range.syntax];
  const branches = merge(range.branches).filter(onlyVersion);
  const alternatives = [...plainBounds(range.bounds), ...branches].map((interval) =>
    printInterval(interval, spelling),
  );
  if (alternatives.length > 1 && !spelling.or) {
    throw new VersionError(`The ${range.syntax} syntax cannot write a union`);
  }
  return alternatives.join(spelling.or) || spelling.none;
}

function printInterval(interval: Interval, { and, exactly, any }: Spelling): string {
  const only = onlyVersion(interval);
  if (only) return exactly + name(only);
  const { from, to } = interval;
  const limits: string[] = [];
  if (from) limits.push(`${from.after ? '>' : '>='}${name(from.version)}`);
  if (to) limits.push(`${to.after ? '<=' : '<'}${name(to.version)}`);
  return limits.join(and) || any;
}

/** Composer pads an operand with zeros, where npm and Cargo would read a short one as a series. */
function name(version: Version): string {
  return version.scheme === 'composer' ? shortForm(version) : version.canonical;
}
