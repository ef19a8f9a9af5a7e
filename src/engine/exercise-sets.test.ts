import 'fake-indexeddb/auto';
import { zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { trackExercise, trackManifest, writeTrack } from '../testing/exercise-track.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { gitServer } from '../testing/servers.ts';
import { readEntry } from '../library/library.ts';
import { importAnything } from './importing.ts';
import { RepositorySession } from './repository-session.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const ROUTES = { relay: null, proxy: null };
const port = () => ({ postMessage() {} });

async function open(repo) {
  const origin = { kind: 'git', url: repo.url, key: repo.url, name: repo.name };
  const session = await RepositorySession.open(
    origin,
    { target: null, revisions: [] },
    ROUTES,
    job,
  );
  return { session, tutorial: await session.openTutorial({}, ROUTES, port()) };
}

const realFetch = fetch;
afterEach(() => vi.restoreAllMocks());

/** As with a very long history, a request for every commit is never answered. */
function holdBackHistory() {
  return vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, options) => {
    if (!(await new Response(options?.body).text()).includes('tree:0'))
      return realFetch(url, options);
    options.signal.throwIfAborted();
    return new Promise(
      (_, reject) => (options.signal.onabort = () => reject(options.signal.reason)),
    );
  });
}

test('a set reaches its first exercise with one commit, the manifest and that lesson', async () => {
  const server = await gitServer(undefined, { filters: true });
  const repo = writeTrack(server.repo(), 30, 3);
  const holding = holdBackHistory();
  const { session, tutorial } = await open(repo);
  const { repository } = await readEntry((await session.info()).id);
  const inBackground = vi.spyOn(repository.copy, 'carryOn').mockImplementation(() => {});
  const held = (type) =>
    repo
      .git('cat-file', '--batch-all-objects', '--batch-check')
      .split('\n')
      .filter((row) => row.includes(type) && repository.objects.has(row.slice(0, 40))).length;

  expect(tutorial.info().contents).toHaveLength(30);
  const first = await tutorial.step('1');
  expect(first.intro).toContain('Write task-1.');
  expect(first.exercise).toEqual({ asked: ['work.py'], tests: ['work_test.py'] });
  expect({ commits: held('commit'), files: held('blob') }).toEqual({ commits: 1, files: 6 });

  // All else gets the whole course, with the same steps.
  holding.mockRestore();
  const before = server.requests.length;
  expect(await tutorial.about()).toContain('ada');
  expect(held('commit')).toBe(90);
  expect(server.requests.length - before).toBeLessThan(5);
  inBackground.mockRestore();
  repository.copy.carryOn();
  await repository.copy.settled();
  expect(session.status().standing).toBe('whole');
  expect(await tutorial.search('Write task-30')).toMatchObject([{ number: '30' }]);
  await server.stop();
});

test('ids stay with their exercises, and one that takes another’s place is new', async () => {
  const server = await gitServer();
  const repo = writeTrack(server.repo(), 3, 1);
  const { session, tutorial } = await open(repo);
  const idsIn = (each) => each.info().contents.map(({ id }) => id);
  const [first, second, third] = idsIn(tutorial);
  repo.commit('Replace one, and mend another', {
    'config.json': trackManifest(['task-1', 'other', 'task-3']),
    'exercises/practice/task-3/work.py': 'mended',
    ...trackExercise('other'),
  });
  await session.fetch(ROUTES, port());
  const ids = idsIn(await session.openTutorial({}, ROUTES, port()));
  expect(ids).toEqual([first, expect.not.stringContaining(second), third]);
  await server.stop();
});

test('a Download ZIP opens as its exercises', async () => {
  const files = {
    'config.json': trackManifest(['b', 'a']),
    ...trackExercise('a'),
    ...trackExercise('b'),
  };
  const zipped = Object.entries(files).map(([path, text]) => [`track-main/${path}`, utf8(text)]);
  const file = new Blob([zipSync(Object.fromEntries(zipped))]);
  const { repo } = await importAnything([{ path: 'track-main.zip', file }], job);
  const { structure, steps } = (await draftOf(repo)).selected.outline;
  expect(structure).toBe('exercises');
  expect(steps).toMatchObject([
    { title: 'B', prose: expect.stringContaining('Write b.'), exercise: { asked: ['work.py'] } },
    { title: 'A' },
  ]);
});
