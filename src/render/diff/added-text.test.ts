import { expect, test } from 'vitest';
import { allOf, rendererFor } from '../../testing/rendered.ts';
import { numberedLines } from '../../testing/test-repo.ts';

const OLD = '# Course\n\nFirst words.\n';
const DAY = '\n## Day 2\n\nNow **colour**.\n\nIt is bright.\n';
const footer = (host) => `\nSubscribe for more lessons at ${host}\n\nBuilt with care\n`;

test('appended text follows the message, and its diff is folded', async () => {
  const renderer = await rendererFor({ 'README.md': OLD }, { 'README.md': OLD + DAY });
  const { intro, changes } = await renderer.render();
  for (const html of [intro, await renderer.renderFixed()]) {
    expect(html).toMatch(/The message\..*<h3[^>]*>Day 2<.*<strong>colour/s);
    expect(html).not.toContain('First words');
  }
  expect(changes).toContain('Folded, because the text that it gains is shown above.');
  expect(await renderer.fragment('rows-0-0')).toContain('<ins');
  expect(await renderer.searchedText()).toBe(DAY.trimEnd());
});

test.each([
  ['a changed line above', OLD, OLD.replace('First', 'Early') + DAY, DAY],
  ['no final newline', OLD.trimEnd(), OLD + DAY, DAY],
  ['a placeholder', `${OLD}To be continued\n`, OLD + DAY, DAY],
  [
    'a footer that recurs',
    OLD + footer('a'),
    OLD + footer('b') + DAY + footer('a'),
    DAY + footer('a'),
  ],
  ['a link defined above', '[x]: #1\n', '[x]: #1\n\nSee [x].\n', '\nSee [x].\n\n[x]: #1'],
  ['text put in the middle', OLD, OLD.replace('\n', `\n${DAY}`), ''],
  ['a rewritten last line', OLD, OLD.replace('First', 'Last'), ''],
  ['another row of a table', '| a |\n| - |\n', '| a |\n| - |\n| 1 |\n', ''],
])('with %s', async (_, before, after, text) => {
  const renderer = await rendererFor({ 'notes.md': before }, { 'notes.md': after });
  expect(await renderer.searchedText()).toBe(text.trimEnd());
});

const grown = (...paths) => [
  Object.fromEntries(paths.map((path) => [path, `${path}\n`])),
  Object.fromEntries(paths.map((path, n) => [path, `${path}\n${DAY.repeat(n + 1)}`])),
];

test.each([
  [...grown('README.md', 'b.md'), 'README.md'],
  [...grown('a.md', 'b.md', 'CHANGELOG.md', 'LICENSE.md', 'node_modules/x/README.md'), 'b.md'],
  [{}, { 'README.md': OLD, 'a.js': '1' }, 'README.md'],
  [{}, { 'lesson.md': OLD }, 'lesson.md'],
  [{}, { 'post.md': OLD, 'app/README.md': DAY }, undefined],
])('chooses the file %#', async (before, after, path) => {
  const renderer = await rendererFor(before, after);
  expect((await renderer.changes.addedText())?.path).toBe(path);
});

test.each([{ steps: [{}] }, { isSolution: true }, { isTask: true }])(
  'with %j it tops the changes',
  async (more) => {
    const renderer = await rendererFor(...grown('README.md'), more);
    const { intro, changes } = await renderer.render();
    expect(intro + (await renderer.searchedText())).not.toContain('colour');
    expect(changes).toMatch(/<strong>colour.*class="file"/s);
  },
);

test('a step with a text of its own keeps the diff', async () => {
  const renderer = await rendererFor(...grown('README.md'), { proseSource: { path: 'guide.md' } });
  const { intro, changes } = await renderer.render();
  expect([intro.includes('colour'), changes.includes('<ins')]).toEqual([false, true]);
});

test('a very long text comes in parts', async () => {
  const renderer = await rendererFor({}, { 'README.md': numberedLines(5000, '- item') });
  const { intro } = await renderer.render();
  const rest = await renderer.fragment(allOf(intro, /data-key="(.*?)"/g)[0]);
  expect((intro + rest).match(/item \d+</g)).toHaveLength(5000);
});
