import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** All that a colour scheme can change. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** A tutorial's own running page is not ours to judge. Describing what passes would be most of the work. */
async function violations(page, options) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};0`);
  return page.evaluate(async (given) => {
    const results = await window.axe.run({ ...given, iframes: false, resultTypes: ['violations'] });
    return results.violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map((node) => node.html + node.failureSummary)}`,
    );
  }, options);
}

export async function expectAccessible(page) {
  // The app draws its first page only once it has read its storage, which is after the page has loaded.
  await page.locator('main').first().waitFor({ state: 'attached' });
  expect(await violations(page, {})).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

/** For a page that is light, as it is again afterwards. */
export async function expectAccessibleInBothSchemes(page) {
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await violations(page, { runOnly: COLOUR_RULES })).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
}
