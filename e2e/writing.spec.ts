import { readFileSync } from 'node:fs';
import { scratch } from '../src/testing/test-repo.ts';
import { edit, expectRows, fileBox, retype, row, rows, typeFile } from './support/editor.ts';
import {
  button,
  expect,
  expectAccessible,
  link,
  resultFrame,
  startBrowser,
  status,
  step,
  test,
} from './support/fixtures.ts';

const preview = (page) => page.getByRole('region', { name: 'Preview' });

function storedTyping(page) {
  return page.evaluate(async () => {
    const answer = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('treering'));
    const records = await answer(database.transaction('typing').objectStore('typing').getAll());
    return records.map(({ text }) => text);
  });
}

async function newFile(page, path) {
  await button(page, 'New file').click();
  await page.getByLabel('Path').fill(path);
  await button(page, 'Create').click();
}

test('a step is written with several files and a picture, beside its result', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('A page\n', { 'index.html': '<h1>Hi</h1>\n', 'notes.txt': 'x\n' });
  await edit(page, app, repo);
  await button(page, 'Add step').click();
  // Without waiting for the step, as a quick typist does.
  await page.keyboard.type('Say more\nLook:');
  await newFile(page, 'index.html');
  await expect(page.getByRole('alert')).toContainText('already a file “index.html”');
  await newFile(page, 'app.js');
  await expect(fileBox(page, 'app.js')).toBeFocused();
  await page.keyboard.insertText('throw new Error("on purpose");');
  await page.getByLabel('File', { exact: true }).selectOption('index.html');
  await retype(page, 'index.html', '<h1>Hello</h1><script src="app.js"></script>\n');
  await expect(resultFrame(page).getByRole('heading')).toHaveText('Hello');
  await button(page, /app\.js, line 1/).click();
  // A page that asks for the focus must not get the keys that are meant for the editor.
  await retype(page, 'app.js', 'document.body.append("there"); setInterval(() => focus(), 1);');
  await expect(resultFrame(page).locator('body')).toContainText('there');
  await expect(fileBox(page, 'app.js')).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Apply the fix').click();
  await status(page, 'Edit 2 files');

  await page
    .getByLabel('Upload')
    .setInputFiles({ name: 'a.bin', mimeType: 'text/plain', buffer: Buffer.of(0, 1) });
  await expect(page.getByText('This file is not text')).toBeVisible();
  await button(page, 'Rename').click();
  await page.getByLabel('New name').fill('data/b.bin');
  await button(page, 'Rename it').click();
  await expect(page.getByLabel('File', { exact: true })).toHaveValue('data/b.bin');
  await page.getByLabel('File', { exact: true }).selectOption('notes.txt');
  await button(page, 'Delete').click();
  await button(page, 'Text').click();
  await page.getByLabel('Prose').evaluate(
    (box, bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(
        new File([Uint8Array.from(bytes)], 'image.png', { type: 'image/png' }),
      );
      box.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [...readFileSync('docs/screenshot.png')],
  );
  await expect(page.getByLabel('Prose')).toHaveValue(
    /^Look:\n\n!\[image\]\(pictures\/image-\w+\.png\)/,
  );
  await expect(preview(page).locator('.prose img')).toHaveAttribute('src', /^data:image\/png/);
  await expect(preview(page).locator('.file .path')).toHaveText([
    'app.js',
    'data/b.bin',
    'index.html',
    'notes.txt',
  ]);
  await expectRows(page, ['1 A page', '2 Say more']);
});

test('nothing typed is lost to a reload, or to an old encoding', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.commit('One\n', { 'a.txt': 'a\n' });
  repo.commit('Two\n', {
    'menu.txt': Buffer.from('Nous prenons le café et la crème brûlée.\n', 'latin1'),
  });
  await edit(page, app, repo);
  for (const text of ['The first try.', 'The second try.']) {
    await page.getByLabel('Prose').fill(text);
    await page.reload();
    await expect(preview(page)).toContainText(text);
  }

  await row(page, 'Two').click();
  await button(page, 'Edit a file').click();
  await fileBox(page, 'menu.txt').press('Control+End');
  await page.keyboard.insertText('→');
  await row(page, 'One').click();
  await expect(page.getByRole('alert')).toContainText('cannot hold “→”');
  await link(page, 'Export').click();
  await page.getByText('is not applied yet').getByRole('link').click();
  await expect(page.getByRole('alert')).toContainText('cannot hold “→”');
  await page.reload();
  await expect(fileBox(page, 'menu.txt')).toContainText('brûlée.→');
  await expectAccessible(page);
  await button(page, 'Save as UTF-8').click();
  await button(page, 'Text').click();
  await expect(preview(page).locator('ins')).toHaveText([
    'Nous prenons le café et la crème brûlée.',
    '→',
  ]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('steps are chosen by file, grouped and folded, and a file is dropped', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Cat\n', { 'cat.txt': '1\n2\n3\n4\n', 'build.log': '1' });
  repo.commit('Dog, unlike cat.txt\n', { 'dog.txt': '1\n' });
  repo.commit('Build\n', { 'build.log': '2' });
  repo.commit('Purr\n', { 'cat.txt': '1\n2\n3\n4\n5\n' });
  await edit(page, app, repo);
  await button(page, 'More').click();
  await expectAccessible(page);
  await button(page, 'Drop a file everywhere').click();
  await page.getByLabel('File or folder').selectOption('build.log');
  await status(page, 'changed in 2 steps');
  await button(page, 'Drop it').click();
  await expect(rows(page)).toHaveCount(3);

  await button(page, 'Split').click();
  await page.getByLabel('+ 2').click();
  await page.getByText('+ 4').click({ modifiers: ['Shift'] });
  await expect(page.locator('.hunk :checked[type=checkbox]')).toHaveCount(1);

  await page.getByLabel('Search').fill('cat.txt');
  await expectRows(page, ['1 Cat', '3 Purr']);
  await button(page, 'Choose all').click();
  await button(page, 'Group').click();
  await expect(page.getByLabel('Title')).toBeFocused();
  await page.keyboard.type('Cats');
  await page.keyboard.press('Escape');
  await expectRows(page, ['1 Cats', '1.1 Cat', '1.2 Purr', '2 Dog, unlike cat.txt']);
  await page.keyboard.press('ArrowLeft');
  await expectRows(page, ['1 Cats 2 steps', '2 Dog, unlike cat.txt']);
  await row(page, 'Cats').locator('.fold').click();
  await expect(rows(page)).toHaveCount(4);
});

test('on a short screen the code is in sight, the focus is kept, and two tabs lose nothing @long', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit(`One\n\n${'A line.\n'.repeat(12)}`, { 'a.txt': 'a\n'.repeat(9) });
  await page.setViewportSize({ width: 1280, height: 600 });
  await edit(page, app, repo);
  await button(page, 'Edit a file').click();
  await expect(fileBox(page, 'a.txt')).toBeInViewport({ ratio: 0.99 });
  await page.getByLabel('Prose').click();
  await button(page, 'Rename').click();
  await page.getByLabel('New name').press('Escape');
  await expect(button(page, 'Rename')).toBeFocused();
  await retype(page, 'a.txt', 'b\n');
  await button(page, 'Apply the fix').press('Enter');
  await status(page, 'Edit a.txt');
  await expect(page.getByLabel('File', { exact: true })).toBeFocused();

  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(other.getByLabel('Title')).toHaveValue('One');
  await page.getByLabel('Prose').fill('From the first tab');
  await other.getByLabel('Title').fill('First');
  await expect(page.getByLabel('Title')).toHaveValue('First');
  await expect(other.getByLabel('Prose')).toHaveValue('From the first tab');

  await retype(page, 'a.txt', 'mine\n');
  await typeFile(other, 'a.txt', 'theirs\n');
  await status(other, 'Edit a.txt');
  await button(page, 'Apply the fix').click();
  await expect(page.getByRole('alert').locator('pre')).toHaveText(['theirs', 'mine']);
  await expectAccessible(page);
  await button(page, 'Use mine').click();
  await expect(fileBox(other, 'a.txt')).toHaveText('mine');

  await link(other, 'Read').click();
  await expect(step(other, 1)).toContainText('From the first tab');
  await page.getByLabel('Prose').fill('Written while it is read');
  await expect(step(other, 1)).toContainText('Written while it is read');
});

test('what was typed outlasts a browser that is killed', async ({ app, git }) => {
  const repo = git.repo();
  repo.commit('One\n', { 'a.txt': '' });
  const profile = scratch();
  const { context, page } = await startBrowser(profile, { serviceWorkers: 'block' });
  await edit(page, app, repo);
  await button(page, 'Edit a file').click();
  await fileBox(page, 'a.txt').pressSequentially('Never applied');
  await expect.poll(() => storedTyping(page)).toContain('Never applied');
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const closed = context.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  const again = await startBrowser(profile, { serviceWorkers: 'block' });
  await edit(again.page, app, repo);
  await expect(fileBox(again.page, 'a.txt')).toHaveText('Never applied');
  await again.context.close();
});
