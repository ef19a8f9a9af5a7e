import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, exportSite, test } from './support/fixtures.ts';

test('the build holds no WebAssembly', () => {
  const files = readdirSync('dist', { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const usesWasm = /WebAssembly\.(instantiate|compile|Module)|AGFzbQ|^\0asm/;
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((path) => usesWasm.test(readFileSync(`dist/${path}`, 'latin1')))).toEqual([]);
});

test('only the worker carries the detector of encodings, and a site, which has no worker', () => {
  const scripts = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.js'));
  const hasIt = (path) => readFileSync(`dist/${path}`, 'latin1').includes('ngramList');
  expect(scripts.filter(hasIt).sort()).toEqual([
    expect.stringMatching(/^assets.core-/),
    expect.stringMatching(/^site.reader/),
  ]);
});

test('the start page needs at most 100 KB of gzipped script, in Arabic too', async ({
  page,
  app,
}) => {
  const scripts = [];
  page.on(
    'response',
    (response) => /\.js($|\?)/.test(response.url()) && scripts.push(response.body()),
  );
  // Its catalogue is the largest.
  await page.goto(`${app.url}?lang=ar`);
  await expect(page.locator('body[dir=rtl] #repository')).toBeEditable();
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(100_000);
});

test('the app and a site each carry their notices', async ({ page, app }) => {
  const packagesIn = (folder) => {
    const text = readFileSync(`${folder}/NOTICES.txt`, 'utf8');
    expect(text).toContain('the Treering contributors');
    return text.match(/(?<=^-+\n\n)\S+/gm);
  };
  // Of the page, the worker, a worker's worker and the exported site.
  expect(packagesIn('dist')).toEqual(
    expect.arrayContaining(['svelte', 'isomorphic-git', 'mustache', 'mrmime']),
  );
  await page.goto(`${app.url}?repo=sample`);
  const inSite = packagesIn(`${await exportSite(page)}/site`);
  expect(inSite).toContain('svelte');
  expect(inSite).not.toContain('isomorphic-git');
});
