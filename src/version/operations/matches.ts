import { contains } from '../core/intervals.ts';
import type { Range, Syntax } from '../core/range.ts';
import type { Version } from '../core/version.ts';
import { convert, type RangeScheme } from './convert.ts';
import { isPreRelease } from './stability.ts';

const SCHEME_OF: Record<Syntax, RangeScheme> = {
  cargo: 'semver',
  npm: 'semver',
  hex: 'semver',
  composer: 'composer',
  go: 'go',
};

export interface MatchOptions {
  /** Lifts the syntax's rule for pre-releases. Only `hex` does so by default. */
  allowPre?: boolean;
}

export function allowsPre(syntax: Syntax, { allowPre }: MatchOptions): boolean {
  return allowPre ?? syntax === 'hex';
}

export function matches(range: Range, version: Version, options: MatchOptions = {}): boolean {
  if (version.branch) return contains(range.branches, version);
  if (version.numbers.length === 0) return false;
  const allowPre = allowsPre(range.syntax, options);
  const intervals = isPreRelease(version) && !allowPre ? range.gated : range.bounds;
  return contains(intervals, convert(version, SCHEME_OF[range.syntax]));
}
