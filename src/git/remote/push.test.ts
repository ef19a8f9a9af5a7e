import { writeFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { memoryDisk } from '../../testing/load.ts';
import { gitServer } from '../../testing/servers.ts';
import { numberedLines } from '../../testing/test-repo.ts';
import { branchWithTags, replacedTips, writeBranch } from '../branches.ts';
import { namedRefs } from '../refs.ts';
import { Repository } from '../repository.ts';
import { retag, tagHistory } from '../summary-tags.ts';
import { connect } from './connect.ts';
import { fetchInto } from './fetch.ts';
import { push } from './push.ts';

const job = new Job();
let server, origin, other, repository, routes, early;
const fetchOrigin = async () =>
  fetchInto(repository, await connect(origin.url, 'git-upload-pack', routes, job), [], job);
const pushTo = async (remote, request = {}) =>
  push(
    repository,
    await connect(remote.url, 'git-receive-pack', routes, job),
    {
      branch: 'main',
      offered: await branchWithTags(repository, request.branch ?? 'main', job),
      toOrigin: remote === origin,
      ...request,
    },
    job,
  );
const hook = (name, script) =>
  writeFileSync(`${other.path}/hooks/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });

beforeEach(async () => {
  server = await gitServer();
  [origin, other] = [server.repo('origin'), server.repo('other')];
  origin.commitMany(12, (n) => ({
    message: `Step ${n}`,
    files: { 'dir/a.txt': numberedLines(300 + n) },
  }));
  early = origin.git('rev-parse', 'main~6');
  origin.git('tag', '-a', '-m', 'One', 'v1', early);
  origin.git('tag', 'v2');
  origin.git(
    'tag',
    'elsewhere',
    origin.commit('Aside', { b: '' }, { branch: 'side', parents: [] }),
  );
  origin.git('repack', '-adf');
  routes = { relay: null, proxy: null };
  repository = new Repository(memoryDisk());
  await fetchOrigin();
  server.requests = [];
});
afterEach(() => server.stop());

test('sends a branch and its tags in one request, and then has nothing to send', async () => {
  expect(await pushTo(other)).toMatchObject({ sent: true, tags: 2, along: ['v1', 'v2'] });
  expect(server.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
  expect(other.git('for-each-ref')).toBe(
    origin.git('for-each-ref', 'refs/heads/main', 'refs/tags/v*'),
  );
  other.git('fsck', '--strict');
  expect(await pushTo(other)).toMatchObject({ sent: false });
});

test('sends whole objects where a delta’s base stays behind', async () => {
  await writeBranch(repository, { name: 'early' }, { tip: early });
  await pushTo(other, { branch: 'early' });
  other.git('fsck', '--strict');
  await pushTo(other);
  other.git('fsck', '--strict');
  expect(other.git('rev-parse', 'main')).toBe(origin.tips.main);
});

test('a hook’s refusal of one tag is shown, and stops the whole push', async () => {
  hook('update', 'case $1 in */v2) echo "No v2 today" >&2; exit 1;; esac');
  await expect(pushTo(other)).rejects.toThrow(/refused v2 \(hook declined\).*No v2 today/s);
  expect(other.git('for-each-ref')).toBe('');
});

test('without atomic pushes, it says what went through', async () => {
  other.git('config', 'receive.advertiseAtomic', 'false');
  hook('update', 'case $1 in */v2) exit 1;; esac');
  await expect(pushTo(other)).rejects.toMatchObject({
    hint: expect.stringContaining('It did take main, v1.'),
  });
});

test('a forced push needs leave, and only overwrites what was last seen', async () => {
  const seen = origin.tips.main;
  await writeBranch(repository, { name: 'main', replacing: seen }, { tip: early });
  await expect(pushTo(origin)).rejects.toMatchObject({
    code: 'needs-force',
    detail: { tip: seen },
  });
  const newer = origin.commit('Someone else');
  await expect(pushTo(origin, { replacing: seen })).rejects.toThrow('has moved');
  await expect(pushTo(origin)).rejects.toThrow('has moved');
  expect(origin.git('rev-parse', 'main')).toBe(newer);

  await fetchOrigin();
  expect(namedRefs(repository.refs).slice(0, 2)).toMatchObject([
    { name: 'main', id: early },
    { name: 'origin/main', id: newer },
  ]);
  await pushTo(origin, { replacing: newer });
  expect(origin.git('rev-parse', 'main')).toBe(early);
  expect(replacedTips(repository.refs)[0].id).toBe(newer);
});

test('a pushed branch follows what others build on it, and outlives its deletion there', async () => {
  await writeBranch(repository, { name: 'mine' }, { tip: early });
  await pushTo(origin, { branch: 'mine' });
  const built = origin.commit('On top', {}, { branch: 'mine', parents: [early] });
  await fetchOrigin();
  origin.git('branch', '-D', 'mine');
  await fetchOrigin();
  expect(repository.refs['refs/heads/mine']).toBe(built);
});

test('a shallow copy tells the server so, and gets its real reason', async () => {
  origin.git(
    'clone',
    '--quiet',
    '--bare',
    '--depth=2',
    `file://${origin.path}`,
    `${server.root}/shallow.git`,
  );
  repository = new Repository(memoryDisk());
  await fetchInto(
    repository,
    await connect(`${server.url}/shallow.git`, 'git-upload-pack', routes, job),
    [],
    job,
  );
  await expect(pushTo(other)).rejects.toThrow('shallow update not allowed');
});

test('a pushed tag follows the source again', async () => {
  await retag(repository, 'v1', 'Mine', { name: '', email: '' });
  await pushTo(origin);
  origin.git('tag', '--force', '-a', '-m', 'Theirs', 'v1', early);
  await fetchOrigin();
  expect(await tagHistory(repository, 'v1')).toMatchObject([{ message: 'Theirs' }]);
});

test('a cut connection changes nothing here', async () => {
  const before = repository.refs;
  server.afterBytes = 5;
  await expect(pushTo(other)).rejects.toThrow('whether it took the push');
  expect(repository.refs).toBe(before);
});

test('a token goes to its own host alone, also after a redirect', async () => {
  const elsewhere = await gitServer();
  const target = elsewhere.repo('target');
  routes.signIns = { [server.url]: { username: 'me', token: 'secret' } };
  server.intercept = ({ url }, response) =>
    response.writeHead(302, { location: url.replace('/other.git', target.url) }).end();
  await pushTo(other);
  await pushTo(target);
  await elsewhere.stop();
  expect(server.requests[0].headers.authorization).toBeDefined();
  expect(elsewhere.requests.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
