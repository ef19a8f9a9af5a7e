import { padNumbers, splitParts } from '../core/parts.ts';
import { VersionError } from '../core/version-error.ts';
import type { Version } from '../core/version.ts';
import { composerVersion } from '../schemes/composer.ts';
import { dottedVersion } from '../schemes/dotted.ts';
import { parseSemver } from '../schemes/semver.ts';
import { stability } from './stability.ts';

export type RangeScheme = 'semver' | 'go' | 'composer';

/** Numbers after the third move to the front of the build. */
export function toStrictSemver(version: Version): Version {
  if (version.numbers.length === 0) throw new VersionError(`${version} has no numbers`);
  return parseSemver(convert(version, 'semver').canonical);
}

/** The nearest version in a scheme that ranges are written in. Its limits are not checked. */
export function convert(version: Version, scheme: RangeScheme): Version {
  if (version.scheme === scheme) return version;
  const { numbers } = version;
  if (scheme === 'composer')
    return composerVersion(padNumbers(numbers, 4), composerSuffix(version));

  // Splitting reads digits as numbers, which drops their leading zeros.
  const pre = splitParts(identifiers(version.pre).join('.')).join('.');
  if (scheme === 'go') return dottedVersion(scheme, { numbers, pre });
  const build = [...numbers.slice(3), ...identifiers(version.build)].join('.');
  return dottedVersion(scheme, { numbers: numbers.slice(0, 3), pre, build });
}

function identifiers(text: string): string[] {
  return text
    .replace(/[^0-9A-Za-z.-]/g, '-')
    .split('.')
    .filter(Boolean);
}

function composerSuffix(version: Version): string {
  const grade = stability(version);
  if (grade === 'stable') return '';
  if (grade === 'dev') return '-dev';
  const numbers = version.pre.match(/\d+/g) ?? [];
  return `-${grade}${numbers.join('.')}`;
}
