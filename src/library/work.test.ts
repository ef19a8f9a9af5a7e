import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { createStore, set } from 'idb-keyval';
import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { writeWorkBundle } from './work-bundle.ts';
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

test('git reads handed-in work, and each step’s diff is the learner’s own', async () => {
  const files = (texts) => ({
    files: Object.entries(texts).map(([path, id]) => ({ path, kind: 'file', id })),
    read: async ({ id }) => utf8(id),
  });
  const step = (title, given, made) => ({
    title,
    prose: 'Written.',
    isPassed: title !== '2 Two',
    isFromAnswer: title === '4 Four',
    given: files(given),
    made: files(made),
  });
  const bundle = await writeWorkBundle(
    [
      step('1 Één', {}, { 'src/a.py': 'one\n' }),
      step('2 Two', { 'src/a.py': 'one\n' }, { 'src/a.py': 'two\n' }),
      step('4 Four', { 'src/a.py': 'three\n', 'b.txt': '' }, { 'src/a.py': 'four\n', 'b.txt': '' }),
    ],
    { name: 'Zoë', email: '' },
  );
  const path = `${scratch()}/work.bundle`;
  writeFileSync(path, new Uint8Array(await bundle.arrayBuffer()));
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:handed-in');
  repo.git('fsck', '--strict');
  expect(repo.git('log', '--reverse', '--format=%an: %s', 'handed-in').split('\n')).toEqual([
    'Treering: Zoë: 2 steps written, 1 passed',
    'Zoë: 1 Één',
    'Zoë: 2 Two',
    'Treering: Given for “4 Four”',
    'Zoë: 4 Four',
  ]);
  expect(repo.git('log', '--max-parents=0', '--format=%b', 'handed-in')).toContain(
    '- 1 Één: passed\n- 2 Two: not passed\n- 4 Four: changed the finished step',
  );
  expect(repo.git('log', '--format=%b', 'handed-in')).toContain('changed after its last Check');
  expect(repo.git('show', '--format=', '-U0', 'handed-in')).toMatch(/-three\n\+four$/);
});
