import { writeCourse } from '../src/testing/conventions.ts';
import { TestRepo } from '../src/testing/test-repo.ts';
import { edit, row, typeFile } from './support/editor.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  status,
  test,
} from './support/fixtures.ts';

const CHAPTER = { prose: '', steps: ['', ''] };
const TAGS = ['1a', '1b', '2a', '2b'];

async function fixAndSave(page, text) {
  await row(page, 'Make ub').click();
  await typeFile(page, 'src/1-2.js', text);
  await button(page, 'Save as a branch').click();
  await expect(page.getByLabel('As the source is written')).toBeChecked();
  await page.getByLabel('Move the tags').check();
  await expectAccessible(page);
  await button(page, 'Save').click();
  await status(page, /Wrote the branch main-tutorial,.* Moved 3 tags/);
  await link(page, 'Push or download it').click();
}

async function forcePush(page) {
  await button(page, 'Push').click();
  await expect(page.getByRole('alert')).toContainText('1b, 2a, 2b');
  await button(page, 'Force it').click();
  await status(page, /Pushed .* and 3 tags/);
}

test('a fix is pushed with its tags, saved again, and its tags are put back', async ({
  page,
  app,
  git,
}) => {
  const repo = writeCourse('numbered', [CHAPTER, CHAPTER], git.repo());
  const published = repo.git('rev-parse', ...TAGS);
  await edit(page, app, repo);
  await fixAndSave(page, 'fixed();\n');
  await button(page, 'Fetch').click();
  await status(page, 'nothing is new');
  const copy = new TestRepo();
  copy.git('fetch', await download(page, 'Download bundle'), 'refs/*:refs/*');
  expect(copy.git('show', '2b:src/1-2.js')).toBe('fixed();');
  await forcePush(page);
  expect(repo.git('tag', '--merged', 'main-tutorial').split('\n')).toEqual(TAGS);
  expect(repo.git('log', '--format=%B', 'main-tutorial')).toBe(
    repo.git('log', '--format=%B', 'main'),
  );

  await edit(page, app, repo);
  await fixAndSave(page, 'fixedAgain();\n');
  await forcePush(page);
  expect(repo.git('show', '2b:src/1-2.js')).toBe('fixedAgain();');

  await page.getByText('Moved tags', { exact: true }).click();
  await expectAccessible(page);
  await button(page, 'Put back 3 tags').last().click();
  await status(page, 'Put back 3 tags');
  await page.getByLabel('Branch to share').selectOption('main');
  await forcePush(page);
  expect(repo.git('rev-parse', ...TAGS)).toBe(published);
  expect(repo.git('fsck', '--strict', '--no-dangling')).toBe('');
});

test('lesson branches follow a fix, also the one that is being edited', async ({
  page,
  app,
  git,
}) => {
  const repo = writeCourse('branches', [CHAPTER, CHAPTER, CHAPTER], git.repo());
  await edit(page, app, repo);
  await row(page, 'Make va').click();
  await typeFile(page, 'src/2-1.js', 'fixed();\n');
  await button(page, 'Save as a branch').click();
  await expect(page.getByLabel('Move the tags')).toBeChecked();
  await page.getByLabel('New branch').fill('mended');
  await page.setViewportSize({ width: 360, height: 640 });
  await button(page, 'Save').click();
  await status(page, 'Moved 2 lesson branches');
  await expect(link(page, 'Push or download it')).toBeInViewport();
  await link(page, 'Push or download it').click();
  await expect(page.getByRole('heading', { name: 'Share a branch' })).toBeInViewport();
  await button(page, 'Push').click();
  await expect(page.getByRole('alert')).toContainText('lesson-02, lesson-03');
  await button(page, 'Force it').click();
  await status(page, 'Pushed mended and 2 lesson branches');
  expect(repo.git('show', 'lesson-03:src/2-1.js')).toBe('fixed();');
  expect(repo.git('rev-parse', 'lesson-02~2')).toBe(repo.git('rev-parse', 'lesson-01'));
});

test('a draft of origin/main is saved over main, and can be pushed from there', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('One', { 'a.txt': 'a\n' });
  await page.goto(`${app.url}?repo=${repo.url}&to=origin/main&view=edit`);
  await page.getByRole('textbox', { name: 'Title' }).fill('First');
  await button(page, 'Save as a branch').click();
  await page.getByLabel('New branch').fill('main');
  await button(page, 'Save').click();
  await button(page, 'Replace it').click();
  await status(page, 'Wrote the branch main');
  await expect(link(page, 'Push or download it')).toBeVisible();
});

test('a pushed branch is edited, saved under the same name and pushed again', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('One', { 'a.txt': 'a\n' });
  const save = async (title) => {
    await page.getByRole('textbox', { name: 'Title' }).fill(title);
    await button(page, 'Save as a branch').click();
    await page.getByLabel('New branch').fill('tutorial');
    await button(page, 'Save').click();
    await link(page, 'Push or download it').click();
    await button(page, 'Push').click();
  };
  await edit(page, app, repo);
  await save('First');
  await status(page, 'Pushed');
  await link(page, 'Edit').click();
  await save('Second');
  await button(page, 'Force it').click();
  await status(page, 'Pushed');
  expect(repo.git('log', '--format=%s', 'tutorial')).toBe('Second');
});
