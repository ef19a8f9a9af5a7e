import { edit, expectRows, row, rows, typeFile } from './support/editor.ts';
import { button, expect, expectAccessible, link, status, step, test } from './support/fixtures.ts';

/** Two features made in turns, and a late fix to the first. */
function messy(git) {
  const repo = git.repo();
  repo.commit('Start\n', { 'cat.js': '// Cat\n', 'dog.js': '// Dog\n' });
  repo.commit('Cat purrs\n', { 'cat.js': '// Cat\npur();\n' });
  repo.commit('Dog barks\n', { 'dog.js': '// Dog\nbark();\n' });
  repo.commit('Cat naps\n', { 'cat.js': '// Cat\npur();\nnap();\n' });
  repo.commit('Dog digs\n', { 'dog.js': '// Dog\nbark();\ndig();\n', 'notes.txt': 'one\ntwo\n' });
  repo.commit('Fix typo\n', { 'cat.js': '// Cat\npurr();\nnap();\n' });
  return repo;
}

async function retitle(page, old, title) {
  await expect(page.getByLabel('Title')).toHaveValue(old);
  await page.getByLabel('Title').fill(title);
  await expect(row(page, title).first()).toBeVisible();
}

test('a messy history becomes a pushed tutorial, through the UI alone', async ({
  page,
  app,
  git,
}) => {
  const repo = messy(git);
  await edit(page, app, repo);
  await row(page, 'Fix typo').click();
  await button(page, 'Absorb').click();
  await expect(page.getByRole('list', { name: 'The plan' })).toContainText('goes to 2 Cat purrs');
  await button(page, 'Absorb this step').click();

  await row(page, 'Cat naps').dragTo(row(page, 'Dog barks'), { targetPosition: { x: 80, y: 3 } });
  await expectRows(page, ['1 Start', '2 Cat purrs', '3 Cat naps', '4 Dog barks', '5 Dog digs']);
  await expect(button(page, '2 Cat purrs')).toBeVisible();
  await row(page, 'Cat purrs').locator('.box').click();
  await expect(page.getByText('2 steps chosen: 2, 3.')).toBeVisible();
  await button(page, 'Group').click();
  await retitle(page, 'New section', 'The cat');
  await page.getByLabel('Prose').fill('Cats are **calm**.');
  await expect(page.getByRole('region', { name: 'Preview' }).locator('strong')).toHaveText('calm');

  await page.getByRole('listbox').focus();
  for (const key of ['End', 'Shift+ArrowUp', 'g']) await page.keyboard.press(key);
  await retitle(page, 'New section', 'The dog');
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByText('The final files are the same')).toBeVisible();

  await button(page, 'Save as a branch').click();
  await button(page, 'Save').click();
  await link(page, 'Push or download it').click();
  await button(page, 'Push').click();
  await status(page, 'Pushed main-tutorial');
  expect(
    repo.git('log', '--topo-order', '--reverse', '--format=%s', 'main-tutorial').split('\n'),
  ).toEqual(['Start', 'Cat purrs', 'Cat naps', 'The cat', 'Dog barks', 'Dog digs', 'The dog']);
  expect(repo.git('log', '-p', 'main-tutorial')).not.toContain('pur()');
  expect(repo.git('diff', 'main', 'main-tutorial') + repo.git('fsck', '--strict')).toBe('');
  expect(repo.git('rev-parse', 'main')).toBe(repo.tips.main);
});

test('an early fix flows on, and a conflict is resolved or undone', async ({ page, app, git }) => {
  await edit(page, app, messy(git));
  await typeFile(page, 'dog.js', '// A dog\n');
  await button(page, /^The final files differ/).click();
  await expect(page.getByRole('dialog').locator('ins')).toHaveText('// A dog');
  await button(page, 'Close').click();

  await row(page, 'Cat purrs').click();
  await typeFile(page, 'cat.js', '// Cat\nmeow();\n');
  await expect(row(page, 'Fix typo')).toContainText('conflict');
  await expect(page.getByRole('figure')).toContainText(['pur();', 'meow();', 'purr();']);
  await expect(button(page, 'Save as a branch')).toBeDisabled();
  await page.reload();
  await page.getByLabel('Write it myself').check();
  await expect(page.getByRole('textbox', { name: 'cat.js' })).toContainText('<<<<<<<');
  await expectAccessible(page);
  await button(page, 'Resolve').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'still has the lines that mark' }),
  ).toBeVisible();
  await page.getByLabel('Keep both').check();
  await button(page, 'Resolve').click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('.row')).toHaveText([
    '// Cat',
    'meow();',
    'purr();',
    'nap();',
  ]);
  await page.keyboard.press('Control+z');
  await status(page, 'Undo: Make the step fit');
  await button(page, 'Redo').click();
  await expect(button(page, 'Save as a branch')).toBeEnabled();
});

test('steps are split by line, squashed, dropped, suggested and caught up', async ({
  page,
  app,
  git,
}) => {
  const repo = messy(git);
  await edit(page, app, repo);
  await row(page, 'Dog digs').click();
  await button(page, 'Split').click();
  await expect(page.getByRole('region', { name: /dog\.js/ })).toContainText(
    'last touched by 3 Dog barks',
  );
  const notes = page.getByRole('region', { name: /notes\.txt/ });
  await notes.getByLabel('Goes to').selectOption('A new step after this');
  await notes.getByLabel('+ one').uncheck();
  await expectAccessible(page);
  await button(page, 'Split this step').click();
  await row(page, 'continued').click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('ins')).toHaveText(['two']);
  await button(page, 'Drop').click();
  await row(page, 'Dog barks').click();
  await row(page, 'Dog digs').click({ modifiers: ['Control'] });
  await button(page, 'Squash').click();
  await expectRows(page, ['1 Start', '2 Cat purrs', '3 Dog barks', '4 Cat naps', '5 Fix typo']);
  await button(page, 'Suggest sections').click();
  await expect(row(page, '1.1 Start')).toBeVisible();
  await button(page, 'Undo').click();

  repo.commit('Newer\n', { 'bird.js': '' });
  await button(page, 'Choose a branch or range').click();
  await button(page, 'Check for updates').click();
  await status(page, 'Fetched');
  await button(page, 'Close').click();
  await button(page, 'Catch up').click();
  await expectRows(page, [
    '1 Start',
    '2 Cat purrs',
    '3 Dog barks',
    '4 Cat naps',
    '5 Fix typo',
    '6 Newer',
  ]);
});

test('typing in a file is applied on turning to another step', async ({ page, app, git }) => {
  await edit(page, app, messy(git));
  await button(page, 'Edit a file').click();
  await page.getByRole('textbox', { name: 'cat.js' }).press('Control+Home');
  await page.keyboard.insertText('hello\n');
  await row(page, 'Cat purrs').click();
  await expect(page.getByRole('region', { name: 'Preview' }).locator('.row').first()).toHaveText(
    'hello',
  );
});

test('two tabs follow each other’s draft, and removing warns of it', async ({
  page,
  context,
  app,
  git,
}) => {
  const [repo, other] = [messy(git), await context.newPage()];
  for (const tab of [page, other]) {
    await edit(tab, app, repo);
    await expect(rows(tab)).toHaveCount(6);
  }
  await button(page, 'More').click();
  await button(page, 'Add prose step').click();
  await expect(rows(page)).toHaveCount(7);
  const font = await row(page, 'Cat purrs').evaluate((each) => getComputedStyle(each).font);
  await expect(row(page, 'A note')).toHaveCSS('font', font);
  await expect(rows(other)).toHaveCount(7);
  await button(other, 'Group').click();
  await expect(rows(page)).toHaveCount(8);
  await other.goto(app.url);
  await button(other, 'Remove').click();
  await expect(other.getByRole('alert')).toContainText('draft of main');
});

test('a preparation branch rolls up, and its prose changes without changing a commit', async ({
  page,
  app,
  git,
}) => {
  const repo = messy(git);
  ['cat.1.2', 'dog.2', 'cat.2.1', 'dog.1', 'cat.1.1'].forEach((tag, back) =>
    repo.git('tag', tag, `main~${back}`),
  );
  repo.git('tag', '-a', '-m', 'Cats', 'cat.summary');
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await page.getByLabel('Text of cat.summary').fill('The cat\n\nIt purrs.');
  await button(page, 'Save to the tag').click();
  await page.getByText('Earlier texts').click();
  await expect(page.locator('pre')).toHaveText('Cats');
  await button(page, 'Push').click();
  await status(page, 'Pushed main and 1 tag');
  expect(repo.git('cat-file', 'tag', 'cat.summary')).toMatch(/type tag.*It purrs/s);

  await expect(page.getByLabel(/Start$/)).toHaveValue('');
  await button(page, 'Move dog up').click();
  await page.getByLabel('New branch').fill('final');
  await button(page, 'Roll up').click();
  await status(page, 'Wrote the branch final');
  await button(page, 'Push').click();
  await status(page, 'Pushed final');
  expect(repo.git('log', '--first-parent', '--format=%s', 'final')).toBe('The cat\ndog\nStart');
  expect([repo.git('rev-list', '--count', 'final'), repo.git('diff', 'main', 'final')]).toEqual([
    '7',
    '',
  ]);
  await link(page, 'Read').click();
  await expect(step(page, 1)).toContainText('It purrs.');
});
