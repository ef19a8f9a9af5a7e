import {
  bump,
  checkMatrix,
  compareVersions,
  isPreRelease,
  negotiate,
  parseVersion,
  SCHEMES,
  shortForm,
  stability,
} from '../version/index.ts';
import type { Scheme, Version } from '../version/index.ts';

export interface WorkbenchInput {
  version: string;
  other: string;
  /** For calver. */
  format: string;
}

export interface WorkbenchRow {
  scheme: Scheme;
  /** Why the version cannot be read; then the rest is empty. */
  fault: string;
  canonical: string;
  details: string;
  comparison: string;
  bumps: string[];
}

export interface MatrixVerdict {
  lines: { version: string; passes: boolean; message: string }[];
  /** The highest version that passes; empty when none does. */
  negotiated: string;
}

const orWhy = (work: () => string): string => {
  try {
    return work();
  } catch (error) {
    return `(${(error as Error).message})`;
  }
};

/** One version as every scheme sees it. */
export function tryVersion({ version: text, other, format }: WorkbenchInput): WorkbenchRow[] {
  return SCHEMES.map((scheme) => {
    const parse = (each: string): Version => parseVersion(each, scheme, { format });
    try {
      const version = parse(text);
      const kind = orWhy(() =>
        isPreRelease(version) ? `pre-release, ${stability(version)}` : 'release',
      );
      return {
        scheme,
        fault: '',
        canonical: String(version),
        details: `${kind}; short form ${orWhy(() => shortForm(version))}`,
        comparison:
          other &&
          orWhy(
            () =>
              `${['below', 'equal to', 'above'][compareVersions(version, parse(other)) + 1]} ${other}`,
          ),
        bumps: (['major', 'minor', 'patch'] as const).map((level) =>
          orWhy(() => String(bump(version, level))),
        ),
      };
    } catch (error) {
      return {
        scheme,
        fault: (error as Error).message,
        canonical: '',
        details: '',
        comparison: '',
        bumps: [],
      };
    }
  });
}

/** A string says what is wrong with the input. */
export function tryMatrix(
  json: string,
  component: string,
  versions: string,
): MatrixVerdict | string {
  let matrix: Parameters<typeof checkMatrix>[0];
  try {
    matrix = JSON.parse(json);
  } catch (error) {
    return `The matrix is not JSON: ${(error as Error).message}`;
  }
  const isEntries = (value: unknown): boolean =>
    Array.isArray(value) && value.every((entry) => typeof entry?.min === 'string');
  if (typeof matrix !== 'object' || !matrix || !Object.values(matrix).every(isEntries)) {
    return 'Each component in the matrix needs a list of entries, each with a "min" in quotes.';
  }
  try {
    const parsed = versions
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((text) => parseVersion(text, 'lenient'));
    const lines = parsed.map((version) => ({
      version: version.original,
      message: '',
      ...checkMatrix(matrix, component, version),
    }));
    return {
      lines,
      negotiated: lines.some(({ passes }) => passes)
        ? negotiate(matrix, component, parsed).original
        : '',
    };
  } catch (error) {
    return (error as Error).message;
  }
}
