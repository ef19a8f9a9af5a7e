import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { fileAt, withTexts } from './exercise.ts';
import { editOf, freePath, plainName, refuseLargeFile, withOwnFile } from './own-files.ts';

const step = withTexts({ files: [] }, { 'index.html': '', 'css/style.css': '' });

test.each([
  [' notes.txt ', 'notes.txt'],
  ['css\\mine.css', 'css/mine.css'],
  ['猫.png', '猫.png'],
])('“%s” is a name for a new file', (typed, path) => {
  expect(freePath(typed, step)).toBe(path);
});

test.each([
  ...['', 'a/', '/a', '../a', '.git/config', 'a b', 'a:b', 'a.', '__proto__'].map((path) => [
    path,
    'cannot be the name',
  ]),
  ...['INDEX.html', 'css', 'index.html/a'].map((path) => [path, 'already a file']),
  ['my-answer-2.txt', 'kept for your answers'],
])('“%s” is refused', (typed, reason) => {
  expect(() => freePath(typed, step)).toThrow(reason);
});

test('a camera’s name for a picture is made plain', () => {
  expect(plainName('My cat (2).JPG')).toBe('My-cat-2.JPG');
});

test('a picture, or text that is not UTF-8, comes back byte for byte', async () => {
  for (const bytes of [Uint8Array.of(137, 80, 78, 71, 0, 13, 10, 255), Uint8Array.of(99, 233)]) {
    const files = withTexts(step, withOwnFile({}, 'mine', editOf(bytes)));
    expect((await files.read(fileAt(files, 'mine'))).bytes).toEqual(bytes);
  }
});

test('text as Notepad saves it can be edited', () => {
  expect(editOf(utf8('\ufeffa\r\nb\r\n'))).toBe('a\nb\n');
});

test('a file that is too large, or one too many, is refused', () => {
  expect(() => refuseLargeFile('film.mp4', 2e6)).toThrow('1 MB');
  const large = editOf(new Uint8Array(1e6));
  expect(() => withOwnFile({ a: large, b: large, c: large }, 'd', large)).toThrow('3 MB');
});
