import { pathToFileURL } from 'node:url';
import { expectAccessibleInBothSchemes } from './support/accessible.ts';
import {
  button,
  expect,
  exportSite,
  link,
  paste,
  resultFrame,
  step,
  test,
} from './support/fixtures.ts';

for (const width of [1280, 360]) {
  test.describe(`${width} px`, () => {
    test.use({ viewport: { width, height: 800 } });

    test('every view passes axe, light and dark, and fits the screen', async ({ page, app }) => {
      await page.goto(app.url);
      await paste(page, 'two words');
      await expectAccessibleInBothSchemes(page);

      await page.goto(`${app.url}?repo=sample#3.3+`);
      await expect(step(page, '3.4')).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await button(page, 'Choose a branch or range').click();
      await expectAccessibleInBothSchemes(page);
      await button(page, 'Close').click();
      await button(step(page, '3.4'), 'Result').click();
      await expect(resultFrame(page).locator('canvas')).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await button(page, 'Close').click();
      await button(step(page, '3.4'), 'Source').click();
      await button(page, 'index.html').click();
      await expectAccessibleInBothSchemes(page);
      await button(page, 'Close').click();

      await link(page, 'Edit').click();
      await expect(page.getByRole('region', { name: 'Preview' })).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await link(page, 'Versions').click();
      await expect(page.getByRole('rowheader', { name: 'semver' })).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await link(page, 'History').click();
      await expect(page.getByRole('table')).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await page.getByRole('radio', { name: 'As merges' }).check();
      await expect(page.getByRole('alert')).toBeVisible();
      await expectAccessibleInBothSchemes(page);

      const folder = await exportSite(page);
      await expectAccessibleInBothSchemes(page);
      await button(page, 'Share').click();
      await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await page.goto(app.url);
      await expect(link(page, 'Continue')).toBeVisible();
      await expectAccessibleInBothSchemes(page);
      await page.goto(pathToFileURL(`${folder}/index.html`) + '#5.1');
      await expect(step(page, '5.4')).toBeVisible();
      await expectAccessibleInBothSchemes(page);
    });
  });
}
