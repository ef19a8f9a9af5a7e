import { afterEach, describe, expect, test, vi } from 'vitest';
import { Job } from '../base/job.ts';
import { listFiles } from '../git/files.ts';
import { parseLocation } from '../git/forge/location.ts';
import { Repository } from '../git/repository.ts';
import { numberSteps } from '../outline/outline.ts';
import { readSelection } from '../outline/selection.ts';
import { appServer } from '../command/serve/server.ts';
import * as forges from '../testing/forges/forges.ts';
import { publicProxy } from '../testing/forges/proxies.ts';
import { REQUEST_TITLES, threeCommitRequest } from '../testing/forges/requests.ts';
import { memoryDisk } from '../testing/load.ts';
import { listen } from '../testing/servers.ts';
import { scratch } from '../testing/test-repo.ts';
import { download } from './download.ts';
import { asPartialCopy } from './source.ts';

const job = new Job();
let running = [];
afterEach(async () => {
  vi.unstubAllGlobals();
  for (const each of running.reverse()) await each.stop();
  running = [];
});

async function start(starting) {
  running.push(await starting);
  return running.at(-1);
}

/** One browser's storage. */
function device(routes = {}) {
  const disk = memoryDisk();
  let repository = new Repository(disk);
  running.push({ stop: () => repository.copy?.close() });
  async function read(address, selection = {}) {
    const { target } = parseLocation(address);
    const flat = { structure: 'flat', ...selection };
    const { outline, range } = await readSelection(repository, flat, target, job);
    return { ...range, titles: numberSteps(outline.steps).map(({ title }) => title) };
  }
  return {
    read,
    repository: () => repository,
    async open(address, selection = {}) {
      const wish = { ...parseLocation(address), revisions: Object.values(selection) };
      await download(repository, wish, { relay: null, proxy: null, ...routes }, job);
      return read(address, selection);
    },
    async restart(url) {
      await repository.update([], () => ({}));
      repository = new Repository(disk);
      await repository.load();
      if (repository.manifest.partial) asPartialCopy(repository, url);
    },
  };
}

const apiCalls = ({ requests }) => requests.filter(({ url }) => /api|^\/2\.0/.test(url));
const signedIn = ({ url }, token, username = 'me') => ({ signIns: { [url]: { username, token } } });

test.each(Object.keys(forges))('%s: signs in, reads files, and fetches again', async (name) => {
  const forge = await start(forges[name]());
  forge.repo.commit('First', { 'dir/a.txt': 'a\n' });
  forge.signIn = 'me:secret';
  const asksAgain = { detail: { signInAt: forge.url } };
  await expect(device().open(forge.page)).rejects.toMatchObject(asksAgain);
  await expect(device(signedIn(forge, 'wrong')).open(forge.page)).rejects.toMatchObject(asksAgain);

  const mine = device(signedIn(forge, 'secret'));
  expect((await mine.open(forge.page)).titles).toEqual(['First']);
  const { objects, manifest } = mine.repository();
  expect(Boolean(manifest.partial)).toBe(forge.git.filters);
  const [file] = await listFiles(objects, forge.repo.git('rev-parse', 'main^{tree}'));
  expect(Buffer.from(await objects.blob(file.id)).toString()).toBe('a\n');
  forge.repo.commit('Second', { b: '' });
  expect((await mine.open(forge.page)).titles).toEqual(['First', 'Second']);
});

test('a name with no token is sent only when the host refuses without', async () => {
  const forge = await start(forges.bitbucket());
  forge.repo.commit('First');
  const open = (name) => device(signedIn(forge, '', name)).open(forge.repo.url);
  expect((await open('alice')).titles).toEqual(['First']);
  expect(forge.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  forge.signIn = 'a-token:';
  expect((await open('a-token')).titles).toEqual(['First']);
  await expect(open('alice')).rejects.toThrow('asks you to sign in');
});

test.each([
  ['passes', true],
  ['drops', false],
])('GitLab without .git, through a proxy that %s Git-Protocol', async (_, passesVersion2) => {
  const forge = await start(forges.gitlab());
  const proxy = await start(publicProxy(forge, { passesVersion2 }));
  forge.repo.commit('First');
  // Node has no CORS, so the browser's refusal is played here.
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', (url, init) =>
    String(url).startsWith(proxy.url) ? fetch(url, init) : Promise.reject(new TypeError('CORS')),
  );
  const mine = device({ proxy: proxy.url });
  expect((await mine.open(forge.page)).titles).toEqual(['First']);
  expect(Boolean(mine.repository().manifest.partial)).toBe(passesVersion2);
});

test('a redirect through the relay keeps the sign-in on its own host, and names another', async () => {
  const [forge, other] = [await start(forges.gitlab()), await start(forges.gitlab())];
  const app = await start(listen(appServer(scratch(), [forge.host, other.host])));
  forge.repo.commit('First');
  forge.signIn = 'me:secret';
  // As a browser would: no CORS, and a word on where the request is from.
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', async (url, init) => {
    if (!String(url).startsWith(app.url)) throw new TypeError('CORS');
    init.headers.set('sec-fetch-site', 'same-origin');
    return fetch(url, init);
  });
  const routes = { relay: `${app.url}/relay/`, ...signedIn(forge, 'secret') };
  const mine = device(routes);
  expect((await mine.open(forge.page)).titles).toEqual(['First']);
  expect(mine.repository().manifest.partial).toBeDefined();

  forge.git.intercept = ({ url }, response) =>
    response.writeHead(301, { location: other.url + url }).end();
  await expect(device(routes).open(forge.repo.url)).rejects.toThrow(`has moved to ${other.url}`);
  expect(other.requests).toEqual([]);
});

describe.each([
  ['a narrow copy', true, false],
  ['a partial copy of everything', true, true],
  ['a server with no filters', false, false],
])('in %s', (_, filters, isOpenedFirst) => {
  async function setUp(name, onto) {
    const forge = await start(forges[name]({ filters }));
    const pull = threeCommitRequest(forge.repo, onto);
    forge.pulls[7] = pull;
    const mine = device();
    if (isOpenedFirst) await mine.open(forge.repo.url);
    return { forge, repo: forge.repo, mine, ...pull };
  }

  test('a request against develop, open and then merged, needs no API', async () => {
    const { forge, repo, mine, head } = await setUp('github', 'develop');
    repo.git('update-ref', 'refs/pull/7/head', head);
    expect((await mine.open(`${forge.page}/pull/7`)).titles).toEqual(REQUEST_TITLES);
    repo.section('Merge', head, 'develop');
    expect((await device().open(`${forge.page}/pull/7`)).titles).toEqual(REQUEST_TITLES);
    await expect(mine.open(`${forge.page}/pull/8`)).rejects.toThrow('no pull request number 8');
    expect(apiCalls(forge)).toEqual([]);
  });

  test.each([
    ['github', 'pull'],
    ['gitea', 'pulls'],
  ])('a fast-forward on %s is a guess until the API answers', async (name, word) => {
    const { forge, repo, mine, head, base } = await setUp(name);
    repo.git('update-ref', 'refs/pull/7/head', head);
    repo.git('branch', '-D', 'develop');
    repo.setBranch('main', head);
    repo.commit('Later', { d: '' });
    const page = `${forge.page}/${word}/7`;
    forge.apiIsUp = false;
    expect(await mine.open(page)).toMatchObject({ titles: ['Three'], guessedLength: 1 });
    const moved = { to: 'pull/7/head', from: `${head}~3` };
    expect(await mine.read(page, moved)).toMatchObject({
      titles: REQUEST_TITLES,
      guessedLength: 3,
    });
    expect((await device().open(page, { ...moved, from: base })).titles).toEqual(REQUEST_TITLES);

    forge.apiIsUp = true;
    const known = { from: base, to: 'pull/7/head', titles: REQUEST_TITLES };
    expect(await mine.open(page)).toEqual(known);
    await mine.restart(repo.url);
    await forge.stop();
    expect(await mine.read(page)).toEqual(known);
  });

  test('an expired request, and a commit of it, come by id or say why not', async () => {
    const { forge, repo, mine, head } = await setUp('gitlab');
    const page = `${forge.page}/-/merge_requests/7`;
    const commit = `${forge.page}/-/commit/${head}`;
    forge.apiIsUp = false;
    await expect(mine.open(page)).rejects.toThrow('14 days');
    forge.apiIsUp = true;
    await expect(mine.open(page.replace(/7$/, '8'))).rejects.toThrow('no pull request number 8');
    await expect(mine.open(commit.replace(head, 'a'.repeat(40)))).rejects.toThrow('by its id');
    if (!filters) {
      await expect(mine.open(page)).rejects.toThrow('would not send its commits');
      repo.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    }
    await expect(device().open(commit.slice(0, -30))).rejects.toThrow('No branch');
    expect((await device().open(commit)).titles).toEqual(['Three']);
    const { titles, to, from } = await mine.open(page);
    expect(titles).toEqual(REQUEST_TITLES);
    expect((await device().open(page, { to, from })).titles).toEqual(REQUEST_TITLES);
  });
});

test('a misspelled branch with “filter” in its name downloads nothing', async () => {
  const forge = await start(forges.github());
  forge.repo.commit('First', { a: 'a' });
  const mine = device();
  await expect(mine.open(`${forge.page}/compare/main...add-filter`)).rejects.toThrow('add-filter');
  expect(mine.repository().objects.has(forge.repo.git('rev-parse', 'main:a'))).toBe(false);
});

test('the API gets a token only when it needs one, and only its own forge’s', async () => {
  const forge = await start(forges.gitlab());
  forge.pulls[7] = threeCommitRequest(forge.repo);
  const page = `${forge.page}/-/merge_requests/7`;
  const tokens = () => apiCalls(forge).map(({ headers }) => headers.authorization);
  await expect(
    device(signedIn({ url: 'https://gitlab.com' }, 'secret')).open(page.replace(/7$/, '8')),
  ).rejects.toThrow('no pull request');
  expect(tokens()).toEqual([undefined]);
  forge.signIn = 'me:secret';
  expect((await device(signedIn(forge, 'secret')).open(page)).titles).toEqual(REQUEST_TITLES);
  expect(tokens()).toEqual([undefined, undefined, 'Bearer secret']);
});

test('Bitbucket’s requests come from its API', async () => {
  const forge = await start(forges.bitbucket());
  forge.pulls[12] = threeCommitRequest(forge.repo, 'develop');
  forge.repo.setBranch('topic', forge.pulls[12].head);
  expect((await device().open(`${forge.page}/pull-requests/12`)).titles).toEqual(REQUEST_TITLES);
});

test('a private one opens with an API token and an email, or with an access token', async () => {
  const forge = await start(forges.bitbucket());
  forge.pulls[12] = threeCommitRequest(forge.repo, 'develop');
  forge.repo.setBranch('topic', forge.pulls[12].head);
  const openWith = async (token, name) =>
    (await device(signedIn(forge, token, name)).open(`${forge.page}/pull-requests/12`)).titles;
  forge.signIn = 'x-token-auth:ATCTT1';
  expect(await openWith('ATCTT1', 'x-token-auth')).toEqual(REQUEST_TITLES);
  expect(apiCalls(forge).map(({ headers }) => headers.authorization)).toContain('Bearer ATCTT1');
  forge.signIn = 'x-bitbucket-api-token-auth:ATATT1';
  forge.email = 'ada@example.org';
  expect(await openWith('ATATT1', forge.email)).toEqual(REQUEST_TITLES);
});

test('Azure’s come from the trial merge, and later from its API', async () => {
  const forge = await start(forges.azure());
  const { repo } = forge;
  const { head, base } = threeCommitRequest(repo, 'develop');
  const page = `${forge.page}/pullrequest/5`;
  const merge = repo.commit('Merge', {}, { branch: 'trial', parents: [base, head] });
  repo.git('branch', '-D', 'trial');
  repo.git('update-ref', 'refs/pull/5/merge', merge);
  expect((await device().open(page)).titles).toEqual(REQUEST_TITLES);
  expect(apiCalls(forge)).toEqual([]);
  repo.git('update-ref', '-d', 'refs/pull/5/merge');
  repo.setBranch('develop', merge);
  forge.pulls[5] = { head, base };
  expect((await device().open(page)).titles).toEqual(REQUEST_TITLES);
});
