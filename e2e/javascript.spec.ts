import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, download, expect, link, status, test, unzipped } from './support/fixtures.ts';

const output = (page) => page.getByRole('log', { name: 'Output' });
const testList = (page) => page.getByRole('list', { name: 'Tests' }).getByRole('listitem');

async function openResult(page, app, git, files) {
  const repo = git.repo();
  repo.commit('Programs', files);
  await page.goto(`${app.url}?repo=${repo.url}`);
  await button(page, 'Result').click();
}

const choose = (page, path) => page.getByLabel('Program', { exact: true }).selectOption(path);

async function type(page, line) {
  await page.getByRole('textbox', { name: 'Input' }).fill(line);
  await page.keyboard.press('Enter');
}

test('JavaScript programs run, ask, fail and stop', async ({ page, app, git }) => {
  await openResult(page, app, git, {
    'main.js': `import { createInterface } from 'node:readline/promises';
      import { readFileSync } from 'node:fs';
      import { greet } from './greet.ts';
      const rl = createInterface({ input: process.stdin, output: process.stdout });
      const name = await rl.question('Name? ');
      const pet = prompt('Pet?');
      setTimeout(() => console.log(greet(name), { pet }, readFileSync('word.txt', 'utf8'), typeof self), 20);`,
    'greet.ts': 'export const greet = (name: string): string => `Hello, ${name}`;',
    'word.txt': 'héllo',
    'late.js': `async function late() {\n  await null;\n  console.log(name);\n}\nlate();`,
    'micro.js': `\nqueueMicrotask(() => { throw new Error('on purpose'); });`,
    'loop.js': `console.log('before');\nfor (;;);`,
    'server.js': `require('express');`,
  });
  await type(page, 'Ann');
  await expect(output(page)).toContainText('Pet?');
  await type(page, 'cat');
  await status(page, 'Finished.');
  await expect(output(page)).toHaveText(
    `Name? Ann\nPet? cat\nHello, Ann { pet: 'cat' } héllo undefined`,
  );

  await choose(page, 'late.js');
  await expect(page.getByRole('alert')).toContainText('ReferenceError: name is not defined');
  await expect(button(page, 'late.js, line 3')).toBeVisible();
  await choose(page, 'micro.js');
  await expect(button(page, 'micro.js, line 2')).toBeVisible();

  await choose(page, 'loop.js');
  await expect(output(page)).toHaveText('before');
  await button(page, 'Stop').click();
  await status(page, 'Stopped.');

  await choose(page, 'server.js');
  await status(page, 'This needs the package “express”');
  await status(page, 'npm install express && node server.js');
});

test('JavaScript tests are listed, and one that loops fails alone', async ({ page, app, git }) => {
  await openResult(page, app, git, {
    'sum.test.js': `test('adds', () => { document.querySelector('p').click(); expect(document.body).toHaveTextContent('2'); });
      test('loops', () => { for (;;); }, 500);
      test('rejects', () => { Promise.reject(new Error('on purpose')); return new Promise(() => {}); });
      test('fakes time', () => {
        jest.useFakeTimers();
        const ring = jest.fn();
        setTimeout(ring, 60_000);
        jest.runAllTimers();
        expect(ring).toHaveBeenCalledTimes(2);
      });`,
    'public/index.html': '<p onclick="this.textContent = 1 + 1"></p>',
  });
  await page.getByLabel('Page', { exact: true }).selectOption('sum.test.js');
  await status(page, '1 of 4 tests passed.');
  await expect(testList(page)).toHaveText([
    /passed\s+adds/,
    /failed\s+loops\s+It never finished/,
    /failed\s+rejects\s+Error: on purpose/,
    /failed\s+fakes time.*Expected number of calls: 2.*sum.test.js, line 9/s,
  ]);
});

test('a site runs a program from file://, and carries no library for tests', async ({
  page,
  app,
  git,
}) => {
  await openResult(page, app, git, {
    'main.js': `console.log(require('./n.json'));`,
    'n.json': '[1]',
  });
  await link(page, 'Export').click();
  await page.getByLabel('Include snapshots').check();
  const site = unzipped(await download(page, 'Download site'));
  expect(readdirSync(`${site}/site/run`).filter((name) => name.startsWith('javascript'))).toEqual([
    'javascript-node.js',
    'javascript.js',
  ]);
  await page.goto(pathToFileURL(`${site}/index.html`).href);
  await button(page, 'Result').click();
  await expect(output(page)).toHaveText('[ 1 ]');
});
