import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFileIn } from '../../testing/loose-objects.ts';
import { scratch } from '../../testing/test-repo.ts';
import { filesBelow } from '../list-files.ts';
import { LIST_FILE } from './own-files.ts';
import { writeFolder, writeOneFile } from './write-folder.ts';

const build = (out, texts) =>
  writeFolder(out, async (files) => {
    for (const [path, text] of Object.entries(texts)) await files.add(path, text);
  });

const contents = (folder) =>
  Object.fromEntries(
    filesBelow(folder)
      .filter((path) => path !== LIST_FILE)
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );

test('removes its own stale files and folders, and no others', async () => {
  const out = scratch();
  writeFileIn(out, 'CNAME', 'mine');
  await build(out, {
    'a.html': '1',
    'old/x': '1',
    'site/a': '1',
    'site/b': '1',
    edited: '1',
    shape: '1',
  });
  writeFileIn(out, 'site/mine', 'mine');
  writeFileIn(out, 'edited', 'mine');
  await writeOneFile(join(out, 'book.epub'), new Blob(['book']));
  await build(out, { 'a.html': '2', 'site/a': '2', 'shape/x': '2' });
  expect(contents(out)).toEqual({
    'a.html': '2',
    'site/a': '2',
    'shape/x': '2',
    'book.epub': 'book',
    CNAME: 'mine',
    'site/mine': 'mine',
    edited: 'mine',
  });
  expect(existsSync(join(out, 'old'))).toBe(false);
  await expect(writeOneFile(`${out}/.`, new Blob([]))).rejects.toThrow('is a folder');
});

test('replaces nothing that is someone else’s, and writes through no link', async () => {
  const elsewhere = scratch();
  writeFileIn(elsewhere, 'a', '1');
  const obstacles = {
    'index.html': (out) => writeFileIn(out, 'index.html', 'mine'),
    site: (out) => symlinkSync(elsewhere, join(out, 'site')),
    'site/a': (out) => mkdirSync(join(out, 'site/a'), { recursive: true }),
    top: (out) => symlinkSync(join(elsewhere, 'absent'), join(out, 'top')),
  };
  for (const [name, put] of Object.entries(obstacles)) {
    const out = scratch();
    await build(out, { first: '1' });
    put(out);
    const before = contents(out);
    await expect(build(out, { 'index.html': '2', 'site/a': '2', top: '2' })).rejects.toThrow(
      `: ${name}.`,
    );
    expect(contents(out)).toEqual(before);
  }
  expect(contents(elsewhere)).toEqual({ a: '1' });
});

test('a file of the user’s that is the same stays theirs', async () => {
  const out = scratch();
  writeFileIn(out, 'style.css', 'same');
  await build(out, { 'style.css': 'same', a: '1' });
  await build(out, { a: '2' });
  expect(contents(out)).toEqual({ 'style.css': 'same', a: '2' });
});

test('a build that git has checked out with CRLF is still its own', async () => {
  const out = scratch();
  await build(out, { a: 'é\n1\n', b: '1\r\n' });
  writeFileIn(out, 'a', 'é\r\n1\r\n');
  await build(out, { a: '2' });
  expect(contents(out)).toEqual({ a: '2' });
});

test('a failed build leaves the last one whole, or nothing', async () => {
  const parent = scratch();
  const out = join(parent, 'deep/site');
  const failing = () =>
    writeFolder(out, async (files) => {
      await files.add('a', '2');
      throw new Error('on purpose');
    });
  await expect(failing()).rejects.toThrow('on purpose');
  expect(readdirSync(parent)).toEqual([]);
  await build(out, { a: '1' });
  await expect(failing()).rejects.toThrow('on purpose');
  expect(contents(out)).toEqual({ a: '1' });

  writeFileSync(join(out, LIST_FILE), '{');
  await expect(build(out, { a: '2' })).rejects.toThrow('is damaged');
});

test('writes nothing among git’s own files', async () => {
  const clone = scratch();
  await expect(build(join(clone, '.git/refs/heads'), { a: '1' })).rejects.toThrow(/git’s own/);
  expect(readdirSync(clone)).toEqual([]);
});
