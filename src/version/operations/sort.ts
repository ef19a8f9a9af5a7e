import {
  compareAcrossSchemes,
  compareIdentifiers,
  compareValues,
  compareVersions,
  type Sign,
} from '../core/order.ts';
import { splitParts } from '../core/parts.ts';
import type { Version } from '../core/version.ts';

/** As `compareVersions`, but builds break a tie, and no build is lowest. */
export function compareWithBuild(a: Version, b: Version): Sign {
  return compareVersions(a, b) || compareBuilds(a, b);
}

/** A new list, oldest first. */
export function sortVersions(versions: readonly Version[]): Version[] {
  const scheme = versions[0]?.scheme;
  if (scheme !== 'precision' && versions.every((version) => version.scheme === scheme)) {
    return versions.toSorted(compareWithBuild);
  }
  // A sort needs a transitive order, which neither `precision` nor a mix of orders is.
  return versions.toSorted(
    (a, b) =>
      compareAcrossSchemes(a, b) || compareValues(a.precision, b.precision) || compareBuilds(a, b),
  );
}

function compareBuilds(a: Version, b: Version): Sign {
  return compareIdentifiers(splitParts(a.build), splitParts(b.build));
}
