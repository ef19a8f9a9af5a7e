import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './support/fixtures.ts';

test('the build holds no WebAssembly', () => {
  const files = readdirSync('dist', { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const usesWasm = /WebAssembly\.(instantiate|compile|Module)|AGFzbQ|^\0asm/;
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((path) => usesWasm.test(readFileSync(`dist/${path}`, 'latin1')))).toEqual([]);
});

test('the start page needs at most 100 KB of gzipped script', async ({ page, app }) => {
  const scripts = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.body()),
  );
  await page.goto(app.url);
  await expect(page.getByRole('textbox', { name: 'Repository' })).toBeEditable();
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(100_000);
});
