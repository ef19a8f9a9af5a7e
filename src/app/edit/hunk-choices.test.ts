import { expect, test } from 'vitest';
import { chosenMoves, tickRange } from './hunk-choices.ts';

const lines = [
  { side: 'removed', index: 4 },
  { side: 'added', index: 6 },
  { side: 'added', index: 7 },
];

test('only the ticked lines of a hunk move', () => {
  expect(chosenMoves([{ path: 'a', lines, ticked: [true, false, true], to: 'step' }])).toEqual([
    { to: 'step', pieces: [{ path: 'a', lines: { removed: [4], added: [7] } }] },
  ]);
});

test('a change without lines moves whole', () => {
  expect(chosenMoves([{ path: 'a', lines: [], ticked: [], to: 'step' }])).toEqual([
    { to: 'step', pieces: [{ path: 'a' }] },
  ]);
});

test('a hunk stays without a destination, or without a tick', () => {
  expect(chosenMoves([{ path: 'a', lines, ticked: [true, true, true], to: '' }])).toEqual([]);
  expect(chosenMoves([{ path: 'a', lines, ticked: [false, false, false], to: 'step' }])).toEqual(
    [],
  );
});

test('a range of lines reaches across hunks, in either direction', () => {
  const hunks = [{ ticked: [true, true, true] }, { ticked: [true] }, { ticked: [true, true] }];
  tickRange(hunks, [2, 0], [0, 2], false);
  expect(hunks.map(({ ticked }) => ticked)).toEqual([[true, true, false], [false], [false, true]]);
});
