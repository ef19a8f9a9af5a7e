import { describe, expect, test } from 'vitest';
import * as lib from './index.ts';
import { parseRange, parseVersion, VersionError, type Scheme } from './index.ts';

const scheme = (name: Scheme) => (text: string) => parseVersion(text, name);
const [semver, lenient, extended, go, composer, php, precision] = (
  ['semver', 'lenient', 'extended', 'go', 'composer', 'php', 'precision'] as const
).map(scheme);
const calver = (text: string, format: string | string[]) =>
  parseVersion(text, 'calver', { format });
const npm = (text: string) => parseRange(text, 'npm');
const comver = (text: string) => parseRange(text, 'composer');
const texts = (...versions: unknown[]) => versions.map(String).join(' ');

describe('a version', () => {
  test('is immutable, shows its pieces, and is its text in JSON', () => {
    const version = go('v1.02-rc1+linux');
    expect({ ...version }).toMatchObject({
      numbers: [1n, 2n, 0n],
      pre: 'rc1',
      build: 'linux',
      original: 'v1.02-rc1+linux',
    });
    expect(JSON.stringify(version)).toBe('"1.2.0-rc1+linux"');
    expect([version, version.numbers].every(Object.isFrozen)).toBe(true);
  });

  test('is bumped from its numbers even as a pre-release, where npm would only release it', () => {
    const candidate = semver('3.0.0-rc.1');
    expect(texts(lib.bump(candidate, 'major'), lib.dropPre(candidate))).toBe('4.0.0 3.0.0');
  });

  test('is bumped with or without its details, short of overflow', () => {
    const version = semver('1.2.3-a+b');
    expect(
      texts(...(['major', 'minor', 'patch'] as const).map((level) => lib.bump(version, level))),
    ).toBe('2.0.0 1.3.0 1.2.4');
    expect(texts(lib.bump(version, 'patch', { keepDetails: true }))).toBe('1.2.4-a+b');
    expect(lib.bump(lenient('v1.2'), 'minor').original).toBe('v1.3');
    expect(
      texts(
        lib.bump(extended('v1.2.3.4'), 'minor'),
        lib.bump(composer('1.2-b1'), 'patch'),
        lib.bump(php('v1.2rc1'), 'major'),
        lib.bump(precision('1'), 'minor'),
      ),
    ).toBe('v1.3.0.0 1.2.1.0 v2.0 1.1');
    expect(() => lib.bump(semver('18446744073709551615.0.0'), 'major')).toThrow(/at most/);
    expect(() => lib.bump(composer('dev-main'), 'major')).toThrow(VersionError);
  });

  test('takes and drops a pre-release or a build', () => {
    const version = semver('1.2.3-a+b');
    expect(texts(lib.withPre(version, 'c'), lib.withPre(version, 'c', { keepBuild: false }))).toBe(
      '1.2.3-c+b 1.2.3-c',
    );
    expect(
      texts(lib.withBuild(version, 'c'), lib.withBuild(version, 'c', { keepPre: false })),
    ).toBe('1.2.3-a+c 1.2.3+c');
    expect(texts(lib.dropPre(version), lib.dropPre(version, { keepBuild: false }))).toBe(
      '1.2.3+b 1.2.3',
    );
    expect(texts(lib.dropBuild(version), lib.dropBuild(version, { keepPre: false }))).toBe(
      '1.2.3-a 1.2.3',
    );
    expect(texts(lib.dropBuild(lenient('1.2.3.Final')))).toBe('1.2.3');
    for (const pre of ['01', 'a+b', 'a..b'])
      expect(() => lib.withPre(version, pre)).toThrow(VersionError);
  });

  test('takes other numbers, within the rules of its scheme', () => {
    expect(texts(lib.withCore(extended('v1.2.3-a'), [4, 5, 6, 7]))).toBe('v4.5.6.7-a');
    expect(texts(lib.withV(extended('1.2')), lib.withV(extended('v1.2'), false))).toBe('v1.2 1.2');
    expect(texts(lib.normalise(extended('1'), 4), lib.normalise(extended('1.2.3.4'), 3))).toBe(
      '1.0.0.0 1.2.3',
    );
    expect(texts(lib.addOffsets(semver('1.2.3-a'), [1, -5, 0]))).toBe('2.0.3-a');
    for (const core of [[10000], [1, -2], [1.5], []]) {
      expect(() => lib.withCore(extended('1'), core)).toThrow(VersionError);
    }
    expect(() => lib.withPre(extended('1.2'), 'a')).toThrow(/three numbers/);
  });

  test('has a short form', () => {
    const versions = [
      semver('1.0.0-a+b'),
      semver('0.0.0'),
      composer('1.b5+foo'),
      composer('1.2.x-dev'),
      php('1.0'),
    ];
    expect(versions.map(lib.shortForm)).toEqual(['1-a+b', '0', '1-beta5', '1.2.x-dev', '1.0']);
  });

  test('has a series', () => {
    expect([
      lib.series(semver('1.2.3'), 'major'),
      lib.series(php('v1.2.3'), 'minor'),
      lib.series(precision('1'), 'minor'),
      lib.series(composer('dev-main'), 'major'),
    ]).toEqual(['1', '1.2', '1.0', 'dev-main']);
  });

  test('has a sortable key', () => {
    expect(lib.sortableKey(extended('1.2'))).toBe(`0001.0002.0000.0000${'~'.repeat(256)}`);
    expect(lib.sortableKey(extended('1.2.3-rc.7'))).toMatch(
      /^0001\.0002\.0003\.0000-rc0{29}\.0{30}7(\.0{31}){6}$/,
    );
    expect(() => lib.sortableKey(semver('10000.0.0'))).toThrow(VersionError);
    expect(() => lib.sortableKey(semver('1.0.0-1.2.3.4.5.6.7.8.9'))).toThrow(VersionError);
  });

  test('becomes strict SemVer', () => {
    const strict = ['1.2.3.4.5', '1.2.3.4-rc.01+b', '1-beta-21']
      .map(lenient)
      .map(lib.toStrictSemver);
    expect(texts(...strict)).toBe('1.2.3+4.5 1.2.3-rc.1+4.b 1.0.0-beta-21');
  });
});

describe('text', () => {
  test.each([
    ['1.2.3  x', '1.2.3', 'x'],
    ['1foobar', '1.0.0', 'foobar'],
    ['1.2.*+final? and', '1.2.0-*+final?', 'and'],
    ['1.2.3rc1, 2', '1.2.3-rc1', ', 2'],
  ])('%s is parsed in part', (text, version, rest) => {
    const found = lib.parsePartial(text);
    expect([String(found.version), found.rest]).toEqual([version, rest]);
  });

  test('is cleaned, and compared after cleaning', () => {
    expect(lib.clean(' v1.2-rc3..1')).toBe('1.2.0-rc3.1');
    expect([
      lib.compareTexts('v1.10', '1.9.0'),
      lib.compareTexts('v1', '1.0.0'),
      lib.compareTexts('1.10', '1.9.x'),
    ]).toEqual([1, 0, -1]);
  });
});

describe('stability', () => {
  test("follows Composer's grades", () => {
    const rising = ['1-dev', '1-a1', '1-b1', '1-rc1', '1'].map(composer);
    expect(rising.map(lib.stability)).toEqual(['dev', 'alpha', 'beta', 'RC', 'stable']);
    expect(rising.toReversed().sort(lib.compareStability)).toEqual(rising);
    expect(['master', '1-beta2-dev', '1-p1-dev', '1-p1'].map(composer).map(lib.stability)).toEqual([
      'dev',
      'dev',
      'dev',
      'stable',
    ]);
  });

  test("follows SemVer's meaning", () => {
    expect(['1.0.0', '0.9.0', '1.0.0-a'].map(semver).map(lib.isStable)).toEqual([
      true,
      false,
      false,
    ]);
    const kinds = ['-ALPHA1', '-beta', '-Rc.1', '-next', ''].map((pre) =>
      lib.preKind(semver(`1.0.0${pre}`)),
    );
    expect(kinds).toEqual(['alpha', 'beta', 'rc', 'other', undefined]);
  });

  test('knows a pre-release in every scheme', () => {
    const dated = (text: string) => calver(text, '<YYYY>.<0M><MODIFIER>');
    const early = [
      go('1rc1'),
      php('v1.0b2'),
      precision('1.2-rc1'),
      dated('2021.03-beta'),
      composer('1.x-dev'),
    ];
    const final = [lenient('1.Final'), php('v1.0-pl1'), precision('1.2-gke.3'), dated('2021.03-2')];
    expect(early.filter(lib.isPreRelease)).toEqual(early);
    expect(final.filter(lib.isPreRelease)).toEqual([]);
  });
});

describe('comparing', () => {
  test('builds break a tie only in the total order', () => {
    const rising = ['1.0.0', '1.0.0+2', '1.0.0+10', '1.0.0+a'].map(semver);
    expect(rising.toReversed().sort(lib.compareWithBuild)).toEqual(rising);
    expect(lib.compareVersions(rising[0], rising[3])).toBe(0);
  });

  test('sorts precision and mixed schemes consistently', () => {
    expect(texts(...lib.sortVersions(['1.2.9', '1.2', '1.2.0', '1'].map(precision)))).toBe(
      '1 1.2 1.2.0 1.2.9',
    );
    const mixed = [
      calver('2021.03', '<YYYY>.<0M>'),
      lenient('v1.10'),
      semver('1.10.0-rc'),
      go('1.9'),
    ];
    expect(lib.sortVersions(mixed)).toEqual(mixed.toReversed());
  });

  test.each([
    ['1.2.0', '1.9.0', true, false],
    ['1.9.0', '1.2.0', true, true],
    ['2.0.0', '1.2.0', false, false],
    ['0.2.1', '0.2.0', false, true],
    ['0.2.0+a', '0.2.0+b', true, true],
  ])('%s and %s: compatible %s, can replace %s', (a, b, compatible, replaces) => {
    expect(lib.areCompatible(semver(a), semver(b))).toBe(compatible);
    expect(lib.canReplace(semver(a), semver(b))).toBe(replaces);
  });

  test('heeds precision', () => {
    const [short, zero, nine] = ['1.2', '1.2.0', '1.2.9'].map(precision);
    expect([lib.equalsOrNewer(short, nine), lib.equalsOrNewer(zero, nine)]).toEqual([true, false]);
    expect([lib.equalNumbers(short, zero), lib.equalNumbers(short, nine)]).toEqual([true, false]);
  });
});

describe('a calendar version', () => {
  const release = calver('Rel-2025-07-14', 'Rel-<YYYY>-<0M>-<0D>');

  test('takes the matching format with the most tokens', () => {
    const formats = ['<YYYY>.<MODIFIER>', '<YYYY>.<0M>.<0D>', '<YYYY>.<MM>.<DD>', '<YYYY>'];
    expect(calver('2025.07.14', formats).format).toBe('<YYYY>.<0M>.<0D>');
    expect(calver('1+(2)', '<MAJOR>+(<MINOR>)').numbers).toEqual([1n, 2n]);
  });

  test('has a series up to a token', () => {
    expect(
      (['major', 'minor', 'modifier'] as const).map((level) => lib.series(release, level)),
    ).toEqual(['Rel-2025', 'Rel-2025-07', 'Rel-2025-07-14']);
  });

  test('is bumped in one token, which keeps its padding', () => {
    expect(texts(lib.bump(release, 'minor'), lib.bump(release, 'major'))).toBe(
      'Rel-2025-08-14 Rel-2026-07-14',
    );
    expect(texts(lib.bump(calver('2025.12', '<YYYY>.<MM>'), 'minor'))).toBe('2025.13');
    expect(texts(lib.bump(calver('2025-009', '<YYYY>-<MODIFIER>'), 'modifier'))).toBe('2025-010');
    expect(() => lib.bump(calver('2025-rc', '<YYYY>-<MODIFIER>'), 'modifier')).toThrow(
      /not a number/,
    );
    expect(() => lib.bump(calver('2025', '<YYYY>'), 'patch')).toThrow(/no patch token/);
  });
});

describe('a range', () => {
  test('And intersects', () => {
    expect(lib.printRange(lib.andRanges([comver('>=2'), comver('<3')]))).toBe('>=2 <3');
    expect(lib.printRange(lib.andRanges([comver('>=2'), comver('<=2')]))).toBe('2');
    expect(() => lib.andRanges([comver('>2'), comver('<2')])).toThrow(/no version in common/);
    expect(() => lib.andRanges([comver('1'), npm('1')])).toThrow(/cannot be combined/);
  });

  test('And counts an overlap in pre-releases only where they could match', () => {
    const and = (a, b, options = {}) => lib.printRange(lib.andRanges([npm(a), npm(b)], options));
    expect(() => and('2.1.x', '<2.1.0')).toThrow(/no version in common/);
    expect(() => and('2.1.x', '<2.1.0-rc')).toThrow(/no version in common/);
    expect(and('2.1.x || 3.x', '<2.1.0 || >=3.2')).toBe('>=3.2.0 <4.0.0');
    expect(and('2.1.x', '<2.1.0', { allowPre: true })).toBe('>=2.1.0-0 <2.1.0');
    expect(and('>=2.1.0-a', '<2.1.0-c')).toBe('>=2.1.0-a <2.1.0-c');
    const cargo = (text) => parseRange(text, 'cargo');
    expect(() => lib.andRanges([cargo('2.1.*'), cargo('<2.1.0')])).toThrow(/no version in common/);
  });

  test('Or unites, and an empty union matches nothing', () => {
    expect(lib.printRange(lib.orRanges([comver('<1'), comver('>2')]))).toBe('<1 || >2');
    expect(lib.matches(lib.orRanges([]), semver('1.0.0'))).toBe(false);
  });

  test('Compact merges overlaps', () => {
    const range = lib.compactRange(comver('>1 <2 || >3 <5 || >4 <6'));
    expect([range.bounds.length, lib.printRange(range)]).toEqual([2, '>1 <2 || >3 <6']);
    expect(lib.printRange(lib.compactRange(comver('<3 || >2')))).toBe('*');
  });

  test.each([
    ['npm', '^1.2 || 3.0.0', 'at least 1.2.0 and below 2.0.0, or exactly 3.0.0'],
    ['npm', '', 'any version'],
    ['npm', '>2 <1', 'no version'],
    ['cargo', '>1.2.3-rc.1, <=1.4.0', 'above 1.2.3-rc.1 and at most 1.4.0'],
    ['hex', '!= 1.0.0', 'below 1.0.0, or above 1.0.0'],
    ['go', '~> 1', 'at least 1.0.0 and below 2.0.0'],
    ['composer', '~1.2 || dev-main', 'at least 1.2.0 and below 2.0.0, or the branch main'],
  ] as const)('%s "%s" is described', (syntax, text, words) => {
    expect(lib.describeRange(parseRange(text, syntax))).toBe(words);
  });

  test('takes a version of another scheme', () => {
    expect(lib.matches(npm('>=1.0 <2'), lenient('v1.2'))).toBe(true);
    expect(lib.matches(npm('>=1.0 <2'), lenient('v1.2-rc1'))).toBe(false);
    expect(lib.matches(npm('>=1.0 <2'), php('1.2rc1'), { allowPre: true })).toBe(true);
    expect(lib.matches(npm('2021.3'), calver('2021.03', '<YYYY>.<0M>'))).toBe(true);
    expect(lib.matches(npm('1.2.3'), extended('1.2.3.4'))).toBe(true);
    expect(lib.matches(comver('>=1.0-beta2'), semver('1.0.0-beta.10'))).toBe(true);
    expect(lib.matches(npm('*'), composer('dev-main'))).toBe(false);
    expect(lib.matches(comver('dev-master'), composer('trunk'))).toBe(false);
  });
});

describe('a matrix', () => {
  const matrix = { api: [{ min: '1.0', max: '1.4', deprecated: 'Move to 2.' }, { min: 'v2.1' }] };
  const check = (text: string, component = 'api') =>
    lib.checkMatrix(matrix, component, semver(text));

  test('passes, warns or fails', () => {
    expect(check('2.1.0')).toEqual({ passes: true });
    expect(check('1.4.0')).toEqual({ passes: true, message: 'Move to 2.' });
    expect(check('2.0.0')).toEqual({
      passes: false,
      message: 'api 2.0.0 is not supported. Supported: 1.0 to 1.4, v2.1 or later.',
    });
    expect(check('0.0.1', 'constructor')).toEqual({ passes: true });
    expect(() => lib.checkMatrix({ api: [{ min: 'one' }] }, 'api', go('1'))).toThrow(/bound "one"/);
  });

  test('negotiates the highest version that passes', () => {
    expect(texts(lib.negotiate(matrix, 'api', ['1.3.0', '2.0.0', '1.1.0'].map(semver)))).toBe(
      '1.3.0',
    );
    expect(() => lib.negotiate(matrix, 'api', [semver('2.0.0')])).toThrow(VersionError);
  });
});
