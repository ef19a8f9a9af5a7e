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
  VersionError,
  type Matrix,
  type Scheme,
  type Version,
} from '../version/index.ts';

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

const LEVELS = ['major', 'minor', 'patch'] as const;

/** One version as every scheme sees it. */
export function tryVersion(input: WorkbenchInput): WorkbenchRow[] {
  return SCHEMES.map((scheme) => {
    try {
      return rowFor(scheme, input);
    } catch (error) {
      return {
        scheme,
        fault: faultOf(error),
        canonical: '',
        details: '',
        comparison: '',
        bumps: [],
      };
    }
  });
}

function rowFor(scheme: Scheme, { version: text, other, format }: WorkbenchInput): WorkbenchRow {
  const version = parseVersion(text, scheme, { format });
  const kind = isPreRelease(version) ? `pre-release, ${stability(version)}` : 'release';
  const compare = (): string =>
    `${relation(version, parseVersion(other, scheme, { format }))} ${other}`;
  return {
    scheme,
    fault: '',
    canonical: String(version),
    details: `${kind}; short form ${shortForm(version)}`,
    comparison: other ? answerOrFault(compare) : '',
    bumps: LEVELS.map((level) => answerOrFault(() => String(bump(version, level)))),
  };
}

function relation(version: Version, other: Version): string {
  const sign = compareVersions(version, other);
  if (sign === 0) return 'equal to';
  return sign < 0 ? 'below' : 'above';
}

function answerOrFault(work: () => string): string {
  try {
    return work();
  } catch (error) {
    return `(${faultOf(error)})`;
  }
}

/** Any other error is a fault of ours, and is thrown on. */
function faultOf(error: unknown): string {
  if (error instanceof VersionError) return error.message;
  throw error;
}

/** A string says what is wrong with the input. */
export function tryMatrix(
  json: string,
  component: string,
  versions: string,
): MatrixVerdict | string {
  const matrix = parseMatrix(json);
  if (typeof matrix === 'string') return matrix;
  const texts = versions.split(/[\s,]+/).filter(Boolean);
  try {
    return judge(
      matrix,
      component,
      texts.map((text) => parseVersion(text, 'lenient')),
    );
  } catch (error) {
    return faultOf(error);
  }
}

function judge(matrix: Matrix, component: string, versions: Version[]): MatrixVerdict {
  const lines = versions.map((version) => {
    const { passes, message = '' } = checkMatrix(matrix, component, version);
    return { version: version.original, passes, message };
  });
  if (!lines.some(({ passes }) => passes)) return { lines, negotiated: '' };
  return { lines, negotiated: negotiate(matrix, component, versions).original };
}

function parseMatrix(json: string): Matrix | string {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    return `The matrix is not JSON: ${(error as Error).message}`;
  }
  if (typeof parsed !== 'object' || !parsed || !Object.values(parsed).every(isEntryList)) {
    return 'Each component in the matrix needs a list of entries, each with a "min" in quotes.';
  }
  const matrix = parsed as Matrix;
  const entries = Object.values(matrix).flat();
  if (entries.some(({ max }) => typeof (max ?? '') !== 'string')) {
    return 'Each "max" in the matrix has to be in quotes.';
  }
  return matrix;
}

function isEntryList(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry?.min === 'string');
}
