import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { expectValidEpub, hasEpubcheck } from './support/epubcheck.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  resultFrame,
  status,
  test,
  unzipped,
} from './support/fixtures.ts';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
const blocks = (...directives) => directives.map((each) => `\`\`\`\n${each}\n\`\`\`\n`).join('');

async function openBook({ page, app, git }, chapter, config = {}, name = 'guide') {
  const repo = git.repo(name);
  repo.commit('Start', { 'a.js': 'let a = 1;\n' });
  repo.commit('Write', {
    'a.js': 'let a = 2; // two\n',
    'config.json': JSON.stringify({ title: 'Guide', main_matter: ['one.md', 'é.md'], ...config }),
    'one.md': `# One\n${chapter}`,
    'é.md': '# Two & more\n## Part\n![Dot](dot.svg) [Back](one.md)',
    'dot.svg': PICTURE,
  });
  await page.goto(`${app.url}?repo=${repo.url}&view=export`);
}

const chapterOf = async (page) =>
  readFileSync(`${unzipped(await download(page, 'Download book'))}/one.html`, 'utf8');

test('a book reads from a folder, and what was pasted survives a reload', async ({
  page,
  app,
  git,
}) => {
  await openBook(
    { page, app, git },
    blocks('git://guide.git/a.js#..main', 'git://guide.git/#main^!cat a.js', 'sh://.#npm test'),
  );
  expect(await chapterOf(page)).toContain('gap-note');
  await expect(page.getByText('2 commands: 1 run here, 1 with no output.')).toBeVisible();
  await page.locator('summary', { hasText: 'npm test' }).click();
  await page.getByLabel('Output for one.md:9').fill('3 passed');
  await expectAccessible(page);

  await page.reload();
  const folder = unzipped(await download(page, 'Download book'));
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(pathToFileURL(`${folder}/index.html`).href);
  await expectAccessible(page);
  await link(page, 'One').click();
  await expect(page.locator('pre')).toHaveText(['> cat a.js\nlet a = 1;', '> npm test\n3 passed']);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  await link(page, 'Two & more →').click();
  await expect(page.getByAltText('Dot')).toHaveJSProperty('naturalWidth', 7);
});

test('mistakes are listed together, missing repositories are asked for, and only quotations leave', async ({
  page,
  app,
  git,
}) => {
  const [near, far] = [git.repo('near'), git.repo('renamed')];
  near.commit('Near', { 'n.txt': 'from near\n' });
  near.commit('Solve', { 'n.txt': 'hidden answer\n' }, { branch: 'exam-answers' });
  far.commit('Far', { 'f.txt': 'from far\n' });
  await openBook(
    { page, app, git },
    blocks('git://near.git/n.txt#main', 'git://far.git/f.txt#main'),
  );
  await button(page, 'Download book').click();
  await expect(page.getByRole('alert')).toContainText(/one\.md:3.*“near”.*one\.md:6.*“far”/s);
  await expectAccessible(page);
  await page.getByLabel('Address of near').fill(near.url.replace('//', '//me:s3cr3t@'));
  await button(page, 'Get near').click();
  await expect(page.getByLabel('Address of near')).toBeHidden();
  await page.getByLabel('Choose far’s bundle or zip').setInputFiles(far.bundle());
  await status(page, 'build the book again');
  const folder = unzipped(await download(page, 'Download book'));
  expect(readFileSync(`${folder}/one.html`, 'utf8')).toMatch(/from near.*from far/s);
  const everything = readdirSync(folder)
    .map((name) => name + readFileSync(`${folder}/${name}`))
    .join();
  for (const unchosen of ['hidden answer', 'exam-answers', 's3cr3t', git.host])
    expect(everything).not.toContain(unchosen);
  await status(page, 'It quotes near at main, far at main.');
  await page.getByText('2 revisions quoted').click();
  await expect(page.getByText('far at main', { exact: true })).toBeVisible();
});

test('a command or a regular expression that does not end is stopped @long', async ({
  page,
  app,
  git,
}) => {
  // Each has to wait out the time limit, so they wait side by side.
  const other = await page.context().newPage();
  const faults = [];
  other.on('pageerror', (error) => faults.push(error.message));
  other.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) faults.push(message.text());
  });
  const languages = { '/^(.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*.*)*(.*)*!/': 'ruby' };
  await openBook(
    { page: other, app, git },
    blocks('file://config.json'),
    { rendering: { languages } },
    'slow',
  );
  await button(other, 'Download book').click();

  await openBook({ page, app, git }, blocks('sh://.#sleep 600', 'sh://.#echo after'));
  await button(page, 'Download book').click();
  await expect.poll(() => page.workers().length).toBe(2);
  await button(page, 'Cancel').click();
  await status(page, 'Cancelled');
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await chapterOf(page)).toMatch(/gap-note.*echo after\nafter/s);
  await expect(page.getByText('stopped after 10 seconds')).toBeAttached();
  await expect(other.getByRole('alert')).toContainText('takes too long', { timeout: 30_000 });
  expect(faults).toEqual([]);
});

test('a zipped book is previewed without its scripts', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.commit('No book', { 'config.json': '{ "port": 80 }' });
  await page.goto(`${app.url}?repo=${repo.url}&view=export`);
  await expect(page.getByText('This repository holds no book')).toBeVisible();
  await expect(button(page, 'Download book')).toBeDisabled();
  const zip = zipSync({
    'book/config.json': strToU8('{ "main_matter": "a.md" }'),
    'book/a.md': strToU8('# Zipped\n![Dot](dot.svg)\n\n<script>document.body.remove()</script>'),
    'book/dot.svg': strToU8(PICTURE),
  });
  const starter = await download(page, 'Download a starter book');
  await page.getByText('Use a book from this computer', { exact: true }).click();
  await page.getByLabel('Choose a zip of it').setInputFiles(starter);
  await expect(page.getByText('My book, in 3 chapters')).toBeVisible();
  await expect(button(page, 'Download a starter book')).toBeEnabled();
  await page
    .getByLabel('Choose a zip of it')
    .setInputFiles({ name: 'book.zip', mimeType: 'application/zip', buffer: Buffer.from(zip) });
  await expect(page.getByText('This book has scripts').locator('..')).toContainText(
    'readers: a.md.',
  );
  await button(page, 'Preview the book').click();
  await link(resultFrame(page), 'Zipped').click();
  await expect(resultFrame(page).getByAltText('Dot')).toHaveJSProperty('naturalWidth', 7);
  await expect(resultFrame(page).locator('header')).toHaveCSS('border-bottom-style', 'solid');
});

test('a book goes onto paper, takes a syntax theme by its older name, and passes epubcheck', async ({
  page,
  app,
  git,
}) => {
  await openBook(
    { page, app, git },
    blocks('git://guide.git/#main^..main', 'sh://.#npm test', 'file://a.js'),
    { rendering: { syntax_theme: 'solarized_dark' } },
  );
  await button(page, 'Lay out for print').click();
  await expect(page.getByRole('heading')).toHaveText([
    'Guide',
    'Contents',
    'One',
    'Two & more',
    'Part',
  ]);
  await expect(page.getByAltText('Dot', { exact: true })).toHaveJSProperty('naturalWidth', 7);
  await button(page, 'Close').click();
  const epub = await download(page, 'Save as EPUB');
  await page.goto(
    pathToFileURL(`${unzipped(await download(page, 'Download book'))}/one.html`).href,
  );
  const quoted = page.locator('.code-listing').last();
  await expect(quoted.locator('.listing')).toHaveCSS('background-color', 'rgb(0, 43, 54)');
  await expect(quoted.locator('.h-keyword')).toHaveCSS('color', 'rgb(108, 113, 196)');
  test.skip(!hasEpubcheck, 'epubcheck is not installed');
  expectValidEpub(epub);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('commands still run @long', async ({ page, app, git }) => {
    await openBook({ page, app, git }, blocks('sh://.#wc -l < a.js'));
    await status(page, 'Ready to work offline');
    await Promise.all([app.stop(), git.stop()]);
    await page.reload();
    expect(await chapterOf(page)).toContain('a.js\n1<');
  });
});
