import { compareValues, type Sign } from '../core/order.ts';
import type { Version } from '../core/version.ts';

const STABILITIES = ['dev', 'alpha', 'beta', 'RC', 'stable'] as const;
export type Stability = (typeof STABILITIES)[number];

export function isPreRelease(version: Version): boolean {
  return version.pre !== '';
}

/** Composer's five grades, for any scheme. A pre-release of no known kind gets the lowest. */
export function stability({ pre }: Version): Stability {
  if (pre === '') return 'stable';
  if (/dev$/i.test(pre)) return 'dev';
  if (/^(alpha|a(?![a-z]))/i.test(pre)) return 'alpha';
  if (/^(beta|b(?![a-z]))/i.test(pre)) return 'beta';
  return /^rc/i.test(pre) ? 'RC' : 'dev';
}

export function compareStability(a: Version, b: Version): Sign {
  return compareValues(STABILITIES.indexOf(stability(a)), STABILITIES.indexOf(stability(b)));
}

/** Stable as SemVer means it: a release, from 1.0.0 on. */
export function isStable(version: Version): boolean {
  return !isPreRelease(version) && (version.numbers[0] ?? 0n) > 0n;
}

export function preKind({ pre }: Version): 'alpha' | 'beta' | 'rc' | 'other' | undefined {
  if (pre === '') return undefined;
  const kinds = ['alpha', 'beta', 'rc'] as const;
  return kinds.find((kind) => pre.toLowerCase().startsWith(kind)) ?? 'other';
}
