import { readdirSync, readFileSync } from 'node:fs';
import jsQR from 'jsqr';
import { staticServer } from '../src/testing/servers.ts';
import { TestRepo } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  resultFrame,
  shownSteps,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

async function makePack(page, app, git) {
  const repo = git.repo();
  repo.commit('Scaffold', { a: '0' });
  repo.commit('Exercise', { a: '1' });
  repo.commit('Answer', { a: '2' }, { branch: 'solutions', parents: [repo.tips.main] });
  await page.goto(`${app.url}?repo=sample`);
  await expect(step(page, 1)).toBeVisible();
  await page.goto(`${app.url}?repo=${repo.url}&from=main~1&title=Week 1&view=export`);
  await page.getByLabel('Catch the acorns').check();
  await page.getByLabel('Name of the class').fill('Year 6');
  const folder = unzipped(await download(page, 'Download classroom pack'));
  await Promise.all([app.stop(), git.stop()]);
  return folder;
}

test('a pack works offline after one visit, and over plain http it still reads, runs and exports', async ({
  page,
  app,
  git,
  browser,
}) => {
  const folder = await makePack(page, app, git);
  const bundle = readdirSync(`${folder}/lessons`).find((name) => name.endsWith('.bundle.bin'));
  expect(new TestRepo().git('ls-remote', '--heads', `${folder}/lessons/${bundle}`)).toMatch(
    /^\w+\trefs\/heads\/main$/,
  );

  expect(readFileSync(`${folder}/NOTICES.txt`, 'utf8')).toBe(
    readFileSync('dist/NOTICES.txt', 'utf8'),
  );
  await expectOfflineAfterOneVisit(browser, folder);
  await expectUsableOverPlainHttp(page, folder);
});

async function expectOfflineAfterOneVisit(browser, folder) {
  const school = await staticServer(folder, '/year6');
  const pupil = await browser.newPage({ serviceWorkers: 'allow' });
  await pupil.goto(school.url);
  await expect(pupil.getByRole('region', { name: 'Year 6' }).getByRole('link')).toHaveText([
    'Week 1',
    'Catch the acorns',
  ]);
  await status(pupil, 'Ready to work offline');
  await expectAccessible(pupil);
  await school.stop();
  await pupil.reload();
  await link(pupil, 'Week 1').click();
  await expect(step(pupil, 1)).toContainText('Exercise');
  await pupil.close();
}

async function expectUsableOverPlainHttp(page, folder) {
  const school = await staticServer(folder);
  await page.goto(school.url.replace('127.0.0.1', 'school.test'));
  await expect(page.getByText('only over https, or on localhost')).toBeVisible();
  await button(page, 'Share').last().click();
  const shared = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const pixels = await page.getByRole('img', { name: 'QR code' }).evaluate((svg) => {
    const scale = 400 / svg.viewBox.baseVal.width;
    const pen = new OffscreenCanvas(400, 400).getContext('2d');
    pen.fillStyle = 'white';
    pen.fillRect(0, 0, 400, 400);
    pen.fillStyle = 'black';
    pen.scale(scale, scale);
    pen.fill(new Path2D(svg.querySelector('path').getAttribute('d')));
    return pen.getImageData(0, 0, 400, 400).data;
  });
  expect(jsQR(Uint8ClampedArray.from(pixels), 400, 400).data).toBe(shared);

  await page.goto(`${shared}#7`);
  await button(page, 'Result').click();
  await expect(resultFrame(page).locator('canvas')).toBeVisible();
  await expect(link(page, 'Edit')).toBeHidden();
  await button(page, 'For teachers').click();
  await link(page, 'Export').click();
  await button(page, 'Show the answers').click();
  expect(readdirSync(await exportSite(page))).toContain('tutorial.json');
  await school.stop();
}

test('a class is remembered, and travels as a file or a link, with or without its answers', async ({
  page,
  app,
  browser,
}) => {
  await page.goto(`${app.url}?repo=sample`);
  await expect(step(page, 1)).toBeVisible();
  await page.goto(app.url);
  await button(page, 'New lesson').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Say hello');
  await link(page, 'Give it to a class').click();
  await page.getByLabel('Name of the class').fill('Year 6');
  await expect(page.getByText('does not keep it secret')).toBeVisible();
  await button(page, 'Make a link').click();
  const shared = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await button(page, 'Close').click();
  await page.getByLabel('Catch the acorns').check();
  await button(page, 'Move up').last().click();
  await button(page, 'Make a link').first().click();
  await expect(page.getByRole('alert')).toContainText('too large for a link');
  await page.getByLabel('Left out').check();
  await expect(page.getByText(/^Learners write \d\d steps/)).toBeVisible();
  await expectAccessible(page);
  await download(page, 'Download class file');
  await page.goto(app.url);
  const file = await download(page, 'Publish again');
  await status(page, 'Catch the acorns went in without its answers');
  await link(page, 'Year 6').click();
  await page.getByLabel('Name of the class').fill('Year 7');
  await page.keyboard.press('Enter');
  await button(page, 'Make another class, Year 7').click();
  await expect(page.getByLabel('Your classes').locator('option')).toHaveText([
    'Year 6',
    'Year 7',
    'A new class',
  ]);
  const otherClass = await download(page, 'Download class file');

  const pupil = await browser.newPage();
  await pupil.goto(shared);
  await expect(step(pupil, 1)).toContainText('Say hello');
  await pupil.goto(app.url);
  await pupil.getByLabel('Import').setInputFiles(otherClass);
  await status(pupil, 'Year 7 is on this device');
  await pupil.getByLabel('Import').setInputFiles(file);
  const lessons = pupil.getByRole('region', { name: 'Year 6' }).getByRole('link');
  await expect(lessons).toHaveText(['Catch the acorns', /./]);
  await expectAccessible(pupil);
  await lessons.first().click();
  await expect(step(pupil, 1)).toBeVisible();
  await expect(button(pupil, 'Show solution')).toBeHidden();
  await pupil.evaluate(() => (location.hash = '2.1'));
  await step(pupil, '2.1').getByLabel('Done').check();
  await pupil.getByRole('textbox', { name: /\.\w+$/ }).pressSequentially('x');
  expect(await download(pupil, 'Download my work')).toContain('year-6');
  await pupil.close();
});

test('ticks add up to sections, and are kept', async ({ page, app }) => {
  await page.goto(`${app.url}?repo=sample#2+`);
  for (const number of ['2.1', '2.2', '2.3']) await step(page, number).getByLabel('Done').check();
  await page.reload();
  await expect(step(page, 2).getByLabel('Done')).toBeChecked();
  await expect(page.getByText('4 of 26 done')).toBeVisible();
  await step(page, 2).getByLabel('Done').uncheck();
  await expect(step(page, '2.2').getByLabel('Done')).not.toBeChecked();
});

test('presenting shows one step at a time, in large type', async ({ page, app }) => {
  await page.goto(`${app.url}?repo=sample#2`);
  const typeSize = () =>
    page
      .locator('.prose')
      .first()
      .evaluate((prose) => parseFloat(getComputedStyle(prose).fontSize));
  const normal = await typeSize();
  await button(page, 'Present').click();
  for (const number of ['2.1', '2.2', '2.3', '3']) {
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => shownSteps(page)).toEqual([number]);
  }
  expect(await typeSize()).toBeGreaterThan(normal * 1.4);
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
  await expectAccessible(page);
  await button(page, 'Stop presenting').click();
  await expect(page.getByRole('navigation', { name: 'Contents' })).toBeVisible();
});
