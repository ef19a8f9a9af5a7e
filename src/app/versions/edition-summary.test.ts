import { expect, test } from 'vitest';
import { summariseDifferences } from './edition-summary.ts';

test('differences are counted by their kind', () => {
  const differences = ['changed', 'added', 'changed'].map((kind) => ({ kind }));
  expect(summariseDifferences(differences)).toBe('1 step added, 0 removed and 2 changed.');
});
