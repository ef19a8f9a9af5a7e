import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { say } from '../messages/messages.ts';
import { gatherFiles } from './gather-files.ts';
import { StepFiles } from './page/step-files.ts';

const LARGE = 'x;'.repeat(100_000);

async function gathered(texts, page = 'index.html') {
  const tree = Object.keys(texts).map((path) => ({ path, kind: 'file', id: path }));
  const files = await gatherFiles(page, tree, async ({ id }) => ({
    bytes: utf8(texts[id]),
    encoding: 'UTF-8',
  }));
  return new StepFiles({ files, address: page });
}

test('of packages, a page gets the files that it names', async () => {
  const files = await gathered({
    'index.html': '<script type=module src="node_modules/oak/index.js"></script>',
    'node_modules/oak/index.js': 'import "./leaf.js"',
    'node_modules/oak/leaf.js': '',
    'node_modules/elm/index.js': '',
  });
  expect(files.has('node_modules/oak/leaf.js')).toBe(true);
  expect(files.has('node_modules/elm/index.js')).toBe(false);
  expect(say(files.whyUnusable('node_modules/elm/index.js'))).toContain('nothing names it');
});

test('a large script is left out only when no file names it', async () => {
  const files = await gathered({
    'index.html': '<script src="oak.min.js"></script><script>load("level" + 1)</script>',
    'level1.js': 'require(["elm"])',
    'oak.min.js': LARGE,
    'oak.js': LARGE,
    'elm.js': LARGE,
    'song.ogg': LARGE,
  });
  expect(['oak.min.js', 'elm.js', 'song.ogg'].filter((path) => !files.has(path))).toEqual([]);
  expect(say(files.whyUnusable('oak.js'))).toContain('a large script that nothing names');
});

test('when not all fit, those that are named come first, and the rest are explained', async () => {
  const pictures = Array.from({ length: 1100 }, (_, index) => [`${index}.png`, '']);
  const files = await gathered({ ...Object.fromEntries(pictures), 'index.html': '1099.png' });
  expect(files.has('1099.png')).toBe(true);
  expect(say(files.whyUnusable('1098.png'))).toContain('1,000 files');
});

test('a file is read again only if it may have changed', async () => {
  const tree = [
    { path: 'main.py', kind: 'file', id: 'typed' },
    { path: 'words.txt', kind: 'file', id: 'a'.repeat(40) },
  ];
  const asked = [];
  const read = async ({ path }) => ({ bytes: utf8(String(asked.push(path))), encoding: 'UTF-8' });
  await gatherFiles('main.py', tree, read);
  const second = await gatherFiles('main.py', tree, read);
  expect(asked).toEqual(['main.py', 'words.txt', 'main.py']);
  expect(second).toEqual([
    ['main.py', utf8('3')],
    ['words.txt', utf8('2')],
  ]);
});
