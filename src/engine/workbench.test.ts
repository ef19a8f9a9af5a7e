import { expect, test } from 'vitest';
import { tryMatrix, tryVersion } from './workbench.ts';

test('each scheme reads the version, or says why it cannot', () => {
  const [semver, lenient] = tryVersion({ version: 'v1.2-rc.1', other: '1.2', format: '' });
  expect(semver.fault).toMatch(/^Expected a number/);
  expect(lenient).toEqual({
    scheme: 'lenient',
    fault: '',
    canonical: '1.2.0-rc.1',
    details: 'pre-release, RC; short form 1.2-rc.1',
    comparison: 'below 1.2',
    bumps: ['2.0.0', '1.3.0', '1.2.1'],
  });
});

test('a matrix gives the highest version that passes', () => {
  const matrix = '{ "a": [{ "min": "1", "max": "2" }] }';
  expect(tryMatrix(matrix, 'a', '1.5, 2 3').negotiated).toBe('2');
  expect(tryMatrix(matrix, 'a', '3').negotiated).toBe('');
});

test.each([
  ['{', 'not JSON'],
  ['null', '"min" in quotes'],
  ['{ "a": [{ "min": 1 }] }', '"min" in quotes'],
  ['{ "a": [{ "min": "1", "max": 2 }] }', '"max" in the matrix has to be in quotes'],
  ['{ "a": [{ "min": "one" }] }', 'bound "one"'],
])('the matrix %s is refused: %s', (json, words) => {
  expect(tryMatrix(json, 'a', '1.5')).toContain(words);
});
