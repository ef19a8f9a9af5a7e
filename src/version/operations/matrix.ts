import { compareVersions } from '../core/order.ts';
import { attempt, VersionError } from '../core/version-error.ts';
import type { Version } from '../core/version.ts';
import { parseVersion } from '../schemes/parse-version.ts';
import { sortVersions } from './sort.ts';

/** Both bounds are inclusive. `deprecated` is a message for the versions between them. */
export interface MatrixEntry {
  min: string;
  max?: string;
  deprecated?: string;
}

export type Matrix = Record<string, MatrixEntry[]>;

export interface Verdict {
  passes: boolean;
  message?: string;
}

/** The first entry that holds the version decides. A component that is not listed passes. */
export function checkMatrix(matrix: Matrix, component: string, version: Version): Verdict {
  const entries = Object.hasOwn(matrix, component) ? matrix[component] : undefined;
  if (!entries) return { passes: true };
  const entry = entries.find(
    ({ min, max }) =>
      compareToBound(version, min) >= 0 && (!max || compareToBound(version, max) <= 0),
  );
  if (entry?.deprecated) return { passes: true, message: entry.deprecated };
  if (entry) return { passes: true };
  const spans = entries.map(({ min, max }) => (max ? `${min} to ${max}` : `${min} or later`));
  const supported = spans.join(', ') || 'none';
  return {
    passes: false,
    message: `${component} ${version} is not supported. Supported: ${supported}.`,
  };
}

/** The highest of the versions that passes. */
export function negotiate(
  matrix: Matrix,
  component: string,
  versions: readonly Version[],
): Version {
  const best = sortVersions(versions).findLast(
    (version) => checkMatrix(matrix, component, version).passes,
  );
  if (!best) throw new VersionError(`None of these versions of ${component} is supported`);
  return best;
}

/** A bound is read in the version's own scheme, or else leniently. */
function compareToBound(version: Version, text: string): number {
  const own = attempt(() => parseVersion(text, version.scheme, { format: version.format }));
  if (!(own instanceof VersionError)) return compareVersions(version, own);
  const bound = attempt(() => parseVersion(text, 'lenient'));
  if (bound instanceof VersionError) {
    throw new VersionError(`In the matrix's bound "${text}": ${bound.reason}`, bound.position);
  }
  return compareVersions(version, bound);
}
