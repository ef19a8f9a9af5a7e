import 'fake-indexeddb/auto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Job } from '../base/job.ts';
import { parseLocation } from '../git/forge/location.ts';
import { staticServer } from '../testing/servers.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { RepositorySession } from './repository-session.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));
vi.stubGlobal('navigator', {});

const routes = { relay: null, proxy: null };
const port = () => ({ postMessage() {} });

test.each(['course.bundle', 'course'])('a returning reader is offered a new %s', async (name) => {
  const folder = scratch();
  const server = await staticServer(folder);
  onTestFinished(server.stop);
  const repo = new TestRepo();
  const publish = () => writeFileSync(join(folder, name), repo.bundleBytes());
  const origin = parseLocation(server.url + name);
  const visit = () =>
    RepositorySession.open(origin, { target: null, revisions: [] }, routes, new Job());
  repo.commit('Frist', { a: '1' });
  publish();
  await visit();
  expect(await (await visit()).isReplaced()).toBe(false);

  repo.commit('First', { a: '1' }, { parents: [] });
  publish();
  const session = await visit();
  expect(await session.isReplaced()).toBe(true);
  await session.catchUp(routes, port());
  const { contents } = (await session.openTutorial({}, routes, port())).info();
  expect(contents.map(({ title }) => title)).toEqual(['First']);
  expect(await (await visit()).isReplaced()).toBe(false);
});
