import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { importAnything } from '../engine/importing.ts';
import { readEdition } from '../library/edition.ts';
import { tutorialOf } from '../library/records.ts';
import { draftOf, idsOf, job } from '../testing/lessons.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { typeIn } from '../testing/work.ts';
import { handIn } from './hand-in.ts';
import { writeWorkBundle } from './work-bundle.ts';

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
  const tutorial = JSON.stringify([authors, mine]);
  await (await typeIn(tutorial, 'e1', `one${mine}`)).notePassed();
  await typeIn(tutorial, 'e2', `one\nmine${mine}`);
  const { bundle } = await handIn(
    { tutorial, contents, step: async () => ({ changed: ['a.py'], renamedFrom: {} }) },
    {
      files: async (at) => filesOf(texts[at]),
      filesBefore: async (at) => filesOf(texts[at - 1]),
      read: async ({ id }) => ({ bytes: utf8(id), encoding: 'UTF-8' }),
    },
    { title: 'Lesson', name: 'Pupil' },
  );
  const path = `${scratch()}/work.bundle`;
  writeFileSync(path, new Uint8Array(await bundle.arrayBuffer()));
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:handed-in');
  expect(repo.git('log', '-3', '--format=%s', 'handed-in')).toBe(
    '2\n1\nPupil: 2 steps written, 1 passed',
  );
});

test('a hand-in names its tutorial, takes set-aside work along, and replaces no lesson', async () => {
  const repo = new TestRepo();
  repo.commit('Only step', { 'a.py': 'one\n' });
  const given = (file) => importAnything([{ path: 'lesson.bundle', file }], job);
  const { tutorial, steps } = await idsOf((await given(new Blob([repo.bundleBytes()]))).repo);
  await (await typeIn(tutorial, steps[0].id, 'of a dropped step')).notePassed();
  const { bundle } = await handIn({ tutorial, contents: [] }, {}, { title: 'Loops', name: 'Ada' });

  const { entry, selected } = await draftOf((await given(bundle)).repo);
  expect(await readEdition(entry.repository)).toMatchObject({
    tutorial,
    steps: [{ id: steps[0].id }],
  });
  expect(entry.origin.name).toBe('Loops: Ada');
  expect(tutorialOf(entry.origin)).not.toBe(tutorial);
  expect(selected.outline.steps[0].title).toBe('Ada: 0 steps written, 0 passed');
  expect(selected.outline.steps[1].title).toMatch(/^Title of \w+ \(set aside\)$/);
});

test('git reads handed-in work, and each step’s diff is the learner’s own', async () => {
  const files = (texts) => ({
    files: Object.entries(texts).map(([path, id]) => ({ path, kind: 'file', id })),
    read: async ({ id }) => ({ bytes: utf8(id), encoding: 'UTF-8' }),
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
    { name: 'Zoë', title: 'Lesson', tutorial: 't', register: 'r' },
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
