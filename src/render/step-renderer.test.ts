import { expect, test } from 'vitest';
import { numberSteps } from '../outline/outline.ts';
import { searchSteps } from '../outline/search.ts';
import { outlineOf } from '../testing/load.ts';
import { changesOf, rendererFor } from '../testing/rendered.ts';
import { numberedLines, TestRepo } from '../testing/test-repo.ts';
import { StepRenderer } from './step-renderer.ts';
import { fillTemplate } from './tutorial.ts';

async function withFragments(renderer, html) {
  const pieces = [html];
  for (const piece of pieces) {
    for (const [, key] of piece.matchAll(/data-key="([^"]+)"/g))
      pieces.push(await renderer.fragment(key));
  }
  return pieces;
}
const link = (content) => ({ mode: '120000', content });
const submodule = (digit) => ({ mode: '160000', id: digit.repeat(40) });

test.each([
  ['Line endings changed: CRLF to LF.', 'a\r\nb\r\n', 'a\nb\n'],
  ['Encoding changed: UTF-16LE to UTF-8.', Buffer.from('\ufeffé\n', 'utf16le'), 'é\n'],
  ['Made executable', 'a\n', { mode: '100755', content: 'a\n' }],
  ['Symbolic link to b (before: a).', link('a'), link('b')],
  ['Submodule at commit 2222222 (before: 1111111).', submodule('1'), submodule('2')],
  ['Binary file, 3 bytes (before: 1 byte).', Buffer.alloc(1), Buffer.alloc(3)],
])('says %j, with no rows', async (note, before, after) => {
  const html = await changesOf({ file: before }, { file: after });
  expect(html).toContain(note);
  expect(html).not.toContain('class="row"');
});

test('shows a rename, and a picture before and after', async () => {
  const html = await changesOf(
    { old: 'same\n', 'a.png': Buffer.of(0, 1) },
    { old: null, fresh: 'same\n', 'a.png': Buffer.of(0, 2) },
  );
  expect(html).toContain('old → fresh');
  expect(html.match(/base64,\w+/g)).toEqual(['base64,AAE', 'base64,AAI']);
});

test('shows context, gaps and the changed word', async () => {
  const text = numberedLines(40, 'a & b');
  const html = await changesOf({ file: text }, { file: text.replace('b 20', 'b <x>') });
  expect(html.match(/data-gap="[^"]*"/g)).toEqual(['data-gap="1 1 16"', 'data-gap="24 24 17"']);
  expect(html).toContain(
    '<ins class="row" data-new="20"><code>a &amp; b <mark>&lt;x&gt;</mark></code></ins>',
  );
});

test.each([
  ['package-lock.json', '{}\n', 'a lock file'],
  ['app.js', 'x=1;'.repeat(50_000), 'a minified file'],
  ['big.txt', numberedLines(2001), 'a very large change'],
])('folds %s', async (path, content, reason) => {
  const html = await changesOf({}, { [path]: content });
  expect(html).toContain(`Folded, because this is ${reason}`);
  expect(html).not.toContain('class="row"');
});

test('a very long message comes in parts, with no line lost', async () => {
  const repo = new TestRepo();
  repo.commit(`Title\n\n${numberedLines(9000, '- item')}`);
  const { objects, outline } = await outlineOf(repo);
  const renderer = new StepRenderer(objects, numberSteps(outline.steps)[0]);
  const pieces = await withFragments(renderer, (await renderer.render()).intro);
  expect([pieces.length, pieces.join('').match(/<li>item \d+</g).length]).toEqual([3, 9000]);
});

test('does not fold 2,000 lines', async () => {
  expect((await changesOf({}, { 'big.txt': numberedLines(2000) })).match(/<ins/g)).toHaveLength(
    2000,
  );
});

test('following the folds reaches every line of every file', async () => {
  const many = Object.fromEntries(Array.from({ length: 130 }, (_, n) => [`file${n}`, `${n}\n`]));
  const renderer = await rendererFor({}, { ...many, 'z.txt': numberedLines(4500) });
  const pieces = await withFragments(renderer, (await renderer.render()).changes);
  expect(pieces.map((piece) => piece.match(/<ins/g).length)).toEqual([100, 30, 2000, 2000, 500]);
});

test('a tree that names itself into millions of files is refused', async () => {
  const repo = new TestRepo();
  let tree = repo.rawTree([['100644', 'leaf', repo.write('blob', '')]]);
  for (let level = 0; level < 8; level++)
    tree = repo.rawTree([...'abcdefghij'].map((name) => ['40000', name, tree]));
  repo.commit('Bomb', {}, { tree });
  const { objects, outline } = await outlineOf(repo);
  await expect(new StepRenderer(objects, numberSteps(outline.steps)[0]).render()).rejects.toThrow(
    '200,000 files',
  );
});

test('search needs every word, ignores accents, and puts titles first', () => {
  const entries = [
    { number: '1', title: 'Start', prose: 'A café menu.', paths: [] },
    { number: '2', title: 'Cafe menu', prose: '', paths: [] },
    { number: '3', title: 'Menu', prose: '', paths: ['src/cafe.js'] },
    { number: '4', title: 'Cafe', prose: '', paths: [] },
  ];
  expect(searchSteps(entries, 'CAFE menu').map(({ number, excerpt }) => [number, excerpt])).toEqual(
    [
      ['2', ''],
      ['1', 'A café menu.'],
      ['3', 'src/cafe.js'],
    ],
  );
});

test('a link template takes the id, and no script', () => {
  expect(fillTemplate('../{path}/{short}?{commit}', 'abcdef0123')).toBe(
    '../ab/cdef0123/abcdef0?abcdef0123',
  );
  expect(fillTemplate(' java\tscript:alert(1)', 'abc')).toBeNull();
});
