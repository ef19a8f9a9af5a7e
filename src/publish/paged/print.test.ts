import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { textOf } from '../../render/html.ts';
import { writePytch } from '../../testing/guides.ts';
import { outlineOf } from '../../testing/load.ts';
import { rendererFor } from '../../testing/rendered.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { printedPages } from './print.ts';
import { tutorialPublication } from './tutorial.ts';

async function chaptersOf(...messages) {
  const repo = new TestRepo();
  for (const message of messages) repo.commit(message, { 'a.txt': message });
  const { objects, outline } = await outlineOf(repo);
  const publication = await tutorialPublication({ objects, outline }, { title: 'T' }, new Job());
  return (await printedPages(publication, new Job())).slice(2);
}

test('the steps of a plain history follow on from each other', async () => {
  const chapters = await chaptersOf('Draw', 'Move', 'Score');
  expect(chapters.map((html) => html.includes('data-runs-on'))).toEqual([false, true, true]);
  expect(chapters.join()).not.toContain('class="chapter"');
});

test('a section is a chapter, and only its steps name a commit', async () => {
  const [chapter] = await chaptersOf('<s>Draw', 'Move', '</s>A "game"');
  expect(chapter).toContain('class="chapter" data-head="1 A &quot;game&quot;">');
  expect(chapter).toMatch(/<\/h2><\/article>/);
  expect(chapter.match(/class="byline"/g)).toHaveLength(2);
});

async function publicationOf(repo, options = {}) {
  const { objects, outline } = await outlineOf(repo, { to: '' });
  return tutorialPublication({ objects, outline }, { title: 'T', ...options }, new Job());
}

test('a guide’s book ends with its last chapter, unless the other changes are asked for', async () => {
  const repo = writePytch(new TestRepo());
  const last = async (options) => (await publicationOf(repo, options)).chapters.at(-1).title;
  expect(await last()).toMatch(/Credits$/);
  expect(await last({ withOtherChanges: true })).toBe('Other changes');
});

test('About holds the README, and neither repeats the title page nor misses a licence', async () => {
  const repo = new TestRepo();
  repo.commit('Draw\n\nA line.', { 'README.md': 'Welcome.\n', 'a.js': 'draw();\n' });
  expect((await publicationOf(repo, { author: ' ' })).author).toBe('Test');
  const { author, chapters } = await publicationOf(repo, { author: 'Class 6' });
  expect(author).toBe('Class 6');
  expect(textOf(chapters[0].html).trim()).toBe('AboutWelcome.');
});

test('an empty chapter of a book has its title, and nothing else', async () => {
  const chapters = [{ name: 'notes', title: 'notes', html: '', parts: [] }];
  const pages = await printedPages({ title: 'T', language: 'en', chapters }, new Job());
  expect(pages[2]).toMatch(/^<section [^>]*><h2 dir="auto">notes<\/h2><\/section>$/);
});

test.each([
  ['Words.', true],
  ['', false],
  ['\n', false],
])('a step whose text is %j says where it is from: %s', async (prose, isNamed) => {
  const proseSource = { tree: '', path: 'README.md' };
  const renderer = await rendererFor(
    {},
    { a: 'a' },
    { prose, proseSource, proseFiles: ['README.md'] },
  );
  for (const html of [(await renderer.render()).intro, await renderer.renderFixed()])
    expect(html.includes('text from README.md')).toBe(isNamed);
});

test('a part of a guide that is only text names no commit', async () => {
  const same = { before: EMPTY_TREE, after: EMPTY_TREE };
  const part = { id: 'credits', proseSource: { tree: EMPTY_TREE, path: 'tutorial.md' } };
  const htmlOf = async (more) => (await rendererFor({}, { a: 'a' }, more)).renderFixed();
  expect(await htmlOf({ ...part, ...same })).not.toContain('byline');
  expect(await htmlOf(part)).toContain('byline');
});
