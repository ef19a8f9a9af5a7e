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
    const leadsWithNumbers = scheme !== 'php' && scheme !== 'composer';
    const sorted = leadsWithNumbers ? sortByNumbers(versions) : null;
    return sorted ?? versions.toSorted(compareWithBuild);
  }
  // A sort needs a transitive order, which neither `precision` nor a mix of orders is.
  return versions.toSorted(
    (a, b) =>
      compareAcrossSchemes(a, b) || compareValues(a.precision, b.precision) || compareBuilds(a, b),
  );
}

/**
 * Packs a version's first three numbers and its place into one double, which the engine sorts
 * without calling back. Only ties are then compared in full. Null where they do not fit.
 */
function sortByNumbers(versions: readonly Version[]): Version[] | null {
  const { length } = versions;
  const base = Math.floor(Math.cbrt(2 ** 52 / length));
  const keys = new Float64Array(length);
  for (let place = 0; place < length; place++) {
    let key = 0;
    for (let index = 0; index < 3; index++) {
      const number = Number(versions[place]?.numbers[index] ?? 0);
      if (number >= base || number < 0) return null;
      key = key * base + number;
    }
    keys[place] = key * length + place;
  }

  const sorted: Version[] = [];
  let tiesFrom = 0;
  let lastRank = -1;
  for (const key of keys.sort()) {
    const place = key % length;
    if (key - place !== lastRank) {
      sortTail(sorted, tiesFrom);
      tiesFrom = sorted.length;
      lastRank = key - place;
    }
    sorted.push(versions[place] as Version);
  }
  sortTail(sorted, tiesFrom);
  return sorted;
}

function sortTail(versions: Version[], start: number): void {
  if (versions.length - start < 2) return;
  for (const version of versions.splice(start).sort(compareWithBuild)) versions.push(version);
}

function compareBuilds(a: Version, b: Version): Sign {
  if (a.build === b.build) return 0;
  return compareIdentifiers(splitParts(a.build), splitParts(b.build));
}
