import { expect, test } from 'vitest';
import { doneSteps, withTick } from './done-steps.ts';

// A release with no commit of its own, and then a merge.
const contents = [
  { number: '1', id: 'a..b/1', size: 2 },
  { number: '1.1', id: 'a', size: 0 },
  { number: '1.2', id: 'b', size: 0 },
  { number: '2', id: 'merge', size: 1 },
  { number: '2.1', id: 'c', size: 0 },
];
const done = (ticked) => [...doneSteps(contents, ticked)].sort();

test('ticking the last step of a chapter does not tick the chapter', () => {
  const last = withTick(contents, new Set(), '1.2', true);
  expect(done(last)).toEqual(['1.2']);
  expect(done(withTick(contents, last, '1.1', true))).toEqual(['1', '1.1', '1.2']);
});

test('a section takes its steps along, and follows them', () => {
  const whole = withTick(contents, new Set(), '1', true);
  expect(done(whole)).toEqual(['1', '1.1', '1.2']);
  expect(done(withTick(contents, whole, '1.1', false))).toEqual(['1.2']);
  expect(withTick(contents, new Set(), '2.1', true)).toEqual(new Set(['c', 'merge']));
});

test('a section is done when all its steps are', () => {
  expect(done(new Set(['a', 'b', 'merge', 'c']))).toEqual(['1', '1.1', '1.2', '2', '2.1']);
});
