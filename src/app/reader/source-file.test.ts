import { expect, test } from 'vitest';
import { sourceFileHtml } from './source-file.ts';

const shown = (path, kind, lines) =>
  sourceFileHtml(
    { path, kind, id: 'abcdef0123' },
    {
      lines: async () => lines,
      read: async () => ({ bytes: new Uint8Array(2048), encoding: 'UTF-8' }),
    },
  );

test.each([
  ['<a>.js', 'file', ['one'], /&lt;a&gt;\.js<\/span>.*>Copy<.*<code>one<\/code>/],
  ['a.bin', 'file', null, /Binary file, 2\.0 KB\./],
  ['a.png', 'file', null, /<img src="data:image\/png[^>]*><\/div><\/section>/],
  ['a.svg', 'file', ['svg'], /<img .*<code>svg<\/code>/],
  ['link', 'symlink', ['a.js'], /Symbolic link to:.*<code>a\.js<\/code>/],
  ['lib', 'submodule', null, /Submodule at commit abcdef0\./],
  ['empty', 'file', [], /This file is empty\./],
])('Source shows %s', async (path, kind, lines, expected) => {
  expect(await shown(path, kind, lines)).toMatch(expected);
});
