import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { gitServer } from '../testing/servers.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { download } from './download.ts';
import { draftsOf, writeStoredDraft } from './drafts.ts';
import { repositoryFinder } from './find-repository.ts';
import { importHistory } from '../engine/importing.ts';
import { fillRepository, readRepository, removeRepository } from './library.ts';
import { idOf, listRecords, readRecord } from './records.ts';
import { parseRepo } from './repo-address.ts';

// lightning-fs takes its lock through this where there is one.
globalThis.navigator ??= {};

const job = new Job();
const ROUTES = { relay: null, proxy: null, signIns: {} };
const refuse = () => Promise.reject(new Error('The source was asked.'));

async function imported(name, repo = new TestRepo(), ...range) {
  if (!repo.tips.main) repo.commit(`Start ${name}`, { 'a.txt': name });
  const file = new Blob([repo.bundleBytes(...range)]);
  const key = await importHistory([{ path: `${name}.bundle`, file }], job);
  const origin = { kind: 'import', url: '', key, name: '' };
  return { repo, origin, id: idOf(origin) };
}

test('a repository is downloaded once, and read from the library after that', async () => {
  const git = await gitServer();
  const repo = git.repo('once');
  const tip = repo.commit('Start', { 'a.txt': 'a' });
  const origin = parseRepo(repo.url, 'http://127.0.0.1/');
  const { id } = await fillRepository(origin, (empty) =>
    download(empty, { ...origin, target: null, revisions: [] }, ROUTES, job),
  );
  await git.stop();
  await imported('between');

  const { repository } = await fillRepository(origin, refuse);
  expect(repository.refs['refs/origin/heads/main']).toBe(tip);
  expect((await readRecord(id)).size).toBeGreaterThan(0);
  expect((await listRecords())[0].name).toBe('once');
});

test('a partial copy that was left, and then removed, downloads nothing more', async () => {
  const git = await gitServer(undefined, { filters: true });
  const repo = git.repo('left');
  repo.commit('Start', { 'a.txt': 'a' });
  const origin = parseRepo(repo.url, 'http://127.0.0.1/');
  const { id, repository } = await fillRepository(origin, (empty) =>
    download(empty, { ...origin, target: null, revisions: [] }, ROUTES, job),
  );
  await imported('next');
  await removeRepository(id);
  git.requests.length = 0;
  repository.copy.carryOn();
  await repository.copy.settled();
  await git.stop();
  expect(git.requests).toEqual([]);
  expect(await readRecord(id)).toBeUndefined();
  expect(JSON.stringify(await indexedDB.databases())).not.toContain(id);
});

test('a failed download leaves no trace', async () => {
  const origin = { kind: 'git', url: 'http://127.0.0.1/x', key: 'failed', name: 'failed' };
  await expect(fillRepository(origin, refuse)).rejects.toThrow('The source was asked.');
  expect(await readRecord(idOf(origin))).toBeUndefined();
});

test('an import keeps its name, and the same file is stored once', async () => {
  const { repo, origin, id } = await imported('My lesson');
  expect((await imported('My lesson', repo)).id).toBe(id);
  await imported('other');
  expect((await fillRepository(origin, refuse)).origin.name).toBe('My lesson');
});

test('a bundle of the latest commits borrows the rest from the library', async () => {
  const { repo } = await imported('base');
  const first = repo.tips.main;
  repo.commit('Later', { 'a.txt': 'later' });
  const { id } = await imported('later', repo, 'main~1..main');
  expect((await (await readRepository(id)).objects.commit(first)).message).toBe('Start base');
});

test('removing a repository takes its record, its data and its drafts, and no others', async () => {
  const doomed = await imported('doomed');
  const kept = await imported('kept');
  for (const { id } of [doomed, kept]) {
    await writeStoredDraft([id, 'main', ''], { revision: 1, draft: {}, objects: [] }, '');
  }
  await removeRepository(doomed.id);
  expect(await readRecord(doomed.id)).toBeUndefined();
  expect(await draftsOf(doomed.id)).toEqual([]);
  expect((await readRepository(doomed.id)).isEmpty).toBe(true);
  expect(await draftsOf(kept.id)).toHaveLength(1);
  expect((await readRepository(kept.id)).isEmpty).toBe(false);
});

test('a quotation finds a repository by its name, in any case', async () => {
  const quoted = await imported('Quoted');
  const entry = await fillRepository((await imported('open')).origin, refuse);
  const find = repositoryFinder(entry);
  expect(await find('')).toBe(entry.repository);
  expect((await find('quoted')).objects.has(quoted.repo.tips.main)).toBe(true);
  await expect(find('absent')).rejects.toMatchObject({ code: 'missing-repository' });
});

test('importing a clone again learns what has been pushed since', async () => {
  const { repo, id } = await imported('pushed-later');
  repo.git('update-ref', 'refs/remotes/origin/main', repo.tips.main);
  expect((await imported('pushed-later', repo)).id).toBe(id);
  const { manifest } = await readRepository(id);
  expect(manifest.upstream).toEqual({ 'refs/heads/main': repo.tips.main });
});
