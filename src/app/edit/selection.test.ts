import { expect, test } from 'vitest';
import { afterChoosing, rowForKey, stillThere } from './selection.ts';

const order = [...'abcd'];

test.each([
  ['ab', 'only', 'c', 'c'],
  ['c', 'toggle', 'a', 'ca'],
  ['ca', 'toggle', 'c', 'a'],
  ['c', 'toggle', 'c', 'c'],
  ['b', 'extend', 'd', 'bcd'],
  ['cd', 'extend', 'a', 'cba'],
])('with %s chosen, %s %s gives %s', (selected, how, key, expected) => {
  expect(afterChoosing(order, [...selected], key, how)).toEqual([...expected]);
});

test('a selection that has gone passes to the nearest row', () => {
  expect(stillThere(order, ['x', 'c'], 0)).toEqual(['c']);
  expect(stillThere(order, ['x'], 1)).toEqual(['b']);
  expect(stillThere(order, ['x'], 9)).toEqual(['d']);
  expect(stillThere(order, [], -1)).toEqual(['a']);
});

test('keys move through the rows, and not past the ends', () => {
  const keys = ['ArrowUp', 'ArrowDown', 'Home', 'End', 'x'];
  expect(keys.map((key) => rowForKey(order, 'c', key))).toEqual(['b', 'd', 'a', 'd', undefined]);
  expect(rowForKey(order, 'a', 'ArrowUp')).toBeUndefined();
  expect(rowForKey(order, 'd', 'ArrowDown')).toBeUndefined();
});
