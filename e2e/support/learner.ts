import { button, expect } from './fixtures.ts';

export const editor = (page, path) => page.getByRole('textbox', { name: path, exact: true });

export async function write(page, path, text) {
  await editor(page, path).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function check(page, outcome, words = '') {
  await button(page, 'Check').click();
  const verdict = page.locator('[data-check]');
  await expect(verdict).toContainText(words, { timeout: 45_000 });
  await expect(verdict, await verdict.innerText()).toHaveAttribute('data-check', outcome);
}

/** Answers “Who is here?” with a name. */
export async function startAs(page, name) {
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
  await button(page, 'Start').click();
}
