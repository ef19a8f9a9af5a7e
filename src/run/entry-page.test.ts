import { expect, test } from 'vitest';
import { outlineOf } from '../testing/load.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { findEntryPage } from './entry-page.ts';

test.each([
  [['about.html', 'index.html'], 'index.html'],
  [['about.html', 'page.html', 'docs/index.html'], 'page.html'],
  [['public/index.html'], 'public/index.html'],
  [['tests/a.html', 'templates/index.html', 'main.c'], null],
])('the entry page of %j is %j', async (paths, entryPage) => {
  const repo = new TestRepo();
  repo.commit('Files', Object.fromEntries(paths.map((path) => [path, ''])));
  const { objects, outline } = await outlineOf(repo);
  expect(await findEntryPage(objects, outline.steps[0].after)).toBe(entryPage);
});
