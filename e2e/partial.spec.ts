import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitFiles } from '../src/testing/test-repo.ts';
import { row, typeFile } from './support/editor.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  status,
  step,
  test,
} from './support/fixtures.ts';

const noise = (size) => randomBytes(size / 2).toString('hex');

function lessonAndFilm(git) {
  git.filters = true;
  const repo = git.repo();
  repo.commit('One\n', { 'a.js': 'one();\n' });
  repo.commit('Two\n', { 'a.js': 'two();\n' });
  repo.commit('Film\n', { 'film.txt': noise(4_000_000) }, { branch: 'film' });
  return repo;
}

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a lesson is read while a heavy branch arrives, and nothing claims that it has @long', async ({
    page,
    app,
    git,
  }) => {
    const repo = lessonAndFilm(git);
    git.afterBytes = 500_000;
    await page.goto(`${app.url}?repo=${repo.url}`);
    await expect(step(page, 1)).toContainText('one();');
    await status(page, 'The download broke off');
    await expect(page.getByText('Needs the network')).toBeVisible();
    await expectAccessible(page);
    await link(page, 'Treering').click();
    await expect(page.getByText('the rest needs the network')).toBeVisible();
    await expect(page.getByText('some repositories are only partly here')).toBeVisible();

    await link(page, 'Continue').click();
    await status(page, 'The download broke off');
    git.afterBytes = Infinity;
    await button(page, 'Go on downloading').click();
    await status(page, 'Ready to work offline');
    await git.stop();
    await page.goto(`${app.url}?repo=${repo.url}&to=film`);
    await expect(step(page, 1)).toContainText('film.txt');
  });
});

test('a pull request takes only its own, until an export, the editor or Push needs more', async ({
  page,
  app,
  git,
}) => {
  const repo = lessonAndFilm(git);
  const base = repo.commit('Notes\n', { 'notes.txt': noise(400_000) });
  const head = repo.commit(
    'Three\n',
    { 'a.js': 'three();\n' },
    { branch: 'topic', parents: [base] },
  );
  repo.git('update-ref', 'refs/pull/7/head', head);
  await page.goto(`${app.url}?repo=${repo.url}/pull/7`);
  await expect(step(page, 1)).toContainText('three();');
  await status(page, 'Only what you read here is downloaded');
  expect(git.sent).toBeLessThan(20_000);

  git.intercept = (_, response) => response.writeHead(503).end();
  await link(page, 'Export').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'not on this device yet' }).first(),
  ).toBeVisible();
  await expect(button(page, 'Download site')).toBeDisabled();
  await expect(page.getByLabel('Include snapshots')).toHaveCount(0);
  git.intercept = null;
  await button(page, 'Try again').click();
  const { steps } = JSON.parse(readFileSync(join(await exportSite(page), 'tutorial.json')));
  expect(steps[0].files).toEqual(gitFiles(repo, base, head));

  await link(page, 'Edit').click();
  await row(page, 'Three').click();
  await typeFile(page, 'a.js', 'four();\n');
  await link(page, 'Read').click();
  await expect(step(page, 1)).toContainText('four();');
  await link(page, 'Edit').click();
  await button(page, 'Save as a branch').click();
  await page.getByLabel('New branch').fill('fixed');
  await button(page, 'Save').click();
  await link(page, 'Push or download it').click();
  repo.git('bundle', 'verify', await download(page, 'Download bundle'));
  await button(page, 'Push').click();
  await status(page, 'Pushed fixed');
  expect(repo.git('show', 'fixed:a.js') + repo.git('fsck', '--strict')).toBe('four();');
  expect(git.sent).toBeLessThan(1_000_000);

  await button(page, 'Keep it offline').click();
  await expect(page.getByText(/Needs the network|downloading/i)).toHaveCount(0);
  expect(git.sent).toBeGreaterThan(2_000_000);
});
