import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { staticServer } from '../src/testing/servers.ts';
import { numberedLines } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  exportSite,
  link,
  resultFrame,
  shownSteps,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

function longProject(git) {
  const repo = git.repo();
  repo.commitMany(20, (n) => ({
    message: `Step ${n + 1}`,
    files: { [`f${n}`]: numberedLines(900) },
  }));
  return repo;
}

test('the site takes its title, and runs from a static host without asking any other', async ({
  page,
  app,
}) => {
  await page.goto(`${app.url}?repo=sample&view=export`);
  await expect(page.getByLabel('Include snapshots')).toBeChecked();
  await expect(page.getByText(/They add \d+ KB unzipped/)).toBeVisible();
  const place = await button(page, 'Download site').boundingBox();
  await page.getByLabel('Title').fill('A name of very many words '.repeat(6));
  await page.getByLabel('Title').blur();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('very many');
  expect(await button(page, 'Download site').boundingBox()).toEqual(place);
  await page.getByLabel('Title').fill('Acorns & <co>');
  const zip = await download(page, 'Download site');
  await expect(page.getByRole('status')).toContainText('Saved acorns-co.zip');

  const host = await staticServer(unzipped(zip), '/lessons');
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${host.url}#7`);
  await expect(page).toHaveTitle('Acorns & <co>');
  await button(page, 'Result').click();
  await expect(resultFrame(page).locator('canvas')).toBeVisible();
  expect(asked.filter((url) => !url.startsWith(host.url) && !url.startsWith('data:'))).toEqual([]);
  await host.stop();
});

test('with no result page, snapshots are off and templates give the links', async ({
  page,
  app,
  git,
}) => {
  const repo = longProject(git);
  await page.goto(`${app.url}?repo=${repo.url}&view=export`);
  await page.getByText('Link Result or Source to another site').click();
  await page.getByLabel('Result link').fill('javascript:alert(1)');
  await page.getByLabel('Source link').fill('https://forge.test/{commit}');
  await expect(button(page, 'Download site')).toBeDisabled();
  await page.getByLabel('Result link').clear();
  await page.getByLabel('Title').focus();
  await expect(page.getByLabel('Include snapshots')).not.toBeChecked();
  const folder = unzipped(await download(page, 'Download site'));
  expect(existsSync(`${folder}/commit-trees`)).toBe(false);
  expect(JSON.parse(readFileSync(`${folder}/tutorial.json`)).steps).toHaveLength(20);

  const host = await staticServer(folder);
  await page.goto(`${host.url}part-2.html#20`);
  await expect(page).toHaveURL(`${host.url}index.html#20`);
  await expect(link(page, 'Source')).toHaveAttribute(
    'href',
    `https://forge.test/${repo.tips.main}`,
  );
  await expect(page.getByText('Result')).toHaveCount(0);
  await host.stop();
});

test('without JavaScript, every step can be read', async ({ page, app, git, browser }) => {
  await page.goto(`${app.url}?repo=${longProject(git).url}`);
  const index = pathToFileURL(`${await exportSite(page)}/index.html`).href;
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(index);
  const seen = await shownSteps(plain);
  while (await link(plain, 'Next page').count()) {
    await plain.goto(new URL(await link(plain, 'Next page').getAttribute('href'), index).href);
    seen.push(...(await shownSteps(plain)));
  }
  expect(seen).toEqual(Array.from({ length: 20 }, (_, n) => `${n + 1}`));
  await plain.goto(`${index}#20`);
  await plain.locator(':target a').click();
  await expect(step(plain, 20).getByText('line 900')).toBeVisible();
  await plain.close();
});
