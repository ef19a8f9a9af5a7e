import { readFileSync } from 'node:fs';
import { staticServer } from '../src/testing/servers.ts';
import { retype, row, rows } from './support/editor.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  exportSite,
  link,
  resultFrame,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const titlesIn = (site) =>
  JSON.parse(readFileSync(`${site}/tutorial.json`)).steps.map(({ title }) => title);

test('three steps are written from nothing, offline, and opened from a classroom pack @long', async ({
  app,
  browser,
}) => {
  const page = await browser.newPage({ serviceWorkers: 'allow' });
  await page.goto(app.url);
  await status(page, 'Ready to work offline');
  await app.stop();
  await page.reload();
  await button(page, 'New lesson').click();
  await expect(rows(page)).toHaveCount(1);
  await box(page, 'Lesson name').fill('Counting');

  const words = ['One', 'Two', 'Three'];
  let text = '';
  for (const word of words) {
    if (text) await button(page, 'Add step').click();
    await box(page, 'Title').fill(`Say ${word}`);
    await box(page, 'Prose').fill(`Next comes **${word}**.`);
    if (text) {
      await button(page, 'Edit a file').click();
    } else {
      await button(page, 'New file').click();
      await box(page, 'Path').fill('index.html');
      await button(page, 'Create').click();
    }
    text += `<p>${word}</p>\n`;
    await retype(page, 'index.html', text);
  }
  await link(page, 'Give it to a class').click();
  await expect(page.getByRole('heading', { name: 'Give it to a class' })).toBeInViewport();
  const school = await staticServer(unzipped(await download(page, 'Download classroom pack')));
  await page.close();

  const pupil = await browser.newPage();
  await pupil.goto(school.url);
  await expect(pupil.getByText('3 steps')).toBeVisible();
  await link(pupil, 'Counting').click();
  await button(pupil, 'Contents').click();
  await link(pupil.getByRole('navigation', { name: 'Contents' }), /Say Three/).click();
  await expect(step(pupil, 3)).toContainText('Next comes Three.');
  await button(step(pupil, 3), 'Result').click();
  await expect(resultFrame(pupil).locator('p')).toHaveText(words);
  await pupil.close();
  await school.stop();
});

test('a starter is named, tried, kept apart from the next, and reopened', async ({ page, app }) => {
  await page.goto(app.url);
  await expectAccessible(page);
  await button(page, 'Start from a web page').click();
  await box(page, 'Lesson name').fill('Buttons');
  await expectAccessible(page);
  await box(page, 'Prose').fill('Typed a moment ago');
  await link(page, 'Read').click();
  await expect(step(page, 1)).toContainText('Typed a moment ago');
  await button(page, 'Result').click();
  await button(resultFrame(page), 'Press me').click();
  await expect(resultFrame(page).getByRole('heading')).toHaveText('You pressed it!');
  await step(page, 1).getByLabel('Done').check();

  await link(page, 'Edit').click();
  await expect(button(page, 'Undo')).toBeEnabled();
  await page.getByLabel('Add a picture').setInputFiles('docs/screenshot.png');
  await expect(box(page, 'Prose')).toHaveValue(/!\[/);
  await box(page, 'Title').fill('A button');
  await link(page, 'Read').click();
  await expect(step(page, 1).locator('.prose img')).toHaveAttribute('src', /^data:image\/png/);
  await expect(step(page, 1)).toContainText('A button');
  await expect(step(page, 1).getByLabel('Done')).toBeChecked();
  await button(page, 'Do it myself').click();
  await expect(box(page, 'index.html')).toBeVisible();
  await link(page, 'Edit').click();
  await expect(rows(page)).toHaveCount(1);

  await page.goto(app.url);
  await button(page, 'New lesson').click();
  await expect(box(page, 'Title')).toHaveValue('First step');
  await page.goto(app.url);
  const listed = page.getByRole('region', { name: 'On this device' }).getByRole('listitem');
  await expect(listed).toContainText(['Untitled lesson', 'Buttons']);
  await link(listed.last(), 'Continue').click();
  await expect(box(page, 'Title')).toHaveValue('A button');
});

test('a program that asks leaves the keys to a new step’s title, and a copy has that step', async ({
  page,
  app,
}) => {
  await page.goto(app.url);
  await button(page, 'Start from Python').click();
  await button(page, 'Result').click();
  await expect(box(page, 'Input')).toBeVisible();
  await button(page, 'Add step').click();
  await expect(page.getByRole('heading', { name: 'Result of step 2' })).toBeVisible();
  await expect(box(page, 'Input')).toBeVisible();
  await page.keyboard.type('Say goodbye');
  await expect(box(page, 'Title')).toHaveValue('Say goodbye');
  await expect(page.getByText('Files changed in')).toBeHidden();

  const copy = await download(page, 'Download a copy');
  await status(page, 'Import opens it again');
  await page.goto(app.url);
  await page.getByLabel('Import', { exact: true }).setInputFiles(copy);
  await expect(page.getByRole('navigation', { name: 'Contents' })).toContainText('Say goodbye');

  await link(page, 'Edit').click();
  await box(page, 'Title').fill('Written elsewhere');
  const second = await download(page, 'Download a copy');
  await page.goto(app.url);
  await page.getByLabel('Import', { exact: true }).setInputFiles(second);
  await expect(page.getByRole('navigation', { name: 'Contents' })).toContainText(
    'Written elsewhere',
  );
});

test('a lesson shows its code, saves it as it is typed, and has no git until asked', async ({
  page,
  app,
}) => {
  const GIT = /\b(git|absorb|branch|commit|conflict|squash|merge|apply the fix)/i;
  const words = async () => (await page.locator('body').innerText()).replace('Git tools', '');
  const saved = () => expect(page.getByText('Saved on this device')).toBeVisible();
  const write = (text) => retype(page, 'main.py', text).then(saved);
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(app.url);
  await button(page, 'Start from Python').click();
  await write('a = 1\nb = 2\nprint(a)\n');
  await button(page, 'Add step').click();
  await box(page, 'Title').fill('Second');
  await write('a = 1\nb = 2\nprint(b)\n');
  for (const name of ['Title', 'Prose', 'main.py'])
    await expect(box(page, name)).toBeInViewport({ ratio: 0.99 });

  // The author stays where they type, though a later step stops fitting on the way.
  await rows(page).first().click();
  await write('a = 1\nb = 2\nprint(c)\n');
  await expect(row(page, 'Second')).toContainText('does not fit');
  await expect(box(page, 'main.py')).toBeFocused();
  expect(await words()).not.toMatch(GIT);
  await write('a = 7\nb = 2\nprint(a)\n');
  await row(page, 'Second').click();
  await expect(box(page, 'main.py')).toHaveText('a = 7b = 2print(b)');

  await box(page, 'Lesson name').fill('Letters');
  await button(page, 'Replace from here on').click();
  await page.keyboard.press('Control+z');
  await button(page, 'Close').press('Control+z');
  await button(page, 'Close').click();
  await button(page, 'Undo').click();
  await expect(box(page, 'main.py')).toHaveText('a = 1b = 2print(b)');
  await expect(box(page, 'Lesson name')).toHaveValue('Letters');

  await button(page, 'Git tools').click();
  for (const name of ['Absorb', 'Apply the fix', 'Save as a branch'])
    await expect(button(page, name)).toBeVisible();
});

test('a draft is exported, told from its branch, saved and discarded @long', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Start', { a: '0' });
  const address = `${app.url}?repo=${repo.url}`;
  await page.goto(`${address}&view=edit`);
  await expect(button(page, 'Discard the draft')).toBeDisabled();
  await box(page, 'Title').fill('Begin');
  expect(titlesIn(await exportSite(page))).toEqual(['Begin']);
  await link(page, 'Show the original').click();
  await expect(page.getByText('There are unsaved edits')).toBeVisible();
  expect(titlesIn(unzipped(await download(page, 'Download site')))).toEqual(['Start']);
  await page.getByLabel('With the unsaved edits').check();
  await expectAccessible(page);
  const school = await staticServer(unzipped(await download(page, 'Download classroom pack')));
  await page.goto(school.url);
  await link(page, 'project').click();
  await expect(step(page, 1)).toContainText('Begin');
  await school.stop();

  await page.goto(app.url);
  await link(page, 'Unsaved edits to main').click();
  await button(page, 'Save as a branch').click();
  await button(page, 'Save').click();
  await link(page, 'Push or download it').click();
  await button(page, 'Push').click();
  await status(page, 'Pushed');
  await page.goto(app.url);
  await button(page, 'Remove').click();
  await expect(page.getByRole('dialog')).toContainText('can be downloaded again');

  await page.goto(`${address}&view=edit`);
  await button(page, 'Discard the draft').click();
  await button(page, 'Discard for good').click();
  await expect(box(page, 'Title')).toHaveValue('Start');
  await page.goto(`${address}&draft=1`);
  await expect(step(page, 1)).toContainText('Start');
  await expect(page).not.toHaveURL(/draft/);
});
