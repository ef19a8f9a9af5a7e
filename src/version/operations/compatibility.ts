import { compareNumbers, compareVersions } from '../core/order.ts';
import type { Version } from '../core/version.ts';

/** Symmetric: the same major number from 1 on, and before that the same version. */
export function areCompatible(a: Version, b: Version): boolean {
  if (compareNumbers(a, b, 1) !== 0) return false;
  return (a.numbers[0] ?? 0n) > 0n || compareVersions(a, b) === 0;
}

/** Directional: the same major number as `required`, and not older. */
export function canReplace(version: Version, required: Version): boolean {
  return compareNumbers(version, required, 1) === 0 && compareVersions(version, required) >= 0;
}

/** Compares only as many numbers as `version` was written with: 1.2 is as new as 1.2.9. */
export function equalsOrNewer(version: Version, other: Version): boolean {
  return compareNumbers(version, other, version.precision) >= 0;
}

/** Compares every number, with 0 for a missing one: 1.2 equals 1.2.0, but not 1.2.9. */
export function equalNumbers(a: Version, b: Version): boolean {
  return compareNumbers(a, b) === 0;
}
