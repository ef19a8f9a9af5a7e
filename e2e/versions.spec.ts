import { button, expect, expectAccessible, link, status, step, test } from './support/fixtures.ts';

function released(git) {
  const repo = git.repo();
  for (const tag of ['v0.1.9', 'v0.1.10', 'v1.0.0-rc.1', 'v1.0.0', 'v1.2.0', 'v2.0.0', 'nightly']) {
    repo.commit(`Towards ${tag}`, { a: tag });
    repo.git('tag', tag);
  }
  return repo;
}

test('an ordinary project reads by release, says why, and offers the rest', async ({
  page,
  app,
  git,
}) => {
  await page.goto(`${app.url}?repo=${released(git).url}`);
  await expect(step(page, 1).getByRole('heading')).toHaveText('1 v0.1.9');
  await button(page, 'Choose a branch or range').click();
  await expect(
    page.getByText('Chapters follow the releases, since 6 tags are versions (semver).'),
  ).toBeVisible();
  await link(page, 'flat').click();
  await expect(step(page, 1)).toContainText('Towards v0.1.9');
});

test('the timeline lights up a range, and leads to its story or to what lies between', async ({
  page,
  app,
  git,
}) => {
  await page.goto(`${app.url}?repo=${released(git).url}&view=versions`);
  const timeline = page.getByRole('list', { name: 'Versions, oldest first' });
  await expect(timeline.getByRole('button')).toContainText([
    'v0.1.9',
    'v0.1.10',
    'pre-release',
    'v1.0.0',
    'v1.2.0',
    'v2.0.0',
  ]);
  await page.getByText('1 tag not on the timeline').click();
  await expect(page.getByText('nightly: It has no version number')).toBeVisible();

  await page.getByLabel('Range', { exact: true }).fill('~1.0');
  await status(page, /As npm.*below 1\.1\.0.*1 match.*differently as composer/s);
  await page.getByLabel('Syntax').selectOption('composer');
  await expect(timeline.getByText('✓')).toHaveCount(3);
  await expectAccessible(page);
  await page.getByLabel('Range', { exact: true }).fill('>=1.0 <');
  await expect(page.getByRole('alert')).toContainText('at character');
  await page.getByLabel('Range', { exact: true }).fill('>=1.1 <3');
  await link(page, 'Read these releases').click();
  await expect(page.getByText('2 sections, 4 steps')).toBeVisible();

  await link(page, 'Versions').click();
  await button(timeline, /v1\.2\.0/).click();
  await button(timeline, /v0\.1\.10/).click();
  await button(page, 'Read what happened between').click();
  await expect(page).toHaveURL(/to=v1\.2\.0&from=v0\.1\.10/);
  await expect(step(page, 1)).toContainText('v1.0.0-rc.1');

  // That range is left behind for the next, which is also what Edit opens.
  await link(page, 'Versions').click();
  await page.getByLabel('Range', { exact: true }).fill('2.x');
  await link(page, 'Read these releases').click();
  await expect(step(page, 1).getByRole('heading')).toHaveText('1 v2.0.0');
  await link(page, 'Edit').click();
  await expect(page.getByRole('listbox', { name: 'Steps' }).getByRole('option')).toHaveText([
    /v2\.0\.0/,
    /Towards v2\.0\.0/,
  ]);
});

test('the workbench parses, compares, bumps and checks a matrix', async ({ page, app }) => {
  await page.goto(`${app.url}?repo=sample&view=versions`);
  await page.getByLabel('Version', { exact: true }).fill('v1.2');
  const row = (scheme) =>
    page
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name: scheme, exact: true }) });
  await expect(row('lenient').getByRole('cell')).toContainText([
    '1.2.0',
    'below 1.2.3',
    '2.0.0',
    '1.3.0',
    '1.2.1',
  ]);
  await expect(row('semver').getByRole('cell')).toHaveCount(1);
  await page.getByText('Check a compatibility matrix').click();
  await expect(page.getByText('The highest that passes is 2.1.')).toBeVisible();
  await page.getByLabel('Matrix', { exact: true }).fill('{');
  await expect(page.getByRole('alert')).toContainText('not JSON');
});

test('editions are compared, the newest is offered, and the next is named', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  const root = repo.commit('Start', { a: '' });
  repo.commit('Old step', { b: 'b' }, { branch: 'book-20200201', parents: [root] });
  repo.commit('New step', { c: 'c' }, { branch: 'book-20210314', parents: [root] });
  await page.goto(`${app.url}?repo=${repo.url}&view=history`);
  await expect(page.getByLabel('New branch')).toHaveValue(/^book-\d{8}$/);
  await button(page, 'Choose a branch or range').click();
  await expect(page.getByRole('dialog').getByRole('listitem').first()).toContainText(
    'book-20210314 newest edition',
  );
  await expect(link(page, 'Versions')).toHaveCount(0);
  await link(page, 'Compare editions').click();
  await button(page, 'Compare editions').click();
  await status(page, '1 step added, 1 removed and 0 changed');
  await link(page, '2 Old step').click();
  await expect(step(page, 2)).toContainText('Old step');
});

test('a Gitorial’s lessons lead on, and its solution stays hidden until asked for', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('section: Basics', { 'README.md': 'Welcome.' });
  repo.commit('template: Add', { 'README.md': 'Try it.', 'a.txt': 'todo\n' });
  repo.commit('solution: Add', { 'README.md': 'Like so.', 'a.txt': 'answer\n' });
  await page.goto(`${app.url}?repo=${repo.url}`);
  await link(page, /Read on/).click();
  await expect(step(page, '1.1')).toContainText('Try it.');
  await expect(page.getByText('answer')).toBeHidden();
  await button(step(page, '1.1'), 'Source').click();
  const source = page.getByRole('complementary', { name: 'Source of' });
  await button(source, 'a.txt').click();
  await button(source, 'Later').click();
  for (const place of [source, step(page, '1.2')]) {
    await expect(place.getByText('answer')).toHaveCount(1);
    await expect(place.getByText('answer')).toBeHidden();
    await place.getByText('Show the solution').click();
    await expect(place.getByText('answer')).toBeVisible();
  }
});
