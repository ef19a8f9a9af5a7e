import { writeFileSync } from 'node:fs';
import { proxyServer } from '../src/testing/servers.ts';
import { TestRepo } from '../src/testing/test-repo.ts';
import { button, download, expect, link, paste, status, step, test } from './support/fixtures.ts';

function marked(git) {
  const repo = git.repo();
  repo.commit('Start\n', { a: '1' });
  repo.commit('<s>One\n', { a: '2' });
  repo.commit('Two\n', { a: '3' });
  repo.commit('</s>Section\n');
  return repo;
}

async function rewrite(page, how, name) {
  await page.getByRole('textbox', { name: 'New branch' }).fill(name);
  await button(page, how).click();
}

async function signIn(page, token) {
  await page.getByLabel('User name').fill('me');
  await page.getByLabel('Token', { exact: true }).fill(token);
  await button(page, 'Sign in').click();
}

const stored = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

for (const route of ['directly', 'through the relay']) {
  test(`dendrify and push ${route}, with a sign-in`, async ({ page, relayedApp, git }) => {
    const repo = marked(git);
    Object.assign(git, {
      cors: route === 'directly',
      signIn: 'me:s3cret',
      readsArePublic: true,
    });
    await page.goto(`${relayedApp.url}?repo=${repo.url}&view=history`);
    await expect(page.getByRole('row').last()).toContainText(/<\/s>Section.* Section/s);
    await rewrite(page, 'Dendrify', 'lesson');
    await status(page, 'lesson');
    await button(page, 'Push').click();
    await signIn(page, 'wrong');
    await expect(page.getByRole('alert')).toContainText('did not accept');
    await signIn(page, 's3cret');
    await status(page, 'Pushed lesson');
    expect(repo.git('log', '--first-parent', '--format=%s', 'lesson')).toBe('Section\nStart');
    expect(repo.git('fsck', '--strict')).toBe('');
    expect(page.url() + (await stored(page)) + (await page.content())).not.toContain('s3cret');
  });
}

test('Linearize gives the original back, as a bundle that git clones and fetches', async ({
  page,
  app,
  git,
}) => {
  const repo = marked(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await rewrite(page, 'Dendrify', 'lesson');
  await link(page, 'Read lesson').click();
  await expect(step(page, 1)).toBeVisible();
  await link(page, 'History').click();
  await expect(button(page, 'Dendrify')).toBeDisabled();
  await rewrite(page, 'Linearize', 'back');
  await status(page, 'back');
  const bundle = await download(page, 'Download bundle');
  await expect(page.getByText('git fetch project-back.bundle back:back')).toBeVisible();

  const copy = new TestRepo();
  copy.git('fetch', bundle, 'back:back');
  copy.git('clone', bundle, 'clone');
  expect([copy.git('rev-parse', 'back'), copy.git('-C', 'clone', 'rev-parse', 'HEAD')]).toEqual([
    repo.tips.main,
    repo.tips.main,
  ]);
});

test('a fault is pinned to its commit, and nothing can be written', async ({ page, app, git }) => {
  const repo = marked(git);
  const stray = repo.commit('</s>Stray\n');
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await expect(page.getByRole('alert')).toContainText(stray.slice(0, 7));
  await expect(page.getByRole('row').last()).toContainText('closes nothing');
  await expect(button(page, 'Dendrify')).toBeDisabled();
});

test('overwriting and forcing both ask first, and the old tip comes back', async ({
  page,
  app,
  git,
}) => {
  const repo = marked(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await rewrite(page, 'Dendrify', 'main');
  await button(page, 'Replace it').click();
  await status(page, 'Wrote the branch main');
  await button(page, 'Push').click();
  await expect(button(page, 'Force it')).toBeVisible();
  expect(repo.git('rev-parse', 'main')).toBe(repo.tips.main);

  writeFileSync(
    `${repo.path}/hooks/pre-receive`,
    '#!/bin/sh\ntest -e open || { echo "Closed today"; exit 1; }',
    { mode: 0o755 },
  );
  await button(page, 'Force it').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Closed today' })).toBeVisible();
  writeFileSync(`${repo.path}/open`, '');
  await button(page, 'Push').click();
  await button(page, 'Force it').click();
  await status(page, 'Pushed main');
  expect(repo.git('rev-list', '--merges', '--count', 'main')).toBe('1');

  await page.getByText('Earlier tips', { exact: true }).click();
  await button(page, /^Restore/)
    .first()
    .click();
  await status(page, `back at ${repo.tips.main.slice(0, 7)}`);
});

test('the join is a fast-forward of the original, and Fetch keeps local branches', async ({
  page,
  app,
  git,
}) => {
  const repo = marked(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await rewrite(page, 'Dendrify', 'lesson');
  await page.getByText('Join lesson to its original').click();
  await button(page, 'Join').click();
  // A session that is collected while it is busy would never answer.
  await page.requestGC();
  await status(page, 'main-joined');
  await button(page, 'Push').click();
  await status(page, 'Pushed main-joined');
  expect(repo.git('rev-parse', 'main-joined^')).toBe(repo.tips.main);
  expect(
    repo.git('log', '-1', '--format=%s', 'main-joined^2') + repo.git('diff', 'main', 'main-joined'),
  ).toBe('Section');

  repo.commit('Newer\n', { b: '' });
  await button(page, 'Fetch').click();
  await status(page, 'Fetched 1 change: main');
  await expect(page.getByRole('row').last()).toContainText('Newer');
  await expect(page.getByLabel('Branch to share').getByRole('option')).toHaveText([
    'lesson',
    'main',
    'main-joined',
  ]);
});

test('a token is lifted out of an address, and stored only when asked', async ({
  page,
  app,
  git,
}) => {
  const repo = marked(git);
  git.signIn = 'me:s3cret';
  await page.goto(`${app.url}?repo=${repo.url.replace('//', '//me:s3cret@')}`);
  await expect(step(page, 1)).toBeVisible();
  expect(page.url() + (await stored(page))).not.toContain('s3cret');

  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await button(page, 'Fetch').click();
  await page.getByLabel('Remember it on this device').check();
  await signIn(page, 's3cret');
  await status(page, 'Fetched');
  await page.reload();
  await button(page, 'Fetch').click();
  await status(page, 'Fetched');
  await button(page, 'Settings').click();
  await button(page, /^Forget the token/).click();
  expect(await stored(page)).not.toContain('s3cret');
});

test('where other sites share the origin, a remembered token lasts for the tab', async ({
  page,
  app,
  git,
}) => {
  const repo = marked(git);
  git.signIn = 'me:s3cret';
  await page.goto(`${app.url.replace('127.0.0.1', 'school.test')}?repo=${repo.url}&view=history`);
  await expect(page.getByText('only until you close this tab')).toBeVisible();
  await page.getByLabel('Remember it in this tab').check();
  await signIn(page, 's3cret');
  await expect(button(page, 'Fetch')).toBeVisible();
  await page.reload();
  await button(page, 'Fetch').click();
  await status(page, 'Fetched');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('s3cret');
});

test('a token passes a proxy only after a warning', async ({ page, app, git }) => {
  const [repo, proxy] = [marked(git), await proxyServer(git)];
  Object.assign(git, { cors: false, signIn: 'me:s3cret' });
  await page.goto(app.url);
  await button(page, 'Settings').click();
  await page.getByLabel('Proxy').fill(proxy.url);
  await button(page, 'Save').click();
  await paste(page, repo.url.replace('//', '//me:s3cret@'));
  await expect(page.getByRole('alert')).toContainText('could read the token');
  await expect(button(page, 'Sign in')).toBeDisabled();
  expect(git.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  await page.getByLabel('I trust').check();
  await button(page, 'Sign in').click();
  await expect(step(page, 1)).toBeVisible();
  await proxy.stop();
});
