import { pathToFileURL } from 'node:url';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  status,
  test,
  unzipped,
} from './support/fixtures.ts';
import { check, write } from './support/learner.ts';

const program = (sum) =>
  `n = int(input("Number? "))\nprint("Thanks")\ntwice = ${sum}\nprint("Twice that is", twice)\n`;

test('in a site, a run is stepped through, and a failed Check opens at the wrong line', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Ask', { 'main.py': 'n = int(input("Number? "))\n' });
  repo.commit('Double it', { 'main.py': program('n * 2') });
  await page.goto(`${app.url}?repo=${repo.url}#2`);
  await link(page, 'Export').click();
  await page.getByLabel('Include snapshots').check();
  const site = unzipped(await download(page, 'Download site'));
  await page.goto(`${pathToFileURL(`${site}/index.html`).href}#2`);
  const stepper = page.getByRole('dialog', { name: 'Step through' });
  const variables = stepper.getByRole('region', { name: 'Variables' });

  await button(page, 'Result').click();
  await button(page, 'Step through').click();
  await button(stepper, 'Forward').click();
  await stepper.getByLabel('Input').fill('4');
  await page.keyboard.press('Enter');
  await status(stepper, 'Line 2 is next. print("Thanks") n is now 4.');
  await page.keyboard.press('End');
  await expect(stepper.getByRole('log')).toContainText('Twice that is 8');
  await page.keyboard.press('ArrowLeft');
  await expect(stepper.getByRole('log')).not.toContainText('Twice');
  await expect(variables).toContainText(/twice\s*8\s*new/);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Step through')).toBeFocused();

  await button(page, 'Do it myself').click();
  await write(page, 'main.py', program('n * 2 + 100'));
  await check(page, 'failed');
  await button(page.locator('[data-check]'), 'Step through').click();
  await status(stepper, 'It prints Twice that is');
  await expect(stepper.locator('[aria-current]')).toContainText('print("Twice that is", twice)');
  await expect(stepper).toContainText('n * 2 + 100');
});
