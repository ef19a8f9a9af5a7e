import { join } from 'node:path';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../src/testing/test-repo.ts';
import { bundleAlone } from '../bundle-alone.ts';
import { checkForOldBrowsers } from './check.ts';
import { oldBrowsers } from './plugin.ts';

test.each([
  ['a.js', 'Promise.withResolvers()', 'Promise.withResolvers'],
  ['a.js', 'list.map(Object.groupBy)', 'Object.groupBy'],
  ['a.js', 'URL.parse(text)', 'URL.parse'],
  ['a.js', 'new Intl.Segmenter()', 'Intl.Segmenter'],
  ['a.js', 'window.requestIdleCallback(work)', 'requestIdleCallback'],
  ['a.js', 'response.bytes()', '.bytes()'],
  ['a.js', 'element.showPopover()', '.showPopover()'],
  ['a.js', 'map.values().some(Boolean)', 'Iterator.some'],
  ['a.js', 'new RegExp("a", "v")', 'the v flag'],
  ['site/run/page.js', 'URL.canParse(text)', 'URL.canParse'],
  ['a.css', 'a:has(b) { color: red }', ':has'],
  ['a.css', 'a { b { color: red } }', 'nesting'],
  ['a.css', 'a { text-wrap: balance }', 'text-wrap'],
  ['a.css', 'a { color: light-dark(red, blue) }', 'light-dark()'],
  ['a.css', 'a { height: 2lh }', 'the unit lh'],
  ['a.css', '@starting-style { a { color: red } }', '@starting-style'],
])('%s may not have %s', (path, text, name) => {
  expect(() => checkForOldBrowsers(path, text)).toThrow(`  ${name}, in:`);
});

test.each([
  ['a.js', 'Object.values(list.toSorted()).map(structuredClone)'],
  ['a.js', 'if (typeof Intl.Segmenter === "function") new Intl.Segmenter()'],
  ['a.js', 'storage.estimate?.()'],
  ['a.js', 'function ML() {} ML()'],
  ['assets/a.js', 'URL.canParse(text)'],
  ['a.css', '@supports selector(:has(*)) { a:has(b) { color: red } }'],
])('%s may have %s', (path, text) => {
  expect(() => checkForOldBrowsers(path, text)).not.toThrow();
});

test('a planted call stops a real build, and newer syntax is rewritten', async () => {
  const entry = join(scratch(), 'entry.js');
  writeFileSync(entry, 'export const all = Array.fromAsync([]);');
  const build = { lib: { fileName: () => 'entry.js' } };
  await expect(bundleAlone(entry, { plugins: [oldBrowsers()], build })).rejects.toThrow(
    'Array.fromAsync',
  );
  writeFileSync(entry, 'export function run(open) { using file = open(); return file.size; }');
  expect((await bundleAlone(entry)).script).not.toMatch(/\busing \w+ ?=/);
});
