import { SYNTAXES, type Admitted, type Range, type Syntax } from '../core/range.ts';
import { checkLength } from '../core/scanner.ts';
import { VersionError } from '../core/version-error.ts';
import { parseCargo } from './cargo.ts';
import { parseComposerRange } from './composer.ts';
import { parseGoRange } from './go.ts';
import { parseHex } from './hex.ts';
import { parseNpm } from './npm.ts';

const PARSERS: Record<Syntax, (text: string) => Admitted> = {
  cargo: parseCargo,
  npm: parseNpm,
  hex: parseHex,
  composer: parseComposerRange,
  go: parseGoRange,
};

export function parseRange(text: string, syntax: Syntax): Range {
  if (!SYNTAXES.includes(syntax)) {
    throw new VersionError(`The syntax must be one of ${SYNTAXES.join(', ')}`);
  }
  checkLength(text);
  return { syntax, ...PARSERS[syntax](text) };
}
