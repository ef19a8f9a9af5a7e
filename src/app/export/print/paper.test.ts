import { expect, test } from 'vitest';
import { usualPaper } from './paper.ts';

test.each([
  ['en-US', 'Letter'],
  ['fr-CA', 'Letter'],
  ['en-GB', 'A4'],
  ['ca', 'A4'],
  ['ca-ES-valencia', 'A4'],
])('a browser in %s starts with %s', (language, paper) => {
  expect(usualPaper(language)).toBe(paper);
});
