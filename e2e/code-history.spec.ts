import { button, expect, expectAccessible, link, step, test } from './support/fixtures.ts';

test('a name and a line lead to their steps, also in suggested sections', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  const lines = (last) => Array.from({ length: last + 1 }, (_, n) => `call_${n}();\n`).join('');
  repo.commitMany(32, (n) => ({
    message: n === 3 ? 'Add a licence' : `Call number ${n}`,
    files: n === 3 ? { LICENSE: 'MIT' } : { 'a.c': lines(n) },
  }));
  await page.goto(`${app.url}?repo=${repo.url}&structure=flat`);
  const search = page.getByRole('searchbox', { name: 'Search' });
  await search.fill('call_20(');
  await page.getByRole('link', { name: 'Added in a.c' }).click();
  await expect(step(page, '21').locator('ins.row')).toBeFocused();
  await search.clear();

  await button(page, 'Source').click();
  await button(page, 'a.c').click();
  await link(page, 'Line 1: 1 Call number 0').focus();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(step(page, '2').locator('ins.row')).toBeFocused();
  await button(page, 'Later').press('Enter');
  await expect(step(page, '3')).toBeVisible();
  await expect(button(page, 'Later')).toBeFocused();
  await page.keyboard.press('Enter');
  await step(page, '5').getByLabel('Done').check();
  await button(page, 'Close').click();

  await page.getByLabel('Fold housekeeping away').click();
  await expect(step(page, '4').getByLabel('Done')).toBeChecked();
  await page.getByLabel('Suggest sections').click();
  await expect(page).toHaveURL(/sections=suggested&housekeeping=folded#\d+\.\d+$/);
  await page.reload();
  const same = page
    .getByRole('article')
    .filter({ hasText: /call_4\(/ })
    .filter({ has: page.getByRole('checkbox', { checked: true }) });
  await expect(same).toContainText('Call number 4');

  await page.getByLabel('Exercise mode').click();
  await button(page, 'Contents').click();
  await search.fill('call_20(');
  await expect(page.getByText('The code is not searched')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Added in a.c' })).toHaveCount(0);
});
