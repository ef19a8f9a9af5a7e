import { pathToFileURL } from 'node:url';
import { TestRepo } from '../src/testing/test-repo.ts';
import {
  button,
  expect,
  expectAccessible,
  exportSite,
  link,
  resultFrame,
  step,
  test,
} from './support/fixtures.ts';
import { check, write } from './support/learner.ts';

const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const PAGE = '<input><button>Add</button><ul></ul><script src="a.js"></script>';
const adding = (text) =>
  `const find = (tag) => document.querySelector(tag);\nfind('button').onclick = () => find('ul').innerHTML += '<li>' + ${text};\n`;

test('a teacher fills in checks and a question, and a learner meets them in a site', async ({
  page,
  app,
}) => {
  const repo = new TestRepo();
  repo.commit('A page', { 'index.html': PAGE, 'a.js': '' });
  repo.commit('Add to the list', { 'a.js': adding("find('input').value") });
  repo.commit('Think\n\n```check\n- contians: a\n```', {});
  await page.goto(app.url);
  await page
    .getByLabel('Import')
    .setInputFiles({ name: 'a.bundle', mimeType: '', buffer: Buffer.from(repo.bundleBytes()) });
  await expect(step(page, 1)).toBeVisible();
  await page.goto(`${page.url().replace(/#.*/, '')}&view=edit`);
  await page.getByRole('option', { name: /Add to the list/ }).click();
  await button(page, 'What counts as right').click();
  const form = page.getByRole('form', { name: 'What counts as right' });
  await button(form, 'Suggest from my code').click();
  await expect(box(form, 'Then press')).toHaveValue('Add');
  await box(form, 'Element').fill('li');
  await box(form, 'First type this into its boxes').fill('Milk');
  await expect(form).toContainText(/Your own answer fails this check.*should say “12”/s);
  await box(form, 'What it should say').fill('milk');
  await expect(form).toContainText('Your own answer passes');
  await expectAccessible(page);

  await page.getByRole('option', { name: /Think/ }).click();
  await expect(page.getByRole('alert')).toContainText('Step 3, line 2: “contians” is not a key');
  await button(form, 'Remove this check').click();
  await button(form, 'A question with choices').click();
  await box(form, 'Question').fill('Which tag is an item?');
  await box(form, 'Choices').pressSequentially('ul\nli');
  await form.getByRole('checkbox', { name: 'li', exact: true }).check();
  await expect(box(page, 'Prose')).toHaveValue(/choices: \[ul, li\]\n {2}answer: li\n/);

  await link(page, 'Read').click();
  await page.goto(`${pathToFileURL(await exportSite(page))}/index.html#2`);
  await button(page, 'Do it myself').click();
  await write(page, 'a.js', adding("'Bread'"));
  await check(page, 'failed', /“Milk”.*“Add” was pressed.*should say “milk”.*Bread/s);
  await expect(resultFrame(page).locator('li[data-marked]')).toHaveText('Bread');
  await write(page, 'a.js', adding("find('input').value.toUpperCase()"));
  await check(page, 'passed');
  await link(page, 'On to step 3').click();
  await page.getByRole('radio', { name: 'ul' }).check();
  await check(page, 'failed');
  await page.getByRole('radio', { name: 'li' }).check();
  await check(page, 'passed');
  await expectAccessible(page);
  await page.reload();
  await expect(step(page, 3).getByLabel('Done')).toBeChecked();
  await button(page, 'Do it myself').click();
  await expect(page.getByRole('radio', { name: 'li' })).toBeChecked();
});
