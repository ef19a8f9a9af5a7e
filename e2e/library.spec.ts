import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { scratch } from '../src/testing/test-repo.ts';
import { fullBrowser } from './support/browser.ts';
import {
  button,
  download,
  expect,
  link,
  startBrowser,
  status,
  step,
  test,
} from './support/fixtures.ts';

function marked(git, name = 'project', content = '1') {
  const repo = git.repo(name);
  repo.commit('Start\n', { a: content });
  repo.commit('<s>One\n', { b: '2' });
  repo.commit('</s>Section\n');
  return repo;
}

async function dendrifyAs(page, name) {
  await page.getByRole('textbox', { name: 'New branch' }).fill(name);
  await button(page, 'Dendrify').click();
}

const storedCopies = (page) =>
  page.evaluate(
    async () =>
      (await indexedDB.databases()).filter(({ name }) => name.startsWith('treering-repo-')).length,
  );

test('removing warns of unpushed work, and frees the space', async ({ page, app, git }) => {
  const history = `${app.url}?repo=${marked(git).url}&view=history`;
  await page.goto(history);
  await dendrifyAs(page, 'lesson');
  await status(page, 'Wrote');
  await page.goto(app.url);
  await expect(page.getByRole('listitem')).toContainText(/project\s+[\d.]+ KB · last used/);
  await button(page, 'Remove').click();
  await expect(page.getByRole('alert')).toContainText('unpushed work: lesson');

  await page.goto(`${history}&branch=lesson`);
  await button(page, 'Push').click();
  await status(page, 'Pushed');
  await page.goto(app.url);
  await button(page, 'Remove').click();
  await expect(page.getByRole('dialog')).toContainText('can be downloaded again');
  await button(page, 'Remove it').click();
  await status(page, 'Removed project');
  expect(await storedCopies(page)).toBe(0);
});

test('two tabs clone and write one repository, and neither loses its work @long', async ({
  page,
  context,
  app,
  git,
}) => {
  const history = `${app.url}?repo=${marked(git).url}&view=history`;
  const [other, third] = [await context.newPage(), await context.newPage()];
  await Promise.all([page, other].map((tab) => tab.goto(history)));
  await Promise.all([dendrifyAs(page, 'one'), dendrifyAs(other, 'two')]);
  await Promise.all([page, other].map((tab) => status(tab, 'Wrote')));
  await git.stop();
  await page.reload();
  const branches = (tab) => tab.getByLabel('Branch to share').getByRole('option');
  await expect(branches(page)).toHaveText(['main', 'one', 'two']);

  // Work done in a tab that still has a removed repository open brings it back whole.
  await third.goto(app.url);
  await button(third, 'Remove').click();
  await button(third, 'Remove it').click();
  await status(third, 'Removed');
  await dendrifyAs(page, 'three');
  await status(page, 'Wrote');
  await third.goto(`${history}&branch=three`);
  await expect(branches(third)).toHaveText(['main', 'one', 'three', 'two']);
  expect(await download(third, 'Download bundle')).toContain('three');
});

test('a full disk is named, and harms nothing @long', async ({ app, git }) => {
  const { context, page } = await startBrowser(scratch(), { serviceWorkers: 'block' });
  const [small, large] = [marked(git), marked(git, 'large', randomBytes(3_000_000))];
  await page.goto(`${app.url}icon.svg`);
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(app.url).origin,
    quotaSize: 1_000_000,
  });
  await page.goto(`${app.url}?repo=${small.url}`);
  await expect(step(page, 1)).toBeVisible();
  await page.goto(`${app.url}?repo=${large.url}`);
  await expect(page.getByRole('alert')).toContainText('no room left');
  expect(await storedCopies(page)).toBe(1);

  small.commit('Large', { large: randomBytes(3_000_000) });
  await page.goto(`${app.url}?repo=${small.url}&view=history`);
  await button(page, 'Fetch').click();
  await expect(page.getByRole('alert')).toContainText('no room left');
  await page.goto(app.url);
  await link(page, 'Continue').click();
  await expect(page.getByText('1 section, 3 steps')).toBeVisible();
  await context.close();
});

test('with storage blocked, a lesson can still be read, with a warning', async ({ app }) => {
  const profile = scratch();
  mkdirSync(`${profile}/Default`);
  writeFileSync(
    `${profile}/Default/Preferences`,
    JSON.stringify({ profile: { default_content_setting_values: { cookies: 2 } } }),
  );
  const { context, page } = await startBrowser(profile, fullBrowser);
  await page.goto(`${app.url}?repo=sample`);
  await expect(step(page, 1)).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('does not let Treering store anything');
  await expect(page.getByText('Ready to work offline')).toHaveCount(0);
  await context.close();
});
