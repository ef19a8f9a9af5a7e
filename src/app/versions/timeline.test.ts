import { expect, test } from 'vitest';
import { groupBySeries, listedEntries, PAGE_SIZE, togglePick } from './timeline.ts';

const entry = (name) => ({ name, series: name[0] });

test('only neighbours share a group', () => {
  const groups = groupBySeries(['1.0', '1.1', '2.0', '1.2'].map(entry));
  expect(groups.map(({ series, entries }) => [series, entries.length])).toEqual([
    ['1', 2],
    ['2', 1],
    ['1', 1],
  ]);
});

test('a range narrows the list only when it is longer than a page', () => {
  const long = Array.from({ length: PAGE_SIZE + 1 }, (_, minor) => entry(`1.${minor}`));
  expect(listedEntries(long, ['1.7'])).toEqual([entry('1.7')]);
  expect(listedEntries(long, null)).toEqual(long);
  expect(listedEntries(long.slice(1), ['1.7'])).toHaveLength(PAGE_SIZE);
});

test('the last two versions that were picked are kept', () => {
  expect(['a', 'b', 'c'].reduce(togglePick, [])).toEqual(['b', 'c']);
  expect(togglePick(['b', 'c'], 'b')).toEqual(['c']);
});
