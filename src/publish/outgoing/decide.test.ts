import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { resolveRevision } from '../../git/revision.ts';
import { say } from '../../messages/messages.ts';
import { readSelection } from '../../outline/selection.ts';
import { imported, load } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { describeUnpushedWork } from './account.ts';
import { asBranch } from './branch.ts';
import { decide, offer } from './decide.ts';
import { asLesson } from './lesson.ts';
import { unpushedWork } from './unpushed-work.ts';

const job = new Job();

async function read(repo, selection = {}) {
  const repository = await load(repo);
  return [imported(repository), await readSelection(repository, selection, null, job), job];
}

test('a course names its unpushed lessons, and no tag that it does not use, unless nothing is pushed', async () => {
  const repo = new TestRepo();
  let tip = repo.commit('Start', { 'README.md': 'A course\n' });
  repo.commit('Other', { x: '1' }, { branch: 'other', parents: [tip] });
  for (const branch of ['lesson-1', 'lesson-2', 'lesson-3'])
    tip = repo.commit(branch, { 'a.py': branch }, { branch, parents: [tip] });
  repo.git('tag', '-a', 'marking', '-m', 'Notes for markers', tip);
  const names = async () =>
    (await unpushedWork(...(await read(repo)))).refs.map(({ name }) => name);
  expect(await names()).toEqual([]);
  for (const branch of ['main', 'lesson-1'])
    repo.git('update-ref', `refs/remotes/origin/${branch}`, repo.tips[branch]);
  expect(await names()).toEqual(['lesson-2', 'lesson-3']);
  repo.commit('Next term', { 'README.md': 'A new course\n' });
  expect(await names()).toContain('main');
});

test('a tag that gives a chapter is named, and a pack cannot leave it out', async () => {
  const repo = new TestRepo();
  for (const number of [1, 2, 3]) {
    repo.git('tag', `step-${number}`, repo.commit(`Write ${number}`, { 'a.py': `${number}` }));
    if (number === 2) repo.git('update-ref', 'refs/remotes/origin/main', repo.tips.main);
  }
  const asked = await read(repo);
  expect((await unpushedWork(...asked)).refs.map(({ name }) => name)).toEqual([
    'main',
    'step-1',
    'step-2',
    'step-3',
  ]);
  expect((await offer(asked[0], asLesson(asked[1]), job)).refs).toEqual([]);
});

test.each(['step-', 'login.1.'])(
  'a pack read from %s tags has no other unpushed tag',
  async (start) => {
    const repo = new TestRepo();
    for (const number of [1, 2, 3])
      repo.git('tag', start + number, repo.commit(`Write ${number}`, { 'a.py': `${number}` }));
    repo.git('update-ref', 'refs/remotes/origin/main', repo.tips.main);
    repo.git('tag', '-a', 'marking', '-m', 'Notes for markers', 'main~1');
    const [source, selected] = await read(repo);
    expect(selected.outline.structure).toBe('tags');
    const { account } = await decide(source, asLesson(selected), {}, job);
    const names = (refs) => refs.map(({ name }) => name);
    expect(names(account.refsIn)).toEqual(['main', `${start}1`, `${start}2`, `${start}3`]);
    expect(names(account.refsOut)).toEqual(['marking']);
  },
);

test('unpushed commits are named however the range ends', async () => {
  const repo = new TestRepo();
  const pushed = repo.commit('Exercise', { 'a.py': '?' });
  repo.git('update-ref', 'refs/remotes/origin/main', pushed);
  const answer = repo.commit('Answer', { 'a.py': '42' });
  repo.git('tag', 'solved', answer);
  repo.commit('More', { 'a.py': '43' });
  const said = async (to) =>
    say(describeUnpushedWork(await unpushedWork(...(await read(repo, { to })))));
  expect(await said('main')).toBe('1 branch (main).');
  expect(await said('solved')).toBe('the commits up to solved.');
  expect(await said('main~1')).toBe('the commits up to main~1.');
  expect(await said(answer)).toBe(`the commits up to ${answer.slice(0, 7)}.`);
  for (const to of ['main~2', pushed, 'origin/main']) expect(await said(to)).toBe('');

  const [{ repository }] = await read(repo);
  await repository.update([], ({ refs }) => ({ refs: { ...refs, 'refs/heads/main': answer } }));
  expect(await resolveRevision(repository, 'origin/main')).toBe(pushed);
});

test('an import’s tags stay behind its branch, unless the lesson needs them', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Exercise', { 'a.py': '?' });
  const tip = repo.commit('Next', { 'a.py': '!' });
  repo.git('tag', 'v1', first);
  for (const name of ['marking', 'step-2']) repo.git('tag', name, tip);
  const ticked = async () => {
    const [source] = await read(repo);
    const madeOrMoved = { 'refs/tags/new': tip, 'refs/tags/marking': first, 'refs/tags/v1': tip };
    await source.repository.update([], ({ refs }) => ({ refs: { ...refs, ...madeOrMoved } }));
    const { view } = await decide(
      source,
      asBranch({ branch: 'main', lessonTags: ['step-2'] }),
      {},
      job,
    );
    return Object.keys(view.refs);
  };
  const expected = ['refs/heads/main', 'refs/tags/new', 'refs/tags/step-2'];
  expect(await ticked()).toEqual(expected);
  repo.git('update-ref', 'refs/remotes/origin/main', tip);
  expect(await ticked()).toEqual(expected);
});

test('a pack of releases needs their tags, and no other', async () => {
  const repo = new TestRepo();
  for (const name of ['v1.0.0', 'v1.1.0', 'marking'])
    repo.git('tag', name, repo.commit(name, { a: name }));
  const [source, selected] = await read(repo, { structure: 'releases' });
  const { view } = await decide(source, asLesson(selected), {}, job);
  expect(Object.keys(view.refs)).toEqual([
    'refs/heads/main',
    'refs/tags/v1.0.0',
    'refs/tags/v1.1.0',
  ]);
});
