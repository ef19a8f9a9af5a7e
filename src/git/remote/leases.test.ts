import { afterEach, beforeEach, expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { memoryDisk } from '../../testing/load.ts';
import { gitServer } from '../../testing/servers.ts';
import { branchWithTags, writeBranch } from '../branches.ts';
import { undoableMoves, undoMove } from '../moved-refs.ts';
import { findRef } from '../refs.ts';
import { Repository } from '../repository.ts';
import { connect } from './connect.ts';
import { fetchInto } from './fetch.ts';
import { push } from './push.ts';

const job = new Job();
const routes = { relay: null, proxy: null };
let server, origin, repository, old, fresh;
const fetchOrigin = async () =>
  fetchInto(repository, await connect(origin.url, 'git-upload-pack', routes, job), [], job);
const pushOrigin = async (request = {}) =>
  push(
    repository,
    await connect(origin.url, 'git-receive-pack', routes, job),
    {
      branch: 'saved',
      offered: await branchWithTags(repository, request.branch ?? 'saved', job),
      toOrigin: true,
      ...request,
    },
    job,
  );
const atOrigin = () => origin.git('rev-parse', '1a', 'lesson-1').split('\n');

beforeEach(async () => {
  server = await gitServer();
  origin = server.repo('origin');
  old = origin.commit('Old', { a: '1' });
  fresh = origin.commit('Fresh', { a: '2' }, { branch: 'side', parents: [] });
  origin.git('tag', '1a', old);
  origin.setBranch('lesson-1', old);
  repository = new Repository(memoryDisk());
  await fetchOrigin();
  const moves = { 'refs/tags/1a': fresh, 'refs/heads/lesson-1': fresh };
  await writeBranch(repository, { name: 'saved' }, { tip: fresh, moves });
});
afterEach(() => server.stop());

test('moved refs outlive a fetch, take one confirmation, and can be put back', async () => {
  await fetchOrigin();
  expect(findRef(repository.refs, '1a')).toBe(fresh);
  const question = await pushOrigin().catch((error) => error);
  expect(question.code).toBe('needs-force');
  expect(question.message).toContain('lesson-1, 1a');
  expect(atOrigin()).toEqual([old, old]);
  expect(await pushOrigin(question.detail)).toMatchObject({ tags: 1, lessons: 1 });
  expect(atOrigin()).toEqual([fresh, fresh]);

  await fetchOrigin();
  await undoMove(repository, undoableMoves(repository.refs)[0].when);
  const back = await pushOrigin({ branch: 'main' }).catch((error) => error);
  await pushOrigin({ branch: 'main', ...back.detail });
  expect(atOrigin()).toEqual([old, old]);
});

test('a tag that someone else has moved stops the whole push, also after the confirmation', async () => {
  const { detail } = await pushOrigin().catch((error) => error);
  const theirs = origin.commit('Theirs', { a: '3' });
  origin.git('tag', '--force', '1a', theirs);
  await expect(pushOrigin(detail)).rejects.toThrow('“1a” has moved on the remote');
  await expect(pushOrigin()).rejects.toThrow('“1a” has moved on the remote');
  expect(atOrigin()).toEqual([theirs, old]);
  expect(origin.git('branch', '--list', 'saved')).toBe('');
});

test('the server’s progress meter is not passed on as something that it said', async () => {
  const text = Array.from({ length: 200 }, (_, at) => `line ${at}\n`).join('');
  let tip;
  for (const n of [1, 2, 3]) tip = origin.commit(`More ${n}`, { long: text + n });
  origin.git('gc', '--quiet');
  await fetchOrigin();
  await writeBranch(repository, { name: 'long' }, { tip });
  const empty = server.repo('empty');
  empty.git('config', 'receive.unpackLimit', '1');
  const connection = await connect(empty.url, 'git-receive-pack', routes, job);
  const result = await push(
    repository,
    connection,
    { branch: 'long', offered: { 'refs/heads/long': tip }, toOrigin: false },
    job,
  );
  expect(result).toMatchObject({ sent: true, messages: '' });
});

test('a place that someone else gave a tag stays recoverable after it is overwritten', async () => {
  const theirs = origin.commit('Theirs', { a: '3' }, { branch: 'theirs', parents: [old] });
  origin.git('tag', '--force', '1a', theirs);
  await fetchOrigin();
  const { detail } = await pushOrigin().catch((error) => error);
  await pushOrigin({ leases: detail.leases });
  expect(atOrigin()).toEqual([fresh, fresh]);
  await undoMove(repository, undoableMoves(repository.refs)[0].when);
  expect(repository.refs['refs/tags/1a']).toBe(theirs);
});
