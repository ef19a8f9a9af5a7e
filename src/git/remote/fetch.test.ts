import { Readable } from 'node:stream';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { historyOf, memoryDisk } from '../../testing/load.ts';
import { gitServer } from '../../testing/servers.ts';
import { numberedLines, TestRepo } from '../../testing/test-repo.ts';
import { Repository } from '../repository.ts';
import { connect } from './connect.ts';
import { fetchInto } from './fetch.ts';

let server, repo, disk, repository;
beforeEach(async () => {
  server = await gitServer();
  repo = server.repo();
  repo.commit('First', { 'a.txt': numberedLines(500) });
  disk = memoryDisk();
  repository = new Repository(disk);
});
afterEach(() => server.stop());

async function fetchFrom(url = repo.url) {
  const job = new Job();
  await fetchInto(
    repository,
    await connect(url, 'git-upload-pack', { relay: null, proxy: null }, job),
    [],
    job,
  );
}

test('a second fetch brings a thin pack, moves tags and drops deleted branches', async () => {
  repo.git('tag', 'v1');
  repo.git('branch', 'gone');
  await fetchFrom();
  const tip = repo.commit('Second', { 'a.txt': numberedLines(501) });
  repo.git('tag', '--force', 'v1');
  repo.git('branch', '-D', 'gone');
  await fetchFrom();

  const reopened = new Repository(disk);
  await reopened.load();
  expect(reopened.refs).toEqual({
    'refs/origin/HEAD': tip,
    'refs/origin/heads/main': tip,
    'refs/origin/tags/v1': tip,
  });
  const blob = await reopened.objects.blob(repo.git('rev-parse', 'main:a.txt'));
  expect(Buffer.from(blob).toString()).toBe(numberedLines(501));
  expect(reopened.packs[1].pack.length).toBeLessThan(500);
});

test('follows a redirect, for the pack too', async () => {
  server.intercept = ({ url, method }, response) =>
    url.startsWith('/old/') &&
    response
      .writeHead(method === 'GET' ? 301 : 404, { location: url.replace('old', 'project.git') })
      .end();
  await fetchFrom(`${server.url}/old`);
  expect(repository.manifest.defaultBranch).toBe('main');
});

test('reads from a shallow server', async () => {
  repo.commit('Second', { b: '' });
  repo.commit('Third', { c: '' });
  repo.git(
    'clone',
    '--quiet',
    '--bare',
    '--depth=2',
    `file://${repo.path}`,
    `${server.root}/shallow.git`,
  );
  await fetchFrom(`${server.url}/shallow.git`);
  expect((await historyOf(repository)).commits.size).toBe(2);
});

test('a shallow copy gets a new branch whole, even one from before its own beginning', async () => {
  const first = repo.tips.main;
  repo.commit('Second', { b: '' });
  repo.git(
    'clone',
    '--quiet',
    '--bare',
    '--depth=1',
    `file://${repo.path}`,
    `${server.root}/shallow.git`,
  );
  await fetchFrom(`${server.url}/shallow.git`);
  repo.commit('Aside', { c: '' }, { branch: 'side', parents: [first] });
  await fetchFrom();
  expect((await historyOf(repository, { to: 'side' })).commits.size).toBe(2);
});

test('a reply that never ends is stopped at the download limit', async () => {
  const megabyte = Buffer.alloc(1024 * 1024);
  server.intercept = ({ method }, response) => {
    if (method !== 'POST') return false;
    Readable.from(Array(501).fill(megabyte)).pipe(response, { end: false });
    return true;
  };
  await expect(fetchFrom()).rejects.toThrow('500 MB');
  expect(disk.files.size).toBe(0);
});

const answering =
  (status, body, headers = {}) =>
  () => {
    server.intercept = (_, response) => response.writeHead(status, headers).end(body);
  };
const postAnswering = (body) => () => {
  server.intercept = ({ method }, response) => method === 'POST' && response.end(body);
};

test.each([
  ['not-a-repository', 'a missing one', () => `${server.url}/nothing`],
  ['not-a-repository', 'a web page', answering(200, '<html>Hello</html>')],
  ['not-a-repository', 'an empty reply', answering(200, '')],
  ['needs-sign-in', 'a 401', answering(401, '')],
  ['server-error', 'a 503', answering(503, '')],
  ['server-error', 'a refusal', answering(200, '000eERR closed')],
  ['server-error', 'a side-band error', postAnswering('0008NAK\n000c\x03no disk')],
  ['limit', 'an oversized reply', answering(200, 'x', { 'content-length': LIMITS.download + 1 })],
  ['empty-repository', 'no commits', () => server.repo('empty').url],
  ['connection-cut', 'a cut', () => void (server.afterBytes = 300)],
  [
    'connection-cut',
    'an early end',
    () => void Object.assign(server, { afterBytes: 300, onLimit: 'end' }),
  ],
  ['connection-cut', 'an empty pack reply', postAnswering('')],
  ['unreachable', 'a stopped server', () => server.stop()],
  [
    'sha256',
    'SHA-256',
    () => {
      const other = new TestRepo({
        root: server.root,
        name: 'new',
        hash: 'sha256',
      });
      other.commitMany(1, () => ({ message: 'First' }));
      return `${server.url}/new.git`;
    },
  ],
])('%s for %s, with nothing stored', async (code, _, arrange) => {
  await expect(fetchFrom(await arrange())).rejects.toMatchObject({ code });
  expect(disk.files.size).toBe(0);
});
