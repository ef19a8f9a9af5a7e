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

test('Check all steps finds what lies behind a question or a button, and keeps its results', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  const check = (text) => `\n\n\`\`\`check\n- ${text}\n\`\`\`\n`;
  const vote = 'if int(input("Age?")) >= 18:\n    print("Vote")\n';
  repo.commit('Button\n', {
    'index.html':
      '<!doctype html>\n<button onclick="go()">Go</button>\n<script>function go() { throw Error("on purpose") }</script>\n',
  });
  repo.commit(`Asks${check('{ input: 40, contains: vote }')}`, {
    'index.html': null,
    'main.py': vote,
  });
  repo.commit(`In Go${check('contians: x')}`, { 'main.go': 'package main\n' });
  repo.commit('Misspells\n', { 'main.py': `${vote}else:\n    print(nmae)\n` });
  await edit(page, app, repo);

  await button(page, 'Check all steps').click();
  const dialog = page.getByRole('dialog');
  await button(page, 'Cancel').click();
  await expect(dialog.getByRole('status')).toHaveText('Cancelled.');
  await button(page, 'Run them all again').click();
  await expect(dialog.getByRole('status')).toHaveText(
    'Failed: 3. A wrong answer would pass: 1. Passed: 1.',
    { timeout: 90_000 },
  );
  await expect(dialog.getByRole('list', { name: 'Failed' }).getByRole('listitem')).toHaveText([
    /pressed “Go”.*on purpose\s+index\.html, line 3/s,
    /line 2 of its prose.*contians/s,
    /Given “12”, main\.py stops.*nmae.*main\.py, line 4/s,
  ]);
  await expect(dialog.getByRole('list', { name: 'A wrong answer' })).toContainText('> 18:');
  await expectAccessible(page);

  await page.reload();
  await row(page, 'Misspells').click();
  await expect(page.getByRole('list', { name: 'What may be wrong' })).toContainText('nmae');
  await press(page, 'In Go', 'Delete');
  await expect(row(page, 'fails')).toHaveText([/Button/]);
  await row(page, 'Misspells').click();
  await expect(page.getByText('have changed since it was checked.')).toBeVisible();
});
