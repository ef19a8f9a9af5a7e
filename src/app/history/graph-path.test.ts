import { expect, test } from 'vitest';
import { graphPath, lanesNeeded } from './graph-path.ts';

const row = (fields) => ({ lane: 0, through: [], up: [], down: [], ...fields });

test('a graph is as wide as its furthest lane, up to ten', () => {
  expect(lanesNeeded([null])).toBe(1);
  expect(lanesNeeded([row({ through: [1] }), null, row({ up: [0, 2] })])).toBe(3);
  expect(lanesNeeded([row({ lane: 40 })])).toBe(10);
});

test('passing lanes are straight, and the others meet at the commit', () => {
  expect(graphPath(row({ through: [2], up: [1], down: [0] }))).toBe(
    'M30 0V28M18 0Q18 14 6 14M6 28Q6 14 6 14',
  );
});
