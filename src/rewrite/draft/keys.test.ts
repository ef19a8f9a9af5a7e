import { describe, expect, test } from 'vitest';
import { numberSteps } from '../../outline/outline.ts';
import { CONVENTIONS, writeCourse } from '../../testing/conventions.ts';
import { editorOf } from '../../testing/editor.ts';
import { writeCodeRoad, writePytch, writeTuture } from '../../testing/guides.ts';
import { outlineOf } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { allSteps, NEW_STEP, newStep } from './draft.ts';
import { withDistinctKeys } from './keys.ts';
import { caughtUp } from './source.ts';

const keysOf = ({ draft }) => allSteps(draft.steps).map(({ key }) => key);
const byTitle = ({ draft }) =>
  Object.fromEntries(allSteps(draft.steps).map(({ title, key }) => [title, key]));

const CHAPTER = { prose: 'Why.', steps: ['', ''] };
const course = (convention) => [
  convention,
  () => writeCourse(convention, [CHAPTER, CHAPTER]),
  {
    structure: CONVENTIONS[convention].structure,
    to: convention === 'branches' ? 'lesson-02' : 'main',
  },
];

function folders() {
  const repo = new TestRepo();
  repo.commit('All', { '1 start/a.py': '1\n', '2 more/a.py': '2\n', '3 end/a.py': '3\n' });
  return repo;
}

test.each([
  ...Object.keys(CONVENTIONS).map(course),
  ['folders', folders, { structure: 'folders' }],
  ['Pytch', () => writePytch(new TestRepo()), { to: '' }],
  ['Tuture', () => writeTuture(new TestRepo()), { to: '' }],
  ['CodeRoad', () => writeCodeRoad(new TestRepo()), { to: '' }],
])('%s: a fresh draft has the ids of its source, each time', async (_, write, selection) => {
  const repo = write();
  const ids = numberSteps((await outlineOf(repo, selection)).outline.steps).map(({ id }) => id);
  const keys = keysOf(await editorOf(repo, selection));
  expect(keys.filter((key) => ids.includes(key))).toEqual(ids);
  expect(new Set(keys).size).toBe(keys.length);
  expect(keysOf(await editorOf(repo, selection))).toEqual(keys);
});

test('what a merge changed besides gets the same key each time', async () => {
  const repo = new TestRepo();
  const first = repo.commit('A', { a: '1' });
  const side = repo.commit('B', { b: '1' });
  repo.commit('Extra', { c: '1' });
  const merge = repo.git('commit-tree', '-m', 'Part', '-p', first, '-p', side, 'main^{tree}');
  repo.setBranch('main', merge);
  expect(keysOf(await editorOf(repo))).toEqual([first, merge, side, `${merge}/finish`]);
});

describe('an operation keeps the keys', () => {
  const repo = new TestRepo();
  const A = repo.commit('A', { 'a.js': 'one bug\n' });
  const B = repo.commit('B', { 'b.js': 'uno\n', 'c.js': 'eins\n' });
  const Fix = repo.commit('Fix', { 'a.js': 'one\n' });
  const pieces = (...paths) => ({
    moves: [{ to: NEW_STEP, pieces: paths.map((path) => ({ path })) }],
  });
  const added = expect.not.stringMatching(/^[\da-f]{40}$/);

  test.each([
    ['reword', 'B', { title: 'Bee', prose: '' }, { A, Bee: B, Fix }],
    ['up', ['B'], {}, { A, B, Fix }],
    ['group', ['A', 'Fix'], {}, { A, B, Fix, 'New section': added }],
    ['squash', ['A', 'Fix'], {}, { A, B }],
    ['split', 'B', pieces('c.js'), { A, B, 'B, continued': added, Fix }],
    ['split', 'B', pieces('b.js', 'c.js'), { A, 'B, continued': B, Fix }],
    ['absorb', 'Fix', {}, { A, B }],
    ['write', 'B', { files: [{ path: 'b.js', text: 'dos\n' }] }, { A, B, Fix }],
    ['replace', 'A', { find: 'one', replacement: 'two', files: '' }, { A, B, Fix }],
  ])('%s (%#)', async (kind, names, rest, expected) => {
    const editor = await editorOf(repo);
    await editor.do(kind, names, rest);
    expect(byTitle(editor)).toEqual(expected);
  });

  test('nest, move out and ungroup', async () => {
    const editor = await editorOf(repo);
    const { select } = await editor.do('group', ['A']);
    await editor.do('nest', ['B']);
    await editor.do('unnest', ['B']);
    expect(keysOf(editor)).toEqual([select, A, B, Fix]);
    await editor.do('ungroup', ['New section']);
    expect(keysOf(editor)).toEqual([A, B, Fix]);
  });

  test('catching up', async () => {
    const editor = await editorOf(repo, { to: 'main~1' });
    await editor.set(await caughtUp(editor, await outlineOf(repo), editor));
    expect(keysOf(editor)).toEqual([A, B, Fix]);
  });
});

test('of two steps with one key, the earlier keeps it', () => {
  const steps = ['a', 'a', 'a#1'].map((key) => newStep({ key, title: '' }));
  expect(withDistinctKeys(steps).map(({ key }) => key)).toEqual(['a', 'a#2', 'a#1']);
});
