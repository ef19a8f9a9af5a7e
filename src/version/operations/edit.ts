import { joinSuffix, padNumbers } from '../core/parts.ts';
import { VersionError } from '../core/version-error.ts';
import type { Version } from '../core/version.ts';
import { parseVersion } from '../schemes/parse-version.ts';

type Numbers = readonly (bigint | number)[];

/** Writes the changed version and parses it, so that the scheme's own rules judge every edit. */
export function rewrite(
  version: Version,
  changes: { prefix?: string; numbers?: Numbers; suffix?: string },
): Version {
  if (version.scheme === 'calver' || version.numbers.length === 0) {
    throw new VersionError(`${version} has no dotted numbers to change`);
  }
  const {
    prefix = version.prefix,
    numbers = writtenNumbers(version),
    suffix = version.suffix,
  } = changes;
  return parseVersion(prefix + numbers.join('.') + suffix, version.scheme);
}

function writtenNumbers({ numbers, precision }: Version): bigint[] {
  return numbers.slice(0, precision);
}

/** Replaces the numbers, and keeps the pre-release and the build. */
export function withCore(version: Version, numbers: Numbers): Version {
  return rewrite(version, { numbers: numbers.map((number) => wholeNumber(number, 0n)) });
}

/** Adds an offset to each number in turn. A number stops at 0. */
export function addOffsets(version: Version, offsets: Numbers): Version {
  const sums = padNumbers(writtenNumbers(version), offsets.length).map(
    (number, index) => number + wholeNumber(offsets[index] ?? 0),
  );
  return withCore(
    version,
    sums.map((sum) => (sum < 0n ? 0n : sum)),
  );
}

/** Pads with zeros or cuts to exactly `count` numbers. */
export function normalise(version: Version, count: 3 | 4): Version {
  return withCore(version, padNumbers(version.numbers, count).slice(0, count));
}

export function withV(version: Version, wanted = true): Version {
  return rewrite(version, { prefix: wanted ? 'v' : '' });
}

export function withPre(version: Version, pre: string, { keepBuild = true } = {}): Version {
  if (pre.includes('+')) throw new VersionError('A pre-release may not hold "+"', pre.indexOf('+'));
  return rewrite(version, { suffix: joinSuffix(pre, keepBuild ? version.build : '') });
}

export function withBuild(version: Version, build: string, { keepPre = true } = {}): Version {
  // Not `pre`, since a suffix such as Composer's `-patch1` is neither a pre-release nor a build.
  const kept = keepPre ? version.suffix.replace(/\+.*/s, '') : '';
  return rewrite(version, { suffix: kept + joinSuffix('', build) });
}

export function dropPre(version: Version, { keepBuild = true } = {}): Version {
  return withPre(version, '', { keepBuild });
}

export function dropBuild(version: Version, { keepPre = true } = {}): Version {
  return withBuild(version, '', { keepPre });
}

function wholeNumber(value: bigint | number, least?: bigint): bigint {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  if (!isWhole || (least !== undefined && value < least)) {
    throw new VersionError(`${value} is not a whole number`);
  }
  return BigInt(value);
}
