import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { historyOf, load, memoryDisk } from '../testing/load.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { findPullBase } from './forge/pull-base.ts';
import { namedRefs } from './refs.ts';
import { Repository } from './repository.ts';
import { resolveRevision } from './revision.ts';

const repo = new TestRepo();
const root = repo.commit('Root', { a: '1' });
const second = repo.commit('Second', { a: '2' });
const topic = repo.commit('Topic', { b: '1' }, { branch: 'step-10', parents: [root] });
const open = repo.commit('Open', { c: '1' }, { branch: 'step-2', parents: [second] });
repo.commit('Merge', {}, { parents: [second, topic] });
repo.git('tag', '-a', '-m', 'One', 'v1', second);
repo.git('tag', '-a', '-m', 'Tag of a tag', 'v1-again', 'v1');
repo.git('tag', 'step-2', root);
const repository = await load(repo);

test.each([
  'main',
  'HEAD',
  'main^',
  'main^2',
  'main^2~1',
  'main~2',
  'main^^',
  'main^0',
  'v1',
  'v1-again',
  'step-2',
  'heads/step-2',
  'refs/tags/v1^{}',
  topic.slice(0, 7),
  topic.toUpperCase(),
])('resolves %s as git does', async (revision) => {
  expect(await resolveRevision(repository, revision)).toBe(
    repo.git('rev-parse', `${revision}^{commit}`),
  );
});

test.each([
  'nope',
  'main~9',
  'main^3',
  'main^x',
  'deadbeef',
  'constructor',
  repo.git('rev-parse', 'main:a'),
])('does not know %s', async (revision) => {
  await expect(resolveRevision(repository, revision)).rejects.toMatchObject({
    code: 'unknown-revision',
  });
});

test('lists refs in natural order, each with a revision that means it', () => {
  expect(namedRefs(repository.refs).map(({ revision }) => revision)).toEqual([
    'main',
    'heads/step-2',
    'step-10',
    'step-2',
    'v1',
    'v1-again',
  ]);
});

test('a long history is read from its cache next time, and without it if that is damaged', async () => {
  const [long, disk] = [new TestRepo(), memoryDisk()];
  long.commitMany(600, (n) => ({ message: `Step ${n}` }));
  const first = await load(long, disk);
  const { commits } = await historyOf(first);
  await first.cacheCommits();
  for (const known of [600, 0]) {
    const again = new Repository(disk);
    await again.load();
    expect(again.objects.commits.size).toBe(known);
    expect((await historyOf(again)).commits).toEqual(commits);
    disk.files.set('commits-1.json', Buffer.from('[['));
  }
});

test('a base has to be an ancestor', async () => {
  await expect(historyOf(repository, { from: open })).rejects.toMatchObject({
    code: 'not-an-ancestor',
  });
  await expect(historyOf(repository, { from: 'main', to: 'v1' })).rejects.toMatchObject({
    hint: expect.stringContaining('Swap'),
  });
  await expect(historyOf(repository, { from: 'main' })).rejects.toMatchObject({
    code: 'empty-range',
  });
});

test('finds where a pull request began, whether it is open or merged', async () => {
  const refs = { main: repo.tips.main, branches: [] };
  const fork = async (head) =>
    (await findPullBase(repository.objects, { ...refs, head }, new Job())).base;
  expect([await fork(open), await fork(topic)]).toEqual([second, root]);
});
