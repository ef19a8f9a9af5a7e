import { expect, test } from 'vitest';
import { splitProse, splitTitle } from './own-titles.ts';

test.each([
  ['Chapter 3', 'Chapter {number}', ''],
  ['Lesson 2.1: Lists', 'Lesson {number}', ': Lists'],
  ['Lesson 1 – Lesson 9', '{first} – {last}', ''],
  ['Solution: Add `x`', 'Solution', ': Add `x`'],
  ['Step 2 of the plan', undefined, 'Step 2 of the plan'],
])('Treering’s words are found in “%s”', (title, key, rest) => {
  const split = splitTitle(title);
  expect([split.own?.key, split.rest]).toEqual([key, rest]);
});

test('a release’s other tags are told from its notes', () => {
  expect(splitProse('Faster.\n\nAlso tagged v1, v1.0.')).toEqual({
    own: { key: 'Also tagged {names}.', values: { names: 'v1, v1.0' } },
    rest: 'Faster.',
  });
  expect(splitProse('Also tagged the old posts.').own).toBeUndefined();
});
