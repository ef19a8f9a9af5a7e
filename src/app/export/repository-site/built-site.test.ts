import { expect, test } from 'vitest';
import { SiteFiles } from '../../../publish/repository-site/site-files.ts';
import { isWebSite, savedMessage, startOfEntry } from './built-site.ts';

function siteOf(contents) {
  const files = new SiteFiles();
  for (const [path, text] of Object.entries(contents)) files.add(path, text);
  const { zip, paths } = files;
  return { zip: zip.finish(), fileCount: paths.length, entry: paths[0] ?? '', notes: [] };
}

test('a site is told from other output by its entry', () => {
  expect(isWebSite(siteOf({ 'INDEX.HTM': '' }))).toBe(true);
  expect(isWebSite(siteOf({ 'html.csv': '' }))).toBe(false);
});

test('a short entry is shown whole, and a long one is cut between characters', async () => {
  expect(await startOfEntry(siteOf({ 'a.csv': 'oak,木' }))).toBe('oak,木');
  expect(await startOfEntry(siteOf({ 'a.csv': '木'.repeat(7000) }))).toBe(`${'木'.repeat(6666)}…`);
});

test('the message names the file to open, or says that there is none', () => {
  expect(savedMessage('a.zip', siteOf({ 'a.csv': '' }))).toMatch(
    /^Saved a.zip \(1 file, .*open a.csv.$/,
  );
  expect(savedMessage('a.zip', siteOf({}))).toMatch(/0 files.*nothing to write/);
});
