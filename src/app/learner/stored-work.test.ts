import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { writeWork } from '../../library/work.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { earlierEdits, handIn } from './stored-work.ts';

test('code is carried on from the step before, or from the section that ends with it', async () => {
  const numbers = ['1', '1.1', '1.2', '2', '2.1', '2.2'];
  const contents = numbers.map((number) => ({
    number,
    id: number,
    size: number.includes('.') ? 0 : 2,
  }));
  const carriedTo = (number) => earlierEdits(contents, numbers.indexOf(number));
  const work = (text) => ({ edits: { 'a.py': text }, isPassed: false });

  await writeWork(['1', 'do'], work('the section'));
  expect(await carriedTo('1.2')).toBeNull();
  expect(await carriedTo('2')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.2')).toBeNull();
  await writeWork(['1.2', 'try'], work('its last step'));
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'its last step' });
});

test.each([
  ['\n', ''],
  ['', '\n'],
  ['\r\n', ''],
])('an author’s last %j and a learner’s %j are no step of their own', async (authors, mine) => {
  const texts = { 1: `one${authors}`, 2: `one${authors || '\n'}two${authors}` };
  const filesOf = (id) => (id ? [{ path: 'a.py', kind: 'file', id }] : []);
  const contents = ['1', '2'].map((number) => ({
    number,
    id: `e${number}`,
    title: number,
    size: 0,
  }));
  await writeWork(['e1', 'do'], { edits: { 'a.py': `one${mine}` }, isPassed: true });
  const { bundle } = await handIn(
    { contents, step: async () => ({ changed: ['a.py'], renamedFrom: {} }) },
    {
      files: async (at) => filesOf(texts[at]),
      filesBefore: async (at) => filesOf(texts[at - 1]),
      read: async ({ id }) => utf8(id),
    },
    { name: 'Pupil', email: '' },
    { key: ['e2', 'do'], edits: { 'a.py': `one\nmine${mine}` } },
  );
  const path = `${scratch()}/work.bundle`;
  writeFileSync(path, new Uint8Array(await bundle.arrayBuffer()));
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:handed-in');
  expect(repo.git('log', '-3', '--format=%s', 'handed-in')).toBe(
    '2\n1\nPupil: 2 steps written, 1 passed',
  );
});
