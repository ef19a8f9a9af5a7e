import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareWithBuild, parsePartial, parseVersion, sortVersions } from './index.ts';

const RUNS = { seed: 2048, numRuns: 200 };
const pick = fc.constantFrom<string[]>;
const tagOf = (...numbers: string[]) =>
  fc
    .tuple(
      fc.array(pick(...numbers), { minLength: 3, maxLength: 3 }),
      pick('', '', '-rc.0', '-rc.10', '-final.1', '-r.2', '-beta', '-rc01'),
    )
    .map(([core, pre]) => core.join('.') + pre);

test('a plain tag is read as the scanner reads it', () => {
  fc.assert(
    fc.property(tagOf('0', '7', '255', '256', '999999999', '9007199254740993'), (tag) => {
      const scanned = parsePartial(tag).version;
      expect({ ...parseVersion(tag, 'lenient') }).toEqual({ ...scanned });
      expect({ ...parseVersion(tag, 'semver') }).toEqual({ ...scanned, scheme: 'semver' });
      expect({ ...parseVersion(`v${tag}`, 'lenient') }).toEqual({
        ...parsePartial(`v${tag}`).version,
      });
      expect(() => parseVersion(`v${tag}`, 'semver')).toThrow('Expected a number');
    }),
    RUNS,
  );
});

test.each([[['0', '1', '10']], [['0', '1', '40000', '70000']], [['1', '9007199254740993']]])(
  'sorting by packed numbers gives the stable order of comparing, with %j',
  (numbers) => {
    const tag = fc.tuple(pick('', 'v'), tagOf(...numbers), pick('', '', '+2', '+10', '.4'));
    fc.assert(
      fc.property(fc.array(tag, { maxLength: 60, size: 'max' }), (tags) => {
        const versions = tags.map((pieces) => parseVersion(pieces.join(''), 'lenient'));
        expect(sortVersions(versions)).toEqual(versions.toSorted(compareWithBuild));
      }),
      RUNS,
    );
  },
);
