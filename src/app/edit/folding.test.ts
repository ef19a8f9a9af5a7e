import { expect, test } from 'vitest';
import { unfoldedRows } from './folding.ts';

test('a folded section hides its own rows, and not those whose number begins alike', () => {
  const rows = ['1', '1.1', '1.1.1', '1.2', '10', '10.1'].map((number) => ({
    key: number,
    number,
  }));
  const shown = (...folded) => unfoldedRows(rows, new Set(folded)).map(({ key }) => key);
  expect(shown('1', '1.1')).toEqual(['1', '10', '10.1']);
  expect(shown('1.1')).toEqual(['1', '1.1', '1.2', '10', '10.1']);
});
