import { pathToFileURL } from 'node:url';
import { expectAccessible, expectAccessibleInBothSchemes } from './support/accessible.ts';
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

// The narrow screen is dark alone, since its colours are those of the wide one.
for (const { width, colorScheme, scan } of [
  { width: 1280, colorScheme: 'light', scan: expectAccessibleInBothSchemes },
  { width: 360, colorScheme: 'dark', scan: expectAccessible },
]) {
  test.describe(`${width} px`, { tag: width === 360 ? '@long' : [] }, () => {
    test.use({ viewport: { width, height: 800 }, colorScheme });

    test('every view passes axe, and fits the screen', async ({ page, app }) => {
      await page.goto(app.url);
      await paste(page, 'two words');
      await scan(page);

      await page.goto(`${app.url}?repo=sample#3.3+`);
      await expect(step(page, '3.4')).toBeVisible();
      await scan(page);
      await button(page, 'Choose a branch or range').click();
      await scan(page);
      await button(page, 'Close').click();
      await button(step(page, '3.4'), 'Result').click();
      await expect(resultFrame(page).locator('canvas')).toBeVisible();
      await scan(page);
      await button(page, 'Close').click();
      await button(step(page, '3.4'), 'Source').click();
      await button(page, 'index.html').click();
      await scan(page);
      await button(page, 'Close').click();

      await link(page, 'Edit').click();
      await expect(page.getByRole('region', { name: 'Preview' })).toBeVisible();
      await scan(page);
      await page.goto(page.url().replace('view=edit', 'view=versions'));
      await expect(page.getByRole('rowheader', { name: 'semver' })).toBeVisible();
      await scan(page);
      await link(page, 'History').click();
      await expect(page.getByRole('table')).toBeVisible();
      await scan(page);
      await page.getByRole('radio', { name: 'As merges' }).check();
      await expect(page.getByRole('alert')).toBeVisible();
      await scan(page);

      const folder = await exportSite(page);
      await scan(page);
      await button(page, 'Share').click();
      await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
      await scan(page);
      await page.goto(app.url);
      await expect(link(page, 'Continue')).toBeVisible();
      await scan(page);

      // In Arabic the left arrow leads onward, and code still runs from the left.
      await page.goto(`${app.url}?repo=sample&lang=ar#3`);
      await expect(step(page, 3)).toHaveCSS('direction', 'rtl');
      await page.keyboard.press('ArrowLeft');
      await expect(step(page, 4).locator('.listing').first()).toHaveCSS('direction', 'ltr');
      await expectAccessible(page);

      await page.goto(pathToFileURL(`${folder}/index.html`) + '#5.1');
      await expect(step(page, '5.4')).toBeVisible();
      await scan(page);
    });
  });
}
