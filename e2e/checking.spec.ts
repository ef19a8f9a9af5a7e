import { edit, row, rows } from './support/editor.ts';
import { button, expect, expectAccessible, test } from './support/fixtures.ts';

async function press(page, title, key) {
  await row(page, title).click();
  await page.getByRole('listbox', { name: 'Steps' }).press(key);
}

test('fixes are absorbed with one plan, and a step that a move breaks stays flagged', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Start\n', { 'index.html': '<p>Helo</p>\n' });
  repo.commit('Declare\n', { 'area.js': 'function area() {}\n' });
  repo.commit('Use\n', { 'main.js': 'area();\n' });
  repo.commit('Fix a typo\n\nMind the spelling.\n', { 'index.html': '<p>Hello</p>\n' });
  await edit(page, app, repo);
  const bar = page.locator('.health-bar');

  await button(page, 'Absorb all fixes').click();
  await expect(page.getByRole('checkbox', { name: '4 Fix a typo' })).toBeChecked();
  await expectAccessible(page);
  await button(page, 'Absorb 1 step').click();
  await expect(rows(page)).toHaveCount(3);
  await expect(bar).toContainText('Files changed in steps 1–3.');
  await expect(bar).toContainText('✓');
  await row(page, 'Start').click();
  await expect(page.getByLabel('Prose')).toHaveValue('Mind the spelling.');

  await press(page, 'Use', 'Alt+ArrowUp');
  await expect(bar).toContainText(
    'Step 2: “area” is used here, but only a later step declares it.',
  );
  await page.reload();
  await row(page, 'missing name').click();
  await expect(page.getByRole('list', { name: 'What may be wrong' })).toContainText(
    'That is 3 Declare',
  );
  await expect(bar).not.toContainText('✓');
  await expectAccessible(page);
  await button(page, 'Dismiss').click();
  await expect(bar).toContainText('✓');
  await button(page, 'Undo').click();
  await expect(button(page, '1 step is flagged')).toBeVisible();
});

test('Check all steps runs pages, programs and tests, and its results go stale', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  const html = (script) => `<!doctype html>\n<p>Hi</p>\n<script>${script}</script>\n`;
  repo.commit('Greets\n', { 'index.html': html('alert("Hi")') });
  repo.commit('Page asks\n', {
    'index.html': html('if (!prompt("Name?")) throw Error("on purpose")'),
  });
  repo.commit('Page breaks\n', {
    'index.html': html('onload = () => { throw Error("on purpose") }'),
  });
  repo.commit('Asks\n', { 'index.html': null, 'main.py': 'print(input("Name?"))\n' });
  repo.commit('In Go\n', { 'main.go': 'package main\n' });
  repo.commit('Tests\n', { 'test_a.py': 'def test_sum():\n    assert 1 + 1 == 3\n' });
  await edit(page, app, repo);

  await button(page, 'Check all steps').click();
  const dialog = page.getByRole('dialog');
  await button(page, 'Cancel').click();
  await expect(dialog.getByRole('status')).toHaveText('Cancelled.');
  await button(page, 'Run them all again').click();
  await expect(dialog.getByRole('status')).toHaveText(
    'Failed: 2. Could not be fully run: 1. Passed: 3.',
    { timeout: 90_000 },
  );
  await expect(dialog.getByRole('list', { name: 'Failed' }).getByRole('listitem')).toHaveText([
    /on purpose\s+index\.html, line 3/,
    /1 of 1 test failed in test_a\.py.*test_sum/s,
  ]);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: '6 Tests' }).click();
  await expect(page.getByRole('list', { name: 'What may be wrong' })).toContainText('test_sum');

  await press(page, 'In Go', 'Delete');
  await expect(row(page, 'fails')).toHaveText([/Page breaks/]);
  await row(page, 'Tests').click();
  await expect(page.getByText('Its files have changed since it was checked.')).toBeVisible();
});
