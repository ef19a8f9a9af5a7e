import { button, expect } from './fixtures.ts';

export const rows = (page) => page.getByRole('listbox', { name: 'Steps' }).getByRole('option');
export const row = (page, title) => rows(page).filter({ hasText: title });
export const expectRows = (page, titles) => expect(rows(page)).toHaveText(titles);
export const edit = (page, app, repo) => page.goto(`${app.url}?repo=${repo.url}&view=edit`);
export const fileBox = (page, path) => page.getByRole('textbox', { name: path, exact: true });

export async function retype(page, path, text) {
  await fileBox(page, path).press('Control+a');
  await page.keyboard.press('Delete');
  await page.keyboard.insertText(text);
}

export async function typeFile(page, path, text) {
  await button(page, 'Edit a file').click();
  await page.getByLabel('File', { exact: true }).selectOption(path);
  await retype(page, path, text);
  await button(page, 'Apply the fix').click();
}
