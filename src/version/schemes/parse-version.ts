import { checkLength } from '../core/scanner.ts';
import { VersionError } from '../core/version-error.ts';
import { SCHEMES, type Scheme, type Version } from '../core/version.ts';
import { parseCalver } from './calver.ts';
import { parseComposer } from './composer.ts';
import { parseExtended } from './extended.ts';
import { parseGo } from './go.ts';
import { parseLenient } from './lenient.ts';
import { parsePhp } from './php.ts';
import { parsePrecision } from './precision.ts';
import { parseSemver } from './semver.ts';

export interface ParseOptions {
  /** For `calver` only: a format such as `<YYYY>.<0M>`, or several to choose from. */
  format?: string | readonly string[];
}

const PARSERS: Record<Scheme, (text: string, format: ParseOptions['format']) => Version> = {
  semver: parseSemver,
  lenient: parseLenient,
  extended: parseExtended,
  go: parseGo,
  composer: parseComposer,
  php: parsePhp,
  calver: parseCalver,
  precision: parsePrecision,
};

export function parseVersion(text: string, scheme: Scheme, options: ParseOptions = {}): Version {
  if (!SCHEMES.includes(scheme)) {
    throw new VersionError(`The scheme must be one of ${SCHEMES.join(', ')}`);
  }
  checkLength(text);
  return PARSERS[scheme](text, options.format);
}
