import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { resolveRevision } from '../git/revision.ts';
import { readSelection } from '../outline/selection.ts';
import { load } from '../testing/load.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { optionalTags } from './classroom/optional-tags.ts';
import { quotedElsewhere } from './quoted-elsewhere.ts';
import { sharedTags } from './shared-tags.ts';
import { describeUnpushedSources, unpushedSources } from './unpushed-sources.ts';

const job = new Job();

async function read(repo, selection = {}) {
  const repository = await load(repo);
  const source = { name: 'project', repository, isImported: true };
  return [source, await readSelection(repository, selection, null, job), job];
}

test('a quotation in text that a step appends to a Markdown file is named', async () => {
  const repo = new TestRepo();
  const start = '# Notes\n\nFirst words.\n';
  const first = repo.commit('Start', { 'notes.md': start, 'a.py': '1\n' });
  const added =
    '\n## Next\n\nNow compare your own program with this one.\n\n```\ngit://project.git/a.py#answers\n```\n';
  repo.commit('Go on', { 'notes.md': start + added, 'b.py': '2\n' });
  repo.commit('Solve', { 'a.py': '42\n' }, { branch: 'answers', parents: [first] });
  expect(await quotedElsewhere(...(await read(repo)))).toEqual(['answers']);
});

test('a course names its unpushed lessons, and no tag that it does not use, unless nothing is pushed', async () => {
  const repo = new TestRepo();
  let tip = repo.commit('Start', { 'README.md': 'A course\n' });
  repo.commit('Other', { x: '1' }, { branch: 'other', parents: [tip] });
  for (const branch of ['lesson-1', 'lesson-2', 'lesson-3'])
    tip = repo.commit(branch, { 'a.py': branch }, { branch, parents: [tip] });
  repo.git('tag', '-a', 'marking', '-m', 'Notes for markers', tip);
  const names = async () =>
    (await unpushedSources(...(await read(repo)))).refs.map(({ name }) => name);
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
  expect((await unpushedSources(...asked)).refs.map(({ name }) => name)).toEqual([
    'main',
    'step-3',
  ]);
  expect(await optionalTags(...asked)).toEqual([]);
});

test('unpushed commits are named however the range ends', async () => {
  const repo = new TestRepo();
  const pushed = repo.commit('Exercise', { 'a.py': '?' });
  repo.git('update-ref', 'refs/remotes/origin/main', pushed);
  const answer = repo.commit('Answer', { 'a.py': '42' });
  repo.git('tag', 'solved', answer);
  repo.commit('More', { 'a.py': '43' });
  const said = async (to) => describeUnpushedSources(...(await read(repo, { to })));
  expect(await said('main')).toBe('1 branch (main).');
  expect(await said('solved')).toBe('the commits up to solved.');
  expect(await said('main~1')).toBe('the commits up to main~1.');
  expect(await said(answer)).toBe(`the commits up to ${answer.slice(0, 7)}.`);
  for (const to of ['main~2', pushed, 'origin/main']) expect(await said(to)).toBe('');

  const [{ repository }] = await read(repo);
  await repository.update([], ({ refs }) => ({ refs: { ...refs, 'refs/heads/main': answer } }));
  expect(await resolveRevision(repository, 'origin/main')).toBe(pushed);
});

test('a clone’s unpushed tags stay behind its branch, unless the lesson needs them', async () => {
  const repo = new TestRepo();
  const first = repo.commit('Exercise', { 'a.py': '?' });
  const tip = repo.commit('Next', { 'a.py': '!' });
  repo.git('tag', 'v1', first);
  for (const name of ['marking', 'step-2']) repo.git('tag', name, tip);
  const ticked = async () => {
    const [source] = await read(repo);
    const madeOrMoved = { 'refs/tags/new': tip, 'refs/tags/marking': first, 'refs/tags/v1': tip };
    await source.repository.update([], ({ refs }) => ({ refs: { ...refs, ...madeOrMoved } }));
    const tags = await sharedTags(source, { tip, lessonTags: ['step-2'] }, job);
    return tags.filter(({ isOnByDefault }) => isOnByDefault).map(({ name }) => name);
  };
  expect(await ticked()).toEqual(['marking', 'new', 'step-2', 'v1']);
  repo.git('update-ref', 'refs/remotes/origin/main', first);
  expect(await ticked()).toEqual(['new', 'step-2', 'v1']);
});
