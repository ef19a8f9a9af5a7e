import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { importAnything } from '../../engine/importing.ts';
import { ownerOf } from '../../exercise/stored-work.ts';
import { idsOf, job } from '../../testing/lessons.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { fakeLocalStorage, openWork, textIn, typeIn } from '../../testing/work.ts';
import { changing, keys, put } from '../database.ts';
import { readTicks, writeTicks } from '../ticks.ts';
import { writeStored } from './local.ts';
import { deleteOldWork, unclaimedWork } from './migrate-work.ts';
import { migrate } from './migrate.ts';

beforeEach(async () => {
  fakeLocalStorage();
  await changing('steps', (store) => store.clear());
});
afterEach(() => {
  vi.restoreAllMocks();
});

const asFormat2 = (step, text) =>
  put('steps', [[step, 'do'], { format: 1, edits: { 'a.py': text }, isPassed: true }]);

async function opened(name, repo, selection = {}) {
  const file = new Blob([repo.bundleBytes()]);
  const { repo: key } = await importAnything([{ path: `${name}.bundle`, file }], job);
  const { tutorial, steps } = await idsOf(key, selection);
  return { tutorial, ids: steps.map(({ id }) => id) };
}

/** Three steps, each with code and a tick as format 2 stored them. */
async function withOldWork(name) {
  const repo = new TestRepo();
  const commits = [1, 2, 3].map((n) => repo.commit(`${name} ${n}`, { 'a.py': `${n}\n` }));
  for (const [at, commit] of commits.entries()) await asFormat2(commit, `old ${at}`);
  writeStored('progress', Object.fromEntries(commits.map((commit) => [commit, true])));
  return { repo, commits, ...(await opened(name, repo)) };
}

async function expectWhole({ tutorial, ids }) {
  for (const [at, id] of ids.entries()) {
    const { versions } = await openWork(tutorial, id);
    expect(versions).toMatchObject([{ edits: { 'a.py': `old ${at}` }, isPassed: true }]);
  }
  expect(await readTicks(ownerOf({ tutorial }))).toEqual(new Set(ids));
}

test.each([0, 1, 2, 3, 4, 5])('a migration that stops at write %i loses nothing', async (stop) => {
  const old = await withOldWork(`stopped ${stop}`);
  const { put: write } = IDBObjectStore.prototype;
  let writes = 0;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (writes++ === stop) this.transaction.abort();
    return write.apply(this, args);
  });
  await expect(migrate(old)).rejects.toThrow();
  await migrate(old);
  await migrate(old);
  await expectWhole(old);
});

test('what a learner does afterwards holds, and what an older page adds is kept too', async () => {
  const old = await withOldWork('afterwards');
  const { tutorial, ids, commits } = old;
  await migrate(old);
  await typeIn(tutorial, ids[0], 'new');
  await writeTicks(ownerOf(old), new Map([[ids[0], false]]));
  await asFormat2(commits[1], 'typed in an older pack');
  await migrate(old);
  expect(await textIn(tutorial, ids[0])).toBe('new');
  expect(await textIn(tutorial, ids[1])).toBe('typed in an older pack');
  expect(await readTicks(ownerOf(old))).toEqual(new Set(ids.slice(1)));
});

test('work in a course of folders comes over', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Start', { 'README.md': 'A tutorial' });
  repo.commit('Lessons', { '1/a.py': '1', '2/a.py': '2', '3/a.py': '3' });
  await asFormat2(`${root}:2`, 'in a folder');
  const { tutorial, ids } = await opened('folders', repo, { structure: 'folders' });
  await migrate({ tutorial });
  expect(await textIn(tutorial, ids[1])).toBe('in a folder');
});

test('two tutorials with one commit both get its work, and it goes with the second', async () => {
  const first = await withOldWork('twin');
  const second = await opened('other name', first.repo);
  await asFormat2('gone', 'of no step');
  for (const each of [first, second]) await migrate(each);
  await expectWhole(second);
  expect(await unclaimedWork()).toMatchObject([{ edits: { 'a.py': 'of no step' } }]);
  await deleteOldWork(first);
  expect(await keys('steps')).toHaveLength(4);
  await changing('registers', (store) => store.delete(first.tutorial));
  await deleteOldWork(second);
  expect(await keys('steps')).toEqual([['gone', 'do']]);
  expect(localStorage['treering.progress']).toBe('{"format":1,"value":{}}');
});
