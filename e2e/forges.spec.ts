import { randomBytes } from 'node:crypto';
import { github, gitlab } from '../src/testing/forges/forges.ts';
import { publicProxy } from '../src/testing/forges/proxies.ts';
import { REQUEST_TITLES, threeCommitRequest } from '../src/testing/forges/requests.ts';
import { gitServer, staticServer } from '../src/testing/servers.ts';
import { button, expect, expectAccessible, step, test } from './support/fixtures.ts';

const contents = (page) => page.getByRole('navigation', { name: 'Contents' }).getByRole('link');

test('a private request’s guessed start can be moved, and its link opens elsewhere', async ({
  page,
  app,
  browser,
}) => {
  const forge = await github();
  const { head } = threeCommitRequest(forge.repo);
  forge.repo.git('update-ref', 'refs/pull/7/head', head);
  forge.repo.git('branch', '-D', 'develop');
  forge.repo.setBranch('main', head);
  Object.assign(forge, { apiIsUp: false, signIn: 'git:right' });
  const signIn = async (token) => {
    await page.getByLabel('Token', { exact: true }).fill(token);
    await button(page, 'Sign in').click();
  };
  await page.goto(`${app.url}?repo=${forge.page}/pull/7`);
  await signIn('other');
  await expect(page.getByRole('alert')).toContainText('your token does not give access');
  await signIn('right');

  await expect(page.getByText('its start is a guess')).toContainText('last commit');
  await page.getByLabel('Commits', { exact: true }).fill('3');
  await button(page, 'Move the start').click();
  await expect(contents(page)).toContainText(REQUEST_TITLES);
  await expect(step(page, 1)).toContainText('One');
  await expectAccessible(page);

  forge.signIn = null;
  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${page.url().split('#')[0]}&to=pull/7/head`);
  await expect(contents(elsewhere)).toContainText(REQUEST_TITLES);
  await elsewhere.close();
  await forge.stop();
});

test('a proxy whose preflight refuses protocol 2 still serves, and is not offered for a bundle', async ({
  page,
  app,
}) => {
  const forge = await gitlab();
  const proxy = await publicProxy(forge, { allowsVersion2: false });
  forge.repo.commit('First', { a: '' });
  forge.git.cors = false;
  const files = await staticServer(forge.repo.bundle().replace(/\/[^/]+$/, ''));
  await page.goto(`${app.url}?repo=${files.url}project.bundle`);
  await expect(page.getByRole('alert')).toContainText('choose Import');
  await expect(button(page, 'Use the public proxy')).toHaveCount(0);

  await button(page, 'Settings').click();
  await page.getByLabel('Proxy').fill(proxy.url);
  await button(page, 'Save').click();
  await page.goto(`${app.url}?repo=${forge.page}`);
  await expect(step(page, 1)).toContainText('First');
  await Promise.all([forge, proxy, files].map((server) => server.stop()));
});

for (const route of ['directly', 'through the relay']) {
  test(`a push that is held up shows its progress and finishes, ${route} @long`, async ({
    page,
    relayedApp,
    git,
  }) => {
    const [source, target] = [git.repo('source'), git.repo('target')];
    // More than the sockets on the way can hold.
    const tip = source.commit('Film', { 'film.bin': randomBytes(24 * 1024 * 1024) });
    await page.goto(`${relayedApp.url}?repo=${source.url}&view=history&branch=main`);
    await page.getByLabel('Remote', { exact: true }).fill(target.url);
    const { promise, resolve } = held();
    Object.assign(git, { cors: route === 'directly', pushWaitsFor: promise });
    await button(page, 'Push').click();
    await expect(page.getByRole('status').filter({ hasText: /Pushing… \d+%/ })).toBeVisible();
    resolve();
    await expect(page.getByRole('status').filter({ hasText: 'Pushed main' })).toBeVisible();
    expect(target.git('rev-parse', 'main')).toBe(tip);
  });
}

test('a large signed-in push does not follow a redirect', async ({ page, app, git }) => {
  const [source, target] = [git.repo('source'), git.repo('target')];
  const tip = source.commit('Photo', { 'photo.bin': randomBytes(400_000) });
  const elsewhere = await gitServer();
  Object.assign(git, { signIn: 'me:secret', readsArePublic: true });
  git.intercept = ({ url }, response) =>
    url.endsWith('/git-receive-pack') &&
    response.writeHead(307, { location: elsewhere.url + url }).end();
  await page.goto(`${app.url}?repo=${source.url}&view=history&branch=main`);
  await page.getByLabel('Remote', { exact: true }).fill(target.url.replace('//', '//me:secret@'));
  await button(page, 'Push').click();
  await expect(page.getByRole('alert')).toContainText('whether it took the push');
  expect(elsewhere.requests).toEqual([]);

  git.intercept = null;
  await button(page, 'Push').click();
  await expect(page.getByRole('status').filter({ hasText: 'Pushed main' })).toBeVisible();
  expect(target.git('rev-parse', 'main')).toBe(tip);
  await elsewhere.stop();
});

function held() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
