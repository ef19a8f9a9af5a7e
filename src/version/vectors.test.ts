import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { attempt } from './core/version-error.ts';
import {
  compareVersions,
  matches,
  parseRange,
  parseVersion,
  SCHEMES,
  SYNTAXES,
  VersionError,
} from './index.ts';

// Each file's `recordedFrom` names the tool that gave its expected values.
const vectors = (name: string) =>
  JSON.parse(readFileSync(new URL(`vectors/${name}.json`, import.meta.url), 'utf8'));

test.each(SCHEMES)('%s parses and compares as recorded', (scheme) => {
  const { parse, compare } = vectors(scheme);
  for (const [text, canonical, format] of parse) {
    const result = attempt(() => parseVersion(text, scheme, { format }));
    expect.soft(result instanceof VersionError ? null : String(result), text).toBe(canonical);
  }
  for (const [a, b, sign, format] of compare) {
    const [left, right] = [a, b].map((text) => parseVersion(text, scheme, { format }));
    expect.soft(compareVersions(left, right), `${a} against ${b}`).toBe(sign);
  }
});

test.each(SYNTAXES)('%s ranges match as recorded', (syntax) => {
  const { scheme, invalid, match } = vectors(`range-${syntax}`);
  for (const text of invalid) {
    expect.soft(() => parseRange(text, syntax), text).toThrow(VersionError);
  }
  for (const [range, version, result, options] of match) {
    const found = matches(parseRange(range, syntax), parseVersion(version, scheme), options);
    expect.soft(found, `${version} in ${range}`).toBe(result);
  }
});
