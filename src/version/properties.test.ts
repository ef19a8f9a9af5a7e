import fc from 'fast-check';
import npmSemver from 'semver';
import { describe, expect, test } from 'vitest';
import { attempt } from './core/version-error.ts';
import {
  andRanges,
  compactRange,
  compareVersions,
  describeRange,
  isPreRelease,
  matches,
  orRanges,
  parseRange,
  parseVersion,
  printRange,
  SCHEMES,
  sortableKey,
  SYNTAXES,
  VersionError,
  type Scheme,
  type Syntax,
} from './index.ts';

const RUNS = { seed: 2048, numRuns: 200 };
const format = '<MAJOR>.<MINOR>-<MODIFIER>';

// Few values, so that versions often tie and often fall on a bound.
const pick = fc.constantFrom<string[]>;
const join = (...pieces: fc.Arbitrary<string>[]) => fc.tuple(...pieces).map((all) => all.join(''));
const list = (
  item: fc.Arbitrary<string>,
  separator: string,
  minLength: number,
  maxLength: number,
) => fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));
const numbers = (least: number, most: number) => list(pick('0', '1', '2', '10'), '.', least, most);
const pre = pick('', '', '', '-0', '-2', '-10', '-alpha', '-alpha.1', '-alpha.beta', '-rc.1');
const full = join(numbers(3, 3), pre);
const worded = join(numbers(1, 4), pick('', '', '-dev', 'a1', '-beta2', '-b2-dev', '-RC', '-p1'));

const TEXTS: Record<Scheme, fc.Arbitrary<string>> = {
  semver: join(full, pick('', '+b')),
  lenient: join(pick('', 'v', ' V0'), numbers(1, 5), pre, pick('', '+b')),
  extended: fc.oneof(numbers(1, 2), join(pick('', 'v'), numbers(3, 4), pre)),
  go: join(pick('', 'v'), numbers(1, 4), pre),
  // No dashed date: Composer prints 2020-01-02 as 2020.01.02, and reads that as 2020.01.02.0.
  composer: fc.oneof(worded, worded, pick('master', 'dev-a', 'dev-b', '1.x-dev', '20200102')),
  php: join(pick('', 'v'), worded, pick('', '-foo')),
  calver: join(numbers(2, 2), pick('-', '-2', '-010', '-a', '-rc1')),
  precision: join(numbers(1, 3), pre),
};
const versions = (scheme: Scheme) =>
  TEXTS[scheme].map((text) => parseVersion(text, scheme, { format }));

const partial = fc.oneof(full, numbers(1, 2), join(numbers(1, 2), pick('.x')));
const seriesClause = join(pick('', '=', '>', '>=', '<', '<=', '~', '^'), partial);
const union = (clause: fc.Arbitrary<string>, and: string, or = ' || ') =>
  list(list(clause, and, 1, 2), or, 1, 3);
const RANGES: Record<Syntax, [Scheme, fc.Arbitrary<string>]> = {
  cargo: ['semver', list(seriesClause, ', ', 1, 2)],
  npm: ['semver', fc.oneof(union(seriesClause, ' '), join(partial, pick(' - '), partial))],
  hex: ['semver', union(join(pick('', '!=', '>', '>=', '<', '<=', '~>'), full), ' and ', ' or ')],
  composer: [
    'composer',
    union(
      fc.oneof(
        join(pick('', '!=', '>', '>=', '<', '<=', '~', '^'), worded),
        pick('*', '1.*', 'dev-a', '!=dev-b'),
      ),
      ' ',
    ),
  ],
  go: ['go', union(join(pick('', '!=', '>', '>=', '<', '<=', '~>'), TEXTS.go), ', ')],
};

describe.each(SCHEMES)('%s', (scheme) => {
  const version = versions(scheme);

  test('obeys the laws of an order', () => {
    const law = fc.property(version, version, version, (a, b, c) => {
      expect(compareVersions(a, a)).toBe(0);
      expect(compareVersions(a, b) + compareVersions(b, a)).toBe(0);
      const [first, second] = [compareVersions(a, b), compareVersions(b, c)];
      // By design, `precision` is not transitive.
      if (scheme !== 'precision' && first * second >= 0) {
        expect(compareVersions(a, c)).toBe(first || second);
      }
    });
    fc.assert(law, RUNS);
  });

  test('parses what it prints', () => {
    const law = fc.property(version, (first) => {
      const again = parseVersion(String(first), scheme, { format });
      expect([String(again), compareVersions(again, first)]).toEqual([String(first), 0]);
    });
    fc.assert(law, RUNS);
  });
});

describe.each(SYNTAXES)('%s ranges', (syntax) => {
  const [scheme, texts] = RANGES[syntax];
  const range = texts.map((text) => parseRange(text, syntax));
  const samples = fc.array(versions(scheme), { minLength: 10 });

  test('keep their meaning through Compact, And and Or', () => {
    const law = fc.property(range, range, samples, fc.boolean(), (a, b, all, allowPre) => {
      const both = attempt(() => andRanges([a, b], { allowPre }));
      for (const version of all) {
        const has = (each: typeof both) =>
          !(each instanceof VersionError) && matches(each, version, { allowPre });
        expect([has(compactRange(a)), has(both), has(orRanges([a, b]))]).toEqual([
          has(a),
          has(a) && has(b),
          has(a) || has(b),
        ]);
      }
    });
    fc.assert(law, RUNS);
  });

  test('match the same releases when printed and parsed', () => {
    const law = fc.property(range, samples, (first, all) => {
      const again = parseRange(printRange(first), syntax);
      for (const version of all.filter((each) => !isPreRelease(each))) {
        expect(matches(again, version)).toBe(matches(first, version));
      }
    });
    fc.assert(law, RUNS);
  });
});

test('sortable keys sort as their versions do', () => {
  // A key's padding is zeros, so it cannot see a trailing zero number.
  const version = join(numbers(4, 4), pre).map((text) => parseVersion(text, 'extended'));
  const law = fc.property(version, version, (a, b) => {
    const [left, right] = [sortableKey(a), sortableKey(b)];
    expect(left < right ? -1 : Number(left > right)).toBe(compareVersions(a, b));
  });
  fc.assert(law, RUNS);
});

test('semver and npm agree with the semver package', () => {
  const law = fc.property(
    RANGES.npm[1],
    fc.array(full, { minLength: 10 }),
    fc.boolean(),
    (text, all, allowPre) => {
      const range = parseRange(text, 'npm');
      const theirs = new npmSemver.Range(text, { includePrerelease: allowPre });
      // The package rewrites `>=0.0.0` as `*`, and then forgets the alternatives beside it.
      fc.pre(theirs.set.flat().every(({ value }) => value !== ''));
      for (const each of all) {
        const version = parseVersion(each, 'semver');
        expect(matches(range, version, { allowPre }), each).toBe(theirs.test(each));
        expect(compareVersions(version, parseVersion(all[0], 'semver'))).toBe(
          npmSemver.compare(each, all[0]),
        );
      }
    },
  );
  fc.assert(law, RUNS);
});

test('npm ranges overlap when the semver package says so', () => {
  const texts = [
    '2.1.x',
    '^2.1',
    '~2.1.0',
    '>2.0',
    '>=2.1',
    '<2.1.0',
    '<=2.1.0',
    '<2.1',
    '2.1.0 - 3',
    '2.0.x || 2.2.x',
    '2.1.0-rc.1',
  ];
  for (const a of texts) {
    for (const b of texts) {
      const both = attempt(() => andRanges([parseRange(a, 'npm'), parseRange(b, 'npm')]));
      expect(!(both instanceof VersionError), `${a} and ${b}`).toBe(npmSemver.intersects(a, b));
    }
  }
});

test('calendar tokens are as greedy as a regular expression', () => {
  const law = fc.property(list(pick('1', '2', '0', '.'), '', 0, 10), (text) => {
    const found = attempt(() =>
      parseVersion(text, 'calver', { format: '<MAJOR><MM><MODIFIER>1<MICRO>' }),
    );
    const [, major, minor, modifier, micro] = /^(\d+)(\d\d?)(.*)1(\d+)$/.exec(text) ?? [];
    expect(found instanceof VersionError ? undefined : [found.numbers, found.suffix]).toEqual(
      major && [[major, minor, micro].map(BigInt), modifier],
    );
  });
  fc.assert(law, RUNS);
});

test('any text parses or gives an error that points into it', () => {
  const piece = pick(
    ...'0 1 12 . . - + v x * a dev stable @ ^ ~ > = , || é'.split(' '),
    ' ',
    ' - ',
  );
  const law = fc.property(list(piece, '', 0, 8), (text) => {
    const results = [
      ...SCHEMES.map((scheme) => attempt(() => parseVersion(text, scheme, { format }))),
      ...SYNTAXES.map((syntax) => attempt(() => describeRange(parseRange(text, syntax)))),
    ];
    for (const result of results) {
      if (result instanceof VersionError) expect(result.position).toBeLessThanOrEqual(text.length);
    }
  });
  fc.assert(law, RUNS);
});
