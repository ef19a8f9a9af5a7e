import { expect, test } from 'vitest';
import { formatNumber, roundFloat } from './format-number.ts';

// The right-hand sides are CPython's.
test.each([
  [-123456.789, ',.2f', '-123,456.79'],
  [0.5, '.0f', '0'],
  [2.675, '.2f', '2.67'],
  [0.5, '.0%', '50%'],
  [1234.5, '010,.1f', '0,001,234.5'],
  [1234.5, '*^11', '**1234.5***'],
  [99999.5, '.3e', '1.000e+05'],
  [100, '.3', '1e+02'],
  [10, '.3', '10.0'],
  [0.00001234, 'g', '1.234e-05'],
  [1500, 'g', '1500'],
  [0, '.2e', '0.00e+00'],
  [1e22, '.1f', '10000000000000000000000.0'],
  [1e-7, '>6', ' 1e-07'],
  [-Infinity, '6F', '  -INF'],
  [-10n, '#06x', '-0x00a'],
  [255n, '_b', '1111_1111'],
  [10n ** 20n, '+,', '+100,000,000,000,000,000,000'],
  [7n, '=+5', '+   7'],
  [7n, '.1f', '7.0'],
  [7n, '.1', undefined],
  [1.5, 'd', undefined],
])('%s as %s', (value, spec, text) => {
  expect(formatNumber(value, spec)).toBe(text);
});

test('a float is rounded from its exact value, and a half to the even side', () => {
  const cases = [2.675, 0.125, 0.375, -1.005].map((value) => roundFloat(value, 2));
  expect([...cases, roundFloat(250, -2)]).toEqual([2.67, 0.12, 0.38, -1, 200]);
});
