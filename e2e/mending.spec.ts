import { button, expect, expectAccessible, status, test } from './support/fixtures.ts';

const row = (page, title) =>
  page.getByRole('listbox', { name: 'Steps' }).getByRole('option').filter({ hasText: title });
const added = (page) => page.getByRole('region', { name: 'Preview' }).locator('ins');
const textBox = (page, name) => page.getByRole('textbox', { name, exact: true });

/** A line that every step changes, in a legacy encoding. */
async function openLesson(page, app, git) {
  const repo = git.repo();
  const file = (line) => ({ 'menu.py': Buffer.from(`# Café\n${line}\nprint(dish)\n`, 'latin1') });
  repo.commit('Start\n', file('dish = cook(1)'));
  repo.commit('Season\n', file('dish = cook(1, salt)'));
  repo.commit('Sweeten\n\nWe cook with sugar.\n', file('dish = cook(1, sugar)'));
  repo.commit('Double\n', file('dish = cook(2, sugar)'));
  await page.goto(`${app.url}?repo=${repo.url}&view=edit`);
}

async function typeOver(page, text) {
  await textBox(page, 'menu.py').press('Control+a');
  await page.keyboard.insertText(text);
}

test('conflicts are merged by words, and a typed result is never lost', async ({
  page,
  app,
  git,
}) => {
  await openLesson(page, app, git);
  await button(page, 'Edit a file').click();
  await typeOver(page, '# Café\ndish = bake(3)\nprint(dish)\n');
  await row(page, 'Season').click();
  await expect(page.getByRole('figure')).toHaveText([
    /Both started from.*1\s*# Café\s*2\s*dish = cook\(1\)\s*3\s*print/s,
    /The earlier steps have.*bake\(3\)/s,
    /This step has.*cook\(1, salt\)/s,
  ]);
  await expect(textBox(page, 'menu.py')).toContainText('bake(3, salt)');
  await expect(page.getByLabel('Do this for the later steps too')).toBeChecked();
  await expectAccessible(page);
  await button(page, 'Resolve').click();
  await status(page, 'also settled 1 later step: “Sweeten”');

  await expect(row(page, 'Double')).toContainText('conflict');
  await page.getByLabel('Take what this step has').check();
  await typeOver(page, '# Café\ndish = bake(6, sugar) # →\nprint(dish)\n');
  await page.reload();
  await expect(page.getByLabel('Write it myself')).toBeChecked();
  await page.getByLabel('Keep both').check();
  await row(page, 'Start').click();
  await row(page, 'Double').click();
  await page.getByLabel('Write it myself').check();
  await button(page, 'Resolve').click();
  await expect(page.getByRole('alert').filter({ hasText: 'cannot hold “→”' })).toBeVisible();
  await button(page, 'Save as UTF-8').click();
  await expect(added(page).last()).toHaveText('dish = bake(6, sugar) # →');
});

test('two tabs that answer one conflict keep both answers', async ({ page, context, app, git }) => {
  await openLesson(page, app, git);
  await button(page, 'Edit a file').click();
  await typeOver(page, 'dish = None\n');
  await row(page, 'Season').click();
  await page.getByLabel('Write it myself').check();
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(textBox(other, 'menu.py')).toBeVisible();
  await typeOver(page, 'dish = "first"\n');
  await typeOver(other, 'dish = "second"\n');
  const kept = (tab) => tab.getByRole('figure', { name: 'You typed' });
  await expect(kept(page)).toContainText('second');
  await expect(kept(other)).toContainText('first');
  await expectAccessible(page);

  await page.reload();
  await expect(textBox(page, 'menu.py')).toContainText('second');
  await button(page, 'Use this one').click();
  await expect(textBox(page, 'menu.py')).toContainText('first');
  await button(page, 'Resolve').click();
  await expect(kept(other)).toHaveText([/It was not used.*second/s]);
  await button(other, 'Throw it away').click();
  await expect(kept(other)).toBeHidden();
});

test('a name is replaced from a step on, after a preview', async ({ page, app, git }) => {
  await openLesson(page, app, git);
  await row(page, 'Season').click();
  await button(page, 'Replace from here on').click();
  await textBox(page, 'Find').fill('cook');
  await textBox(page, 'Replace with').fill('dish');
  await expect(page.getByRole('alert')).toContainText('dish is in use already');
  await expectAccessible(page);
  await textBox(page, 'Replace with').fill('bake');
  await page.getByLabel('In prose and titles too').check();
  await status(page, 'Found in the prose and 1 file');
  await button(page, 'Replace').click();
  await status(page, '3 steps changed');

  await row(page, 'Sweeten').click();
  await expect(textBox(page, 'Prose')).toHaveValue('We bake with sugar.');
  await expect(added(page)).toHaveText(['dish = bake(1, sugar)']);
  await page.keyboard.press('Control+z');
  await expect(textBox(page, 'Prose')).toHaveValue('We cook with sugar.');
  await expect(added(page)).toHaveText(['dish = cook(1, sugar)']);
});
