// The files in stored/ were written by released versions, and their profiles with `dumpStoredData`. Never change them.
import { cpSync, readFileSync } from 'node:fs';
import { scratch, TestRepo } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  link,
  resultFrame,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';
import { expectDone, GREETINGS, SCHOOL, serveAtSchool, writeLesson } from './support/school.ts';
import { dumpStoredData, restoreStoredData } from './support/stored-data.ts';

test('what format 1 stored opens whole', async ({ page, app }) => {
  await page.goto(`${app.url}classroom.json`);
  await restoreStoredData(page, readFileSync('e2e/stored/format-1.json', 'utf8'));
  await page.goto(app.url);
  await button(page, 'Settings').click();
  await expect(page.getByLabel('Proxy')).toHaveValue('https://proxy.test');
  await expect(page.getByLabel('Your name')).toHaveValue('Test');
  await expect(button(page, /^Forget the token/)).toBeVisible();
  await button(page, 'Close').click();

  await link(page.getByRole('listitem').filter({ hasText: 'Fetched' }), 'Continue').click();
  await expect(step(page, '2.1').locator('ins')).toHaveText('2');
  await expect(page.getByText('1 of 3 done')).toBeVisible();
  await expect(page.getByLabel('Side by side')).toBeChecked();
  await link(page, 'Edit').click();
  await button(page, /^The final files differ/).click();
  await expect(page.getByRole('dialog').locator('ins')).toHaveText('drafted');
  await button(page, 'Close').click();
  await link(page, 'History').click();
  await expect(page.getByText('Earlier tips')).toBeVisible();
  const copy = new TestRepo();
  copy.git('fetch', await download(page, 'Download bundle'), 'main:main');
  expect(copy.git('log', '--merges', '--format=%s')).toBe('Section');

  await link(page, 'Treering').click();
  await link(page.getByRole('listitem').filter({ hasText: 'lesson' }), 'Continue').click();
  await expect(page.getByText('1 section, 3 steps')).toBeVisible();
});

test('what format 2 stored opens whole', async ({ page, app }) => {
  await page.goto(`${app.url}classroom.json`);
  await restoreStoredData(page, readFileSync('e2e/stored/format-2.json', 'utf8'));
  // Its servers are gone, and another program may have their ports.
  await page.context().route(
    (url) => !url.href.startsWith(app.url) && url.protocol === 'http:',
    (route) => route.abort(),
  );
  const open = async (name) => {
    await page.goto(app.url);
    await link(page.getByRole('listitem').filter({ hasText: name }), 'Continue').click();
  };

  await open('Only partly here');
  await expect(step(page, 1).locator('ins')).toHaveText('2');
  await open('project');
  await button(step(page, 1), 'Result').click();
  await expect(button(resultFrame(page), 'Off')).toBeVisible();
  await open('Greetings');
  await expect(page.getByLabel('Prose')).toHaveValue('Typed as the tab closed.');
  await link(page, 'Read').click();
  await expect(step(page, 1).locator('ins')).toHaveText('console.log("Hello");');
  await button(step(page, 1), 'Do it myself').click();
  await expect(page.getByRole('textbox', { name: 'hello.js' })).toHaveText('// My own try');
});

test('what was kept back from publishing stays back, and goes with its repository', async ({
  page,
  app,
}) => {
  await page.goto(`${app.url}classroom.json`);
  await restoreStoredData(page, readFileSync('e2e/stored/choices.json', 'utf8'));
  await page.goto(app.url);
  await link(page, 'Continue').click();
  await expect(button(page, 'Check')).toBeVisible();
  await link(page, 'Export').click();
  await download(page, 'Download repository site');
  await status(
    page,
    'with 1 branch (main). Left out: 1 branch (answers) and 2 tags (marking, v1).',
  );

  // Its one tick is on a step of a discarded draft.
  await page.goto(app.url);
  await button(page, 'Remove').click();
  await button(page, 'Remove it').click();
  await status(page, 'Removed exam');
  const { localStorage } = JSON.parse(await dumpStoredData(page));
  expect(JSON.parse(localStorage['treering.progress']).value).toEqual({});
});

test('the work in a pack of format 1 or 2 stays, in that pack and in a mended one', async ({
  page,
  app,
  browser,
}) => {
  await page.goto(app.url);
  const mended = [['Say hello', 'print("Hello")'], ...GREETINGS.slice(1)];
  await page.getByLabel('Import').setInputFiles(writeLesson(mended).bundle());
  await link(page, 'Export').click();
  const newPack = unzipped(await download(page, 'Download classroom pack'));

  for (const format of [1, 2]) {
    const stored = `e2e/stored/format-${format}-pack`;
    let folder = newPack;
    // Format 1 goes straight to the mended pack. Format 2 has its own lessons in today's app first.
    if (format === 2) {
      folder = scratch();
      for (const part of ['dist', stored]) cpSync(part, folder, { recursive: true });
    }
    const context = await browser.newContext({ serviceWorkers: 'block' });
    await serveAtSchool(context, () => folder);
    const pupil = await context.newPage();
    await pupil.goto(`${SCHOOL}classroom.json`);
    await restoreStoredData(pupil, readFileSync(`${stored}/profile.json`, 'utf8'));
    const [{ address }] = JSON.parse(readFileSync(`${stored}/classroom.json`, 'utf8')).lessons;
    const oldLink = `${SCHOOL}?${new URLSearchParams(address)}`;
    if (format === 2) {
      await pupil.goto(oldLink);
      await button(pupil, 'Pupil').click();
      await expectDone(pupil, '1', 'print("Hi")');
      folder = newPack;
      await pupil.goto('about:blank');
    }
    await pupil.goto(oldLink);
    if (format === 1) await button(pupil, 'The learner with no name').click();
    await expect(step(pupil, 1)).toContainText('Say hello');
    await expect(pupil.getByText('2 of 3 done')).toBeVisible();
    if (format === 2) await expectDone(pupil, '2', 'print(2)');
    await link(pupil, 'Treering').click();
    await expect(link(pupil, 'Continue')).toHaveCount(1);
    await context.close();
  }
});

test('a copy and a hand-in of format 2 open whole', async ({ page, app }) => {
  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles('e2e/stored/format-2-copy.bundle');
  await expect(step(page, 1)).toContainText(/Begin.*From a copy.*print\(1\)/s);
  await expect(page.getByRole('navigation', { name: 'Contents' })).toContainText('End');
  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles('e2e/stored/format-2-hand-in.bundle');
  await expect(step(page, 1)).toContainText('Pupil: 2 steps written');
  await link(page.getByRole('navigation', { name: 'Contents' }), /^\S* ?Count/).click();
  await expect(page.locator('ins')).toHaveText('print(2)');
  await expect(button(page, /Try it|Do it myself/)).toHaveCount(0);
});

test('what format 3 stored opens whole, and so do its copy and hand-in', async ({
  page,
  app,
  context,
}) => {
  const stored = 'e2e/stored/format-3-pack';
  const folder = scratch();
  for (const part of ['dist', stored]) cpSync(part, folder, { recursive: true });
  await serveAtSchool(context, () => folder);
  await page.goto(`${SCHOOL}classroom.json`);
  await restoreStoredData(page, readFileSync(`${stored}/profile.json`, 'utf8'));
  await page.goto(SCHOOL);
  await button(page, 'Pupil').click();
  await link(page.getByRole('listitem').filter({ hasText: 'Untitled lesson' }), 'Continue').click();
  await expect(page.getByRole('main')).toContainText('print("Typed as the tab closed")');
  await page.goto(SCHOOL);
  await link(page, 'greetings').click();
  await expect(page.getByText('1 of 3 done')).toBeVisible();
  await expectDone(page, '2', 'print(2)');
  await button(page, 'Earlier versions').click();
  await expect(page.getByRole('dialog')).toContainText('print("First try")');

  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles('e2e/stored/format-3-copy.bundle');
  await expect(step(page, 1)).toContainText(/Begin.*From a copy.*print\(1\)/s);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Untitled lesson');
  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles('e2e/stored/format-3-hand-in.bundle');
  await expect(step(page, 1)).toContainText('Pupil: 1 step written');
  await link(page.getByRole('navigation', { name: 'Contents' }), /^\S* ?Count/).click();
  await expect(page.locator('ins')).toHaveText('print(2)');
});
