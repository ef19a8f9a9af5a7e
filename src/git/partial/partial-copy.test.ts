import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { quotable } from '../../engine/needed.ts';
import { TutorialSession } from '../../engine/tutorial-session.ts';
import { asPartialCopy } from '../../library/source.ts';
import { say } from '../../messages/messages.ts';
import { numberSteps } from '../../outline/outline.ts';
import { readSelection } from '../../outline/selection.ts';
import { quoteInProse } from '../../render/quote.ts';
import { Device, noise } from '../../testing/partial-copy.ts';
import { readHistory } from '../history.ts';
import { Repository } from '../repository.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const job = new Job();
const MB = 1024 * 1024;
const BY_ITSELF = LIMITS.byItself;
let device, server, repo;
beforeEach(async () => {
  device = await Device.start();
  ({ server, repo } = device);
});
afterEach(async () => {
  LIMITS.byItself = BY_ITSELF;
  await device.stop();
});

/** A lesson and a branch of films, with five files of `size` bytes between them. */
function lessonAndFilms(size = 50_000) {
  repo.commit('One', { 'src/a.js': 'a\n' });
  repo.commit('Two', { 'src/a.js': 'b\n', 'data.txt': noise(size) });
  repo.git('tag', '-a', '-m', 'Tagged', 'mark', 'main');
  for (const at of [1, 2, 3, 4])
    repo.commit(`Film ${at}`, { [`${at}.txt`]: noise(size) }, { branch: 'films' });
}

test('the first step comes without the rest, which follows', async () => {
  lessonAndFilms(MB);
  await device.fetch();
  expect(await device.read(null, 1)).toEqual(['One']);
  expect(server.sent).toBeLessThan(10_000);
  expect(device.repository.manifest.format).toBe(2);
  expect(await device.bringInRest()).toBe('whole');
  await device.expectWhole();
});

test('what was read stays readable with no network, and the rest says why it is not', async () => {
  lessonAndFilms();
  await device.fetch();
  await device.read(null, 1);
  await device.repository.load();
  await server.stop();
  await device.reopen();
  expect(await device.read(null, 1)).toEqual(['One']);
  await expect(device.read()).rejects.toThrow(/not on this device yet.*cannot be reached/);
  await expect(device.repository.copy.needAll(job)).rejects.toThrow('not on this device yet');
});

test('a download that breaks off keeps what it had, and does not fetch that again', async () => {
  lessonAndFilms(MB);
  await device.fetch();
  // A connection that is cut may lose what is waiting to be read, so this one ends cleanly.
  Object.assign(server, { afterBytes: 1.9 * MB, onLimit: 'end' });
  expect(await device.bringInRest()).toBe('stopped');
  await device.reopen();
  Object.assign(server, { afterBytes: Infinity, sent: 0 });
  expect(await device.bringInRest()).toBe('whole');
  expect(server.sent).toBeLessThan(0.8 * MB);
  await device.expectWhole();
});

test('past its allowance, the rest comes only when asked', async () => {
  lessonAndFilms(MB);
  LIMITS.byItself = MB;
  await device.fetch();
  expect(await device.bringInRest()).toBe('large');
  await device.repository.copy.needAll(job);
  await device.expectWhole();
});

test('a file that is too large to come by itself is not begun again at each opening', async () => {
  repo.commit('Film', { 'film.txt': noise(3 * MB) });
  LIMITS.byItself = MB;
  await device.fetch();
  expect(await device.bringInRest()).toBe('large');
  await device.repository.isOnDisk();
  await device.repository.load();
  await device.reopen();
  server.sent = 0;
  expect(await device.bringInRest()).toBe('large');
  expect(server.sent).toBe(0);
});

test('once keeping it offline has failed, it is not said to be arriving', async () => {
  lessonAndFilms(MB);
  await device.fetch({ kind: 'commit', id: repo.tips.main });
  server.afterBytes = 100_000;
  await expect(device.repository.copy.needAll(job)).rejects.toThrow('not on this device yet');
  expect(device.repository.copy.status.standing).toBe('stopped');
});

test('a copy that another tab has completed takes new commits with their files', async () => {
  lessonAndFilms();
  await device.fetch();
  const other = new Repository(device.disk);
  await other.load();
  await asPartialCopy(other, repo.url).needAll(job);
  repo.commit('Three', { c: 'new' });
  await device.fetch();
  await device.expectWhole();
});

test('a download stops, and says why, when another tab removes the repository', async () => {
  lessonAndFilms();
  await device.fetch();
  device.disk.files.clear();
  expect(await device.bringInRest()).toBe('stopped');
  expect(say(device.repository.copy.status.problem.message)).toContain('removed from the library');
  expect(server.sent).toBeLessThan(10_000);
  expect(device.disk.files.size).toBe(0);
});

test('a copy is not whole without what its own branches build on', async () => {
  lessonAndFilms();
  await device.fetch();
  await device.repository.objects.commit(repo.tips.films);
  await device.repository.update([], ({ refs }) => ({
    refs: { ...refs, 'refs/heads/mine': repo.tips.films },
  }));
  repo.git('update-ref', '-d', 'refs/heads/films');
  await device.fetch();
  expect(await device.bringInRest()).toBe('whole');
  await device.expectWhole();
});

test('a source that was rewritten meanwhile is named as the cause, and can be read anew', async () => {
  const first = repo.commit('One', { a: '1' });
  repo.commit('Two', { a: '2' });
  await device.fetch();
  repo.git('update-ref', 'refs/heads/main', first);
  repo.git('reflog', 'expire', '--expire=now', '--all');
  repo.git('gc', '--quiet', '--prune=now');
  expect(await device.bringInRest()).toBe('stopped');
  expect(say(device.repository.copy.status.problem.message)).toContain('has been rewritten');
  repo.tips.main = first;
  await device.fetch();
  await device.repository.copy.needAll(job);
  await device.expectWhole();
});

test('a range has the old file that it brings back, which a server with bitmaps leaves out', async () => {
  repo.commit('One', { 'lib/a': 'old' });
  repo.commit('Two', { 'lib/a': 'new' });
  repo.commit('Undo', { 'lib/a': 'old' });
  repo.git('repack', '-adbq');
  await device.fetch();
  const range = { from: repo.git('rev-parse', 'main~1').trim(), to: repo.tips.main };
  await device.repository.copy.needRange(
    await readHistory(device.repository.objects, range, job),
    job,
  );
  expect(device.repository.objects.has(repo.git('rev-parse', 'main:lib/a').trim())).toBe(true);
});

test('what an export is downloading is not downloaded beside it', async () => {
  lessonAndFilms(MB);
  await device.fetch();
  const exporting = device.repository.copy.needHistory([repo.tips.main], job);
  await device.bringInRest();
  await exporting;
  await device.repository.copy.settled();
  expect(server.sent).toBeLessThan(3.1 * MB);
  await device.expectWhole();
});

test('a quotation from what is not here is fetched or refused, and never left as a gap', async () => {
  repo.commit('One', { a: '1' });
  repo.commit('Aside', { 'b.txt': 'quoted' }, { branch: 'aside' });
  await device.fetch({ kind: 'commit', id: repo.tips.main });
  const entry = { origin: { name: 'project' }, repository: device.repository };
  const quote = () =>
    quoteInProse(
      'git://project.git/b.txt#aside',
      async (name) => (await quotable(entry, job)(name)).repository,
    );
  server.intercept = (_, response) => response.writeHead(503).end();
  await expect(quote()).rejects.toThrow('not on this device yet');
  server.intercept = null;
  expect(await quote()).toContain('quoted');
});

test('a check for updates in a partial copy brings the new commits', async () => {
  lessonAndFilms();
  await device.fetch();
  repo.commit('Three', { c: '' });
  await device.fetch();
  expect(await device.read()).toEqual(['One', 'Two', 'Three']);
  expect(await device.bringInRest()).toBe('whole');
  await device.expectWhole();
});

test.each([
  ['refuses this filter', () => repo.git('config', 'uploadpackfilter.tree.allow', 'false')],
  ['speaks only protocol 0', () => (server.filters = false)],
])('a server that %s sends it all', async (_, arrange) => {
  lessonAndFilms();
  arrange();
  await device.fetch();
  await device.expectWhole();
});

test('a server that has lost its filters completes a partial copy in one go', async () => {
  lessonAndFilms();
  await device.fetch();
  server.filters = false;
  await device.fetch();
  await device.expectWhole();
});

test('a shallow source is read as far as it goes', async () => {
  lessonAndFilms();
  repo.git(
    'clone',
    '--quiet',
    '--bare',
    '--depth=1',
    `file://${repo.path}`,
    `${server.root}/shallow.git`,
  );
  repo.url = `${server.url}/shallow.git`;
  await device.fetch();
  expect(await device.read()).toEqual(['Two']);
  expect(await device.bringInRest()).toBe('whole');
});

test('a prepared step that failed is tried again when it is asked for', async () => {
  repo.commit('Only', { 'a.txt': 'words\n' });
  await device.fetch();
  const selected = await readSelection(device.repository, {}, null, job);
  const session = new TutorialSession(
    { origin: { name: 'project' }, repository: device.repository },
    selected,
  );
  const offline = vi
    .spyOn(device.repository.objects, 'prefetch')
    .mockRejectedValue(new Error('Offline'));
  session.prepare('1');
  await vi.waitFor(() => expect(offline).toHaveBeenCalled());
  await new Promise((resolve) => setImmediate(resolve));
  offline.mockRestore();
  expect((await session.step('1')).changes).toContain('words');
});

test.each([
  ['texts', (n) => [`${n}-part/1-a.md`, `${n}-part/2-b.md`, `es/${n}-part/1-a.md`]],
  [
    'folders',
    (n) => [`basic/lesson${n}/main.py`, `basic/lesson${n}/README.md`, `more/lesson${n}/a/b.py`],
  ],
])('a course of %s is opened with a few requests, not one for each lesson', async (_, pathsOf) => {
  const paths = Array.from({ length: 20 }, (_, n) => pathsOf(n + 1)).flat();
  repo.commit('All', Object.fromEntries(paths.map((path) => [path, `# ${path}`])));
  repo.commit('Film', { 'film.mp4': noise(MB) });
  await device.fetch();
  const before = server.requests.length;
  const { outline } = await readSelection(device.repository, {}, null, job);
  expect(numberSteps(outline.steps).length).toBeGreaterThan(40);
  expect(server.requests.length - before).toBeLessThan(5);
});
