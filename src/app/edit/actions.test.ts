import { expect, test } from 'vitest';
import { actionForKey, ACTIONS, canAct, likelyActions, undoOrRedoForKey } from './actions.ts';

test.each([
  [[{ number: '1' }], ['ungroup', 'unnest', 'up', 'squash']],
  [[{ number: '1.1' }], ['ungroup', 'squash']],
  [
    [{ number: '2' }, { number: '3' }],
    ['ungroup', 'unnest'],
  ],
  [[{ number: '2', isSection: true }], ['unnest']],
])('%j rules out %j', (chosen, ruledOut) => {
  expect(ACTIONS.map(({ kind }) => kind).filter((kind) => !canAct(kind, chosen))).toEqual(ruledOut);
});

test.each([
  [{ key: 's' }, 'squash'],
  [{ key: 'ArrowUp', altKey: true }, 'up'],
  [{ key: 'ArrowUp' }, undefined],
  [{ key: 's', ctrlKey: true }, undefined],
  [{ key: 'a', metaKey: true }, undefined],
])('in the list, %j is %s', (press, kind) => {
  expect(actionForKey(press)).toBe(kind);
});

test.each([
  [{ key: 'z', ctrlKey: true }, 'undo'],
  [{ key: 'Z', metaKey: true, shiftKey: true }, 'redo'],
  [{ key: 'y', ctrlKey: true }, 'redo'],
  [{ key: 'z' }, undefined],
  [{ key: 'x', ctrlKey: true }, undefined],
])('anywhere, %j is %s', (press, meaning) => {
  expect(undoOrRedoForKey(press)).toBe(meaning);
});

test('the buttons in sight follow what is chosen', () => {
  const section = { number: '1', isSection: true };
  const inner = [1, 2, 3, 4, 5].map((at) => ({ number: `1.${at}` }));
  const rows = [section, ...inner, { number: '2' }];
  expect(likelyActions([section], rows)).toEqual([
    'add-step',
    'ungroup',
    'up',
    'down',
    'drop',
    'suggest',
  ]);
  expect(likelyActions([{ number: '2' }], rows)).toEqual([
    'add-step',
    'group',
    'up',
    'down',
    'drop',
  ]);
  expect(likelyActions(inner, rows)).toEqual(['add-step', 'group', 'squash', 'drop']);
});
