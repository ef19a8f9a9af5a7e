import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { staticServer } from '../src/testing/servers.ts';
import { scratch } from '../src/testing/test-repo.ts';
import { button, expect, expectAccessible, link, step, test } from './support/fixtures.ts';

const STEPS = [
  ['Say hello', 'console.log("Hello");'],
  ['Cuont', 'console.log(1 + 1);'],
  ['Say goodbye', 'console.log("Bye");'],
];

function writeHistory(repo, steps) {
  delete repo.tips.main;
  let code = '';
  for (const [title, line] of steps) {
    code += `${line}\n`;
    repo.commit(title, { 'main.js': code });
  }
}

// Playwright would otherwise make every frame light.
test.use({ colorScheme: null });

test('embedded steps stay themselves in another site’s page, after a rewrite', async ({
  page,
  browser,
  app,
  git,
}) => {
  const repo = git.repo();
  writeHistory(repo, STEPS);
  // The reader's browser has never seen this edition.
  const author = await browser.newPage();
  await author.goto(`${app.url}?repo=${repo.url}#2`);
  await expect(step(author, 2)).toBeVisible();
  await button(author, 'Share').click();
  await author.getByText('Embed a step in a page').click();
  const snippet = async (has) => {
    await expect(author.getByLabel('Snippet')).toHaveValue(has);
    return author.getByLabel('Snippet').inputValue();
  };
  const snippets = [await snippet(/mode=read/)];
  await author.getByLabel('As an exercise').check();
  await author.getByLabel('Theme').selectOption('Light');
  snippets.push(await snippet(/mode=do.*theme=light/));
  await author.getByLabel('Step', { exact: true }).selectOption('3 Say goodbye');
  snippets.push(await snippet(/Say goodbye/));
  await author.close();

  writeHistory(repo, [['Begin', '// Greetings'], STEPS[0], ['Count', STEPS[1][1]]]);
  const folder = scratch();
  const frames = snippets.join('').replaceAll(' loading="lazy"', '');
  writeFileSync(
    join(folder, 'index.html'),
    `<body style="color-scheme: dark"><input autofocus>${frames}`,
  );
  const blog = await staticServer(folder);
  await page.setViewportSize({ width: 376, height: 700 });
  // Another site, so that the frames' storage is partitioned.
  await page.goto(blog.url.replace('127.0.0.1', 'school.test'));
  const [read, exercise, gone] = [0, 1, 2].map((at) =>
    page.locator('iframe').nth(at).contentFrame(),
  );
  await expect(step(read, 3)).toContainText('console.log(1 + 1);');
  await expect(step(exercise, 3)).toContainText('Count');
  await expect(gone.getByRole('alert')).toContainText('no longer in the tutorial');
  await expect(link(gone, 'Open the whole tutorial')).not.toHaveAttribute('href', /embed/);
  await expect(page.locator('input')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expect(read.locator('body')).toHaveCSS('background-color', 'rgb(26, 25, 22)');
  await expect(exercise.locator('body')).toHaveCSS('background-color', 'rgb(253, 251, 247)');
  await expect(read.getByRole('navigation')).toHaveCount(0);
  await expectAccessible(page.frames()[1]);

  await button(exercise, 'Do it myself').click();
  await expect(exercise.getByRole('textbox', { name: 'main.js' })).toContainText('Hello');
  await expect(exercise.locator('body')).not.toContainText('1 + 1');
  await exercise.getByRole('textbox', { name: 'main.js' }).press('ControlOrMeta+End');
  await page.keyboard.insertText(STEPS[1][1]);
  await button(exercise, 'Check').click();
  await expect(exercise.locator('[data-check]')).toHaveAttribute('data-check', 'passed');
  await blog.stop();
});
