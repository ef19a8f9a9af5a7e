import { expect, onTestFinished, test } from 'vitest';
import { attempt } from './core/version-error.ts';
import { parseRange, parseVersion, SCHEMES, SYNTAXES, VersionError } from './index.ts';

function expectError(action: () => unknown, position: number, reason: string) {
  const error = attempt(action) as VersionError;
  expect(error).toBeInstanceOf(VersionError);
  expect([error.position, error.reason]).toEqual([position, expect.stringContaining(reason)]);
  expect(error.message).toBe(`${error.reason} (at position ${position})`);
}

test.each([
  ['semver', '1.02.3', 2, 'start with a zero'],
  ['semver', '1.2', 3, 'three numbers'],
  ['lenient', ' 1.2-', 5, 'a letter or a digit, but found the end'],
  ['extended', 'v1.10000', 3, 'at most 9999'],
  ['go', '1.2_3', 3, 'Unexpected "_"'],
  ['composer', ' 1.2-meh', 5, 'alpha, beta'],
  ['php', '', 0, 'a version'],
  ['calver', '2021.3', 5, '<0M>'],
  ['precision', '1.2.3.4', 5, 'At most 3 numbers'],
] as const)('%s refuses "%s" at %i', (scheme, text, position, reason) => {
  expectError(() => parseVersion(text, scheme, { format: '<YYYY>.<0M>' }), position, reason);
});

test.each([
  ['cargo', '>=1 <2', 4, '","'],
  ['npm', '^1 || 1.x.3', 10, 'wildcard'],
  ['hex', '>= 1.2', 6, 'three numbers'],
  ['composer', '>=1 <2-meh', 7, 'alpha, beta'],
  ['go', '>= 1, < 2.x', 10, 'a number'],
] as const)('%s refuses the range "%s" at %i', (syntax, text, position, reason) => {
  expectError(() => parseRange(text, syntax), position, reason);
});

const format = '<MAJOR><MINOR><MICRO><MODIFIER>x';
const parsers = [
  ...SCHEMES.map((scheme) => (text: string) => parseVersion(text, scheme, { format })),
  ...SYNTAXES.map((syntax) => (text: string) => parseRange(text, syntax)),
];

test('a text may have 2,048 characters and no more', () => {
  const longest = '1.0.0-'.padEnd(2048, 'a');
  expect(String(parseVersion(longest, 'semver'))).toBe(longest);
  for (const parse of parsers) expectError(() => parse(`${longest}a`), 2048, '2,048');
});

// That no single pattern can run away is checked by ESLint.
test('long repetitive texts do not make a parser backtrack', () => {
  const { test: tryPattern } = RegExp.prototype;
  let tries = 0;
  RegExp.prototype.test = function (text) {
    tries++;
    return tryPattern.call(this, text);
  };
  onTestFinished(() => void (RegExp.prototype.test = tryPattern));

  let most = 0;
  for (const head of ['', '1', '1.0.0-', '1.0-beta', '2020']) {
    for (const unit of ['1', '1.', '-1', ' ', '1 ', '!=1,', '1||', '.x', 'a.']) {
      for (const parse of parsers) {
        tries = 0;
        attempt(() => parse(`${head.padEnd(2047, unit)}!`));
        most = Math.max(most, tries);
      }
    }
  }
  // A few tries for each character. Going back over the text would take millions.
  expect(most).toBeGreaterThan(2048);
  expect(most).toBeLessThan(20 * 2048);
});
