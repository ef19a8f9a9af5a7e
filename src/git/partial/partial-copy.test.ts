import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { withAllRefs } from '../../engine/needed.ts';
import { TutorialSession } from '../../engine/tutorial-session.ts';
import { download } from '../../library/download.ts';
import { asPartialCopy } from '../../library/source.ts';
import { numberSteps } from '../../outline/outline.ts';
import { readSelection } from '../../outline/selection.ts';
import { offerRefs } from '../../publish/repository-site/chosen-refs.ts';
import { quoteInProse } from '../../render/quote.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { readerStep } from '../../run/reader-step.ts';
import { memoryDisk } from '../../testing/load.ts';
import { gitServer } from '../../testing/servers.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { writeBundle } from '../bundle.ts';
import { readHistory } from '../history.ts';
import { Repository } from '../repository.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const job = new Job();
const MB = 1024 * 1024;
const BY_ITSELF = LIMITS.byItself;
let server, repo, disk, repository;
beforeEach(async () => {
  server = await gitServer(undefined, { filters: true });
  repo = server.repo();
  disk = memoryDisk();
  repository = new Repository(disk);
});
afterEach(async () => {
  LIMITS.byItself = BY_ITSELF;
  await repository.copy?.close();
  await server.stop();
});

const noise = (size) => randomBytes(size / 2).toString('hex');
const pull = { kind: 'pull', number: '7', refPrefix: 'refs/pull/7/' };

function fetchIt(target = null) {
  const origin = { kind: 'git', url: repo.url, key: repo.url, name: 'project' };
  return download(
    repository,
    { ...origin, target, revisions: [] },
    { relay: null, proxy: null },
    job,
  );
}

/** Reads every step as the page does, and returns their titles. */
async function read(target = null, most = Infinity) {
  const { outline, evidence } = await readSelection(repository, {}, target, job);
  const steps = numberSteps(outline.steps).slice(0, most);
  for (const step of steps)
    await readerStep(evidence.objects, step, new StepRenderer(evidence.objects, step));
  return steps.map(({ title }) => title);
}

async function reopen() {
  await repository.copy?.close();
  repository = new Repository(disk);
  await repository.load();
  if (repository.manifest.partial) asPartialCopy(repository, repo.url);
}

async function bringInRest() {
  repository.copy.noteReading([repo.tips.main]);
  repository.copy.carryOn({ again: true });
  await repository.copy.settled();
  return repository.copy.status.standing;
}

/** Real git has to find nothing missing, with the server gone. */
async function expectWhole() {
  await server.stop();
  await reopen();
  expect(repository.manifest).toMatchObject({ format: 1 });
  const refs = Object.fromEntries(
    Object.entries(repo.tips).map(([name, id]) => [`refs/heads/${name}`, id]),
  );
  const path = join(scratch(), 'all.bundle');
  writeFileSync(path, Buffer.from(await (await writeBundle(repository, refs, job)).arrayBuffer()));
  const judge = new TestRepo();
  judge.git('fetch', '--quiet', path, 'refs/heads/*:refs/heads/*');
  expect(judge.git('fsck', '--strict', '--no-dangling')).toBe('');
}

function heavy() {
  repo.commit('One', { 'src/a.js': 'a\n' });
  repo.commit('Two', { 'src/a.js': 'b\n', 'data.txt': noise(MB) });
  repo.git('tag', '-a', '-m', 'Tagged', 'mark', 'main');
  for (const at of [1, 2, 3, 4])
    repo.commit(`Film ${at}`, { [`${at}.txt`]: noise(MB) }, { branch: 'films' });
}

/** 300 commits, over 400 folders and 2 MB. */
function large() {
  repo.commitMany(300, (at) => ({
    message: `Commit ${at}\n\n${noise(2000)}`,
    files: Object.fromEntries(
      [0, 1, 2, 3].map((each) => [`lib/${at % 20}/${at}-${each}/a.txt`, noise(2000)]),
    ),
  }));
}

function request(on = 'main') {
  repo.setBranch('topic', repo.tips[on]);
  for (const word of ['A', 'B', 'C'])
    repo.commit(word, { 'lib/3/new.js': `${word}\n` }, { branch: 'topic' });
  const head = repo.tips.topic;
  repo.git('update-ref', 'refs/pull/7/head', head);
  return head;
}

function develop() {
  repo.setBranch('develop', repo.tips.main);
  for (let at = 0; at < 5; at++)
    repo.commit(`Develop ${at}`, { d: `${at}` }, { branch: 'develop' });
}

test('the first step comes without the rest, which follows', async () => {
  heavy();
  await fetchIt();
  expect(await read(null, 1)).toEqual(['One']);
  expect(server.sent).toBeLessThan(10_000);
  expect(repository.manifest.format).toBe(2);
  expect(await bringInRest()).toBe('whole');
  await expectWhole();
});

test('what was read stays readable with no network, and the rest says why it is not', async () => {
  heavy();
  await fetchIt();
  await read(null, 1);
  await repository.load();
  await server.stop();
  await reopen();
  expect(await read(null, 1)).toEqual(['One']);
  await expect(read()).rejects.toThrow(/not on this device yet.*cannot be reached/);
  await expect(repository.copy.needAll(job)).rejects.toThrow('not on this device yet');
});

test('a download that breaks off keeps what it had, and does not fetch that again', async () => {
  heavy();
  await fetchIt();
  // A connection that is cut may lose what is waiting to be read, so this one ends cleanly.
  Object.assign(server, { afterBytes: 1.9 * MB, onLimit: 'end' });
  expect(await bringInRest()).toBe('stopped');
  await reopen();
  Object.assign(server, { afterBytes: Infinity, sent: 0 });
  expect(await bringInRest()).toBe('whole');
  expect(server.sent).toBeLessThan(0.8 * MB);
  await expectWhole();
});

test('past its allowance, the rest comes only when asked', async () => {
  heavy();
  LIMITS.byItself = MB;
  await fetchIt();
  expect(await bringInRest()).toBe('large');
  await repository.copy.needAll(job);
  await expectWhole();
});

test('a file that is too large to come by itself is not begun again at each opening', async () => {
  repo.commit('Film', { 'film.txt': noise(3 * MB) });
  LIMITS.byItself = MB;
  await fetchIt();
  expect(await bringInRest()).toBe('large');
  await repository.isOnDisk();
  await repository.load();
  await reopen();
  server.sent = 0;
  expect(await bringInRest()).toBe('large');
  expect(server.sent).toBe(0);
});

test('once keeping it offline has failed, it is not said to be arriving', async () => {
  heavy();
  await fetchIt({ kind: 'commit', id: repo.tips.main });
  server.afterBytes = 100_000;
  await expect(repository.copy.needAll(job)).rejects.toThrow('not on this device yet');
  expect(repository.copy.status.standing).toBe('stopped');
});

test('a copy that another tab has completed takes new commits with their files', async () => {
  heavy();
  await fetchIt();
  const other = new Repository(disk);
  await other.load();
  await asPartialCopy(other, repo.url).needAll(job);
  repo.commit('Three', { c: 'new' });
  await fetchIt();
  await expectWhole();
});

test('a download stops, and says why, when another tab removes the repository', async () => {
  heavy();
  await fetchIt();
  disk.files.clear();
  expect(await bringInRest()).toBe('stopped');
  expect(repository.copy.status.problem.message).toContain('removed from the library');
  expect(server.sent).toBeLessThan(10_000);
  expect(disk.files.size).toBe(0);
});

test('a copy is not whole without what its own branches build on', async () => {
  heavy();
  await fetchIt();
  await repository.objects.commit(repo.tips.films);
  await repository.update([], ({ refs }) => ({
    refs: { ...refs, 'refs/heads/mine': repo.tips.films },
  }));
  repo.git('update-ref', '-d', 'refs/heads/films');
  await fetchIt();
  expect(await bringInRest()).toBe('whole');
  await expectWhole();
});

test('a source that was rewritten meanwhile is named as the cause, and can be read anew', async () => {
  const first = repo.commit('One', { a: '1' });
  repo.commit('Two', { a: '2' });
  await fetchIt();
  repo.git('update-ref', 'refs/heads/main', first);
  repo.git('reflog', 'expire', '--expire=now', '--all');
  repo.git('gc', '--quiet', '--prune=now');
  expect(await bringInRest()).toBe('stopped');
  expect(repository.copy.status.problem.message).toContain('has been rewritten');
  repo.tips.main = first;
  await fetchIt();
  await repository.copy.needAll(job);
  await expectWhole();
});

test('a range has the old file that it brings back, which a server with bitmaps leaves out', async () => {
  repo.commit('One', { 'lib/a': 'old' });
  repo.commit('Two', { 'lib/a': 'new' });
  repo.commit('Undo', { 'lib/a': 'old' });
  repo.git('repack', '-adbq');
  await fetchIt();
  const range = { from: repo.git('rev-parse', 'main~1').trim(), to: repo.tips.main };
  await repository.copy.needRange(await readHistory(repository.objects, range, job), job);
  expect(repository.objects.has(repo.git('rev-parse', 'main:lib/a').trim())).toBe(true);
});

test('what an export is downloading is not downloaded beside it', async () => {
  heavy();
  await fetchIt();
  const exporting = repository.copy.needHistory([repo.tips.main], job);
  await bringInRest();
  await exporting;
  await repository.copy.settled();
  expect(server.sent).toBeLessThan(3.1 * MB);
  await expectWhole();
});

test('a quotation from what is not here is fetched or refused, and never left as a gap', async () => {
  repo.commit('One', { a: '1' });
  repo.commit('Aside', { 'b.txt': 'quoted' }, { branch: 'aside' });
  await fetchIt({ kind: 'commit', id: repo.tips.main });
  const quote = () =>
    quoteInProse(
      'git://project.git/b.txt#aside',
      withAllRefs(async () => repository, job),
    );
  server.intercept = (_, response) => response.writeHead(503).end();
  await expect(quote()).rejects.toThrow('not on this device yet');
  server.intercept = null;
  expect(await quote()).toContain('quoted');
});

test('a check for updates in a partial copy brings the new commits', async () => {
  heavy();
  await fetchIt();
  repo.commit('Three', { c: '' });
  await fetchIt();
  expect(await read()).toEqual(['One', 'Two', 'Three']);
  expect(await bringInRest()).toBe('whole');
  await expectWhole();
});

test.each([
  ['refuses this filter', () => repo.git('config', 'uploadpackfilter.tree.allow', 'false')],
  ['speaks only protocol 0', () => (server.filters = false)],
])('a server that %s sends it all', async (_, arrange) => {
  heavy();
  arrange();
  await fetchIt();
  await expectWhole();
});

test('a server that has lost its filters completes a partial copy in one go', async () => {
  heavy();
  await fetchIt();
  server.filters = false;
  await fetchIt();
  await expectWhole();
});

test('a shallow source is read as far as it goes', async () => {
  heavy();
  repo.git(
    'clone',
    '--quiet',
    '--bare',
    '--depth=1',
    `file://${repo.path}`,
    `${server.root}/shallow.git`,
  );
  repo.url = `${server.url}/shallow.git`;
  await fetchIt();
  expect(await read()).toEqual(['Two']);
  expect(await bringInRest()).toBe('whole');
});

const REQUESTS = {
  'open, with a trial merge': () => {
    const head = request();
    repo.commit('Later', { later: '' });
    repo.git(
      'update-ref',
      'refs/pull/7/merge',
      repo.commit('Trial', {}, { branch: 'x', parents: [repo.tips.main, head] }),
    );
    repo.git('branch', '-D', 'x');
  },
  'open against develop': () => {
    develop();
    request('develop');
  },
  'merged into develop, and that into main': () => {
    develop();
    repo.section('Merge', request('develop'), 'develop');
    repo.section('Release', repo.tips.develop);
  },
};

test.each(Object.keys(REQUESTS))(
  'a pull request that is %s takes only its own commits',
  async (name) => {
    large();
    REQUESTS[name]();
    await fetchIt(pull);
    expect(await read(pull)).toEqual(['A', 'B', 'C']);
    expect(server.sent).toBeLessThan(30_000);

    await repository.load();
    await reopen();
    server.requests.length = 0;
    expect(await read(pull)).toEqual(['A', 'B', 'C']);
    expect(server.requests).toEqual([]);

    // The same is worked out on the device, where the server cannot filter.
    server.filters = false;
    repository = new Repository(memoryDisk());
    await fetchIt(pull);
    expect(await read(pull)).toEqual(['A', 'B', 'C']);
  },
);

test('a commit and a comparison take only their own, and the rest comes when asked', async () => {
  large();
  const head = request();
  repo.commit('Later', { later: '' });
  const pages = [
    [{ kind: 'commit', id: head }, ['C']],
    [{ kind: 'compare', base: null, head: 'topic' }, ['A', 'B', 'C']],
  ];
  for (const [page, titles] of pages) {
    await fetchIt(page);
    expect(await read(page)).toEqual(titles);
  }
  expect(server.sent).toBeLessThan(30_000);
  await expect(fetchIt({ kind: 'commit', id: '1'.repeat(40) })).rejects.toThrow(
    'has no commit 1111111',
  );
  await repository.copy.needAll(job);
  await expectWhole();
});

test('a pull request’s offer of branches admits to others, and walks no history', async () => {
  repo.commit('Base', { a: '1' });
  const tip = repo.commit('Change', { a: '2' }, { branch: 'topic', parents: [repo.tips.main] });
  repo.git('update-ref', 'refs/pull/7/head', tip);
  await fetchIt(pull);
  const walked = vi.spyOn(repository.objects, 'commit');
  const offer = await offerRefs(repository, { isImported: false, revision: tip }, job);
  expect(offer.hasUnlisted).toBe(true);
  expect(walked).not.toHaveBeenCalled();
});

test('a prepared step that failed is tried again when it is asked for', async () => {
  repo.commit('Only', { 'a.txt': 'words\n' });
  await fetchIt();
  const selected = await readSelection(repository, {}, null, job);
  const session = new TutorialSession({ origin: { name: 'project' }, repository }, selected);
  const offline = vi.spyOn(repository.objects, 'prefetch').mockRejectedValue(new Error('Offline'));
  session.prepare('1');
  await vi.waitFor(() => expect(offline).toHaveBeenCalled());
  await new Promise((resolve) => setImmediate(resolve));
  offline.mockRestore();
  expect((await session.step('1')).changes).toContain('words');
});
