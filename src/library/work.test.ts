import 'fake-indexeddb/auto';
import { createStore, set } from 'idb-keyval';
import { expect, test } from 'vitest';
import { readWork, writeWork } from './work.ts';

test('work is kept by step and by mode, and a newer version’s is refused', async () => {
  await writeWork(['a', 'do'], { edits: { 'a.py': 'mine' }, isPassed: true });
  expect(
    await readWork([
      ['a', 'do'],
      ['a', 'try'],
    ]),
  ).toEqual([{ format: 1, edits: { 'a.py': 'mine' }, isPassed: true }, undefined]);
  await set(['b', 'do'], { format: 99 }, createStore('treering-work', 'steps'));
  await expect(readWork([['b', 'do']])).rejects.toThrow('newer version');
});
