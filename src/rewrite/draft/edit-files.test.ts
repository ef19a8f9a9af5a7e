import { expect, test } from 'vitest';
import { utf8 } from '../../base/bytes.ts';
import { editorOf } from '../../testing/editor.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { leaves } from './draft.ts';
import { operateOnFiles } from './edit-files.ts';
import { cleanPath } from './file-path.ts';
import { dropEverywhere } from './sweep.ts';

async function change(editor, title, operation) {
  const { draft } = await operateOnFiles(editor, { key: editor.key(title), ...operation });
  await editor.set(draft);
}

const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  [' css\\style.css ', 'css/style.css'],
  ['/./a//b.js', 'a/b.js'],
  ['cafe\u0301.py', 'café.py'],
  ['.gitignore', '.gitignore'],
])('%j is the path %j', (typed, path) => {
  expect(cleanPath(typed)).toBe(path);
});

test.each([
  ['css/', 'needs a name'],
  ['../a', 'cannot lead out'],
  ['a/.GIT/config', 'keeps the name'],
  ['what?.py', '“?”'],
  ['a\u202e.py', 'invisible'],
])('%j is refused', (typed, cause) => {
  expect(() => cleanPath(typed)).toThrow(cause);
});

test('files are made, renamed and deleted in a step, and the later ones follow', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', { 'a.js': 'one\ntwo\nthree\n', 'old.txt': 'x', 'lib/b.js': 'b\n' });
  repo.commit('Two\n', { 'a.js': 'one\ntwo\nthree\nfour\n' });
  const editor = await editorOf(repo);
  const add = (path, replaces) =>
    change(editor, 'One', { kind: 'add-files', files: [{ path, content: utf8('new') }], replaces });
  await expect(add('A.js')).rejects.toThrow('already a file “a.js”');
  await expect(add('a.js/c')).rejects.toThrow('already a file “a.js”');
  await expect(add('lib', true)).rejects.toThrow('already a folder “lib”');
  await add('lib/b.js', true);
  await add('css/c.css');
  await change(editor, 'One', { kind: 'rename-file', path: 'a.js', to: 'js/main.js' });
  await change(editor, 'One', { kind: 'delete-file', path: 'old.txt' });
  await editor.save();
  expect(repo.git('ls-tree', '-r', '--name-only', 'saved').split('\n')).toEqual([
    'css/c.css',
    'js/main.js',
    'lib/b.js',
  ]);
  expect(repo.git('show', 'saved:js/main.js', 'saved:lib/b.js')).toBe('one\ntwo\nthree\nfour\nnew');
});

test('text that waited while the file changed is merged with the change', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', { 'a.txt': 'a\nb\nc\n' });
  repo.commit('Two\n', { 'b.txt': '' });
  const editor = await editorOf(repo);
  const baseBlob = repo.git('rev-parse', 'main:a.txt');
  await change(editor, 'One', { kind: 'write', files: [{ path: 'a.txt', text: 'A\nb\nc\n' }] });
  await change(editor, 'Two', {
    kind: 'write',
    files: [{ path: 'a.txt', text: 'a\nb\nC\n', baseBlob }],
  });
  expect(await editor.text('Two', 'a.txt')).toBe('A\nb\nC\n');
});

test('a file that is saved as UTF-8 stays so in the later steps', async () => {
  const repo = new TestRepo();
  const head = '# coding: latin-1\r\n# café\r\n';
  repo.commit('One\n', { 'a.py': latin1(`${head}a\r\nb\r\n`) });
  repo.commit('Two\n', { 'a.py': latin1(`${head}a\r\nb\r\nnée\r\n`) });
  const editor = await editorOf(repo);
  const write = {
    kind: 'write',
    files: [{ path: 'a.py', text: '# coding: latin-1\n# café\n→\nb\n' }],
  };
  await expect(change(editor, 'One', write)).rejects.toMatchObject({ code: 'cannot-encode' });
  await change(editor, 'One', { ...write, asUtf8: true });
  expect(latin1(await editor.text('Two', 'a.py')).toString()).toBe(
    '# coding: utf-8\r\n# café\r\n→\r\nb\r\nnée\r\n',
  );
});

test('a folder is dropped from every step, with the steps that did nothing else', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', { 'a.js': '1', 'dist/a.js': '1', 'distant.js': '' });
  repo.commit('Build\n', { 'dist/a.js': '2', 'dist/b/c.js': '2' });
  repo.commit('Explain\n\nWhy.\n', { 'dist/a.js': '3' });
  repo.commit('Two\n', { 'a.js': '2', 'dist/a.js': '4' });
  const editor = await editorOf(repo);
  await expect(dropEverywhere(editor, 'nothing')).rejects.toThrow('No step changes');
  await editor.set((await dropEverywhere(editor, 'dist/')).draft);
  expect(leaves(editor.draft.steps).map(({ title }) => title)).toEqual(['One', 'Explain', 'Two']);
  await editor.save();
  expect(repo.git('log', '--format=%s', 'saved', '--', 'dist')).toBe('');
  expect(repo.git('diff', '--name-only', 'main', 'saved')).toBe('dist/a.js\ndist/b/c.js');
});

test('renaming or deleting a file tells of the files that still name it', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', {
    'index.html': '<link href="css/style.css"><script src="my-app.js"></script>\n',
    'css/style.css': '',
    'app.js': '',
    'main.py': 'from tools import add\n',
    'tools.py': '',
  });
  const editor = await editorOf(repo);
  const remarkOn = async (kind, path) =>
    allSaid(
      (await operateOnFiles(editor, { kind, key: editor.key('One'), path, to: 'new' })).remark,
    );
  expect(await remarkOn('rename-file', 'css/style.css')).toMatch('still named in index.html.');
  expect(await remarkOn('delete-file', 'tools.py')).toMatch('still named in main.py.');
  expect(await remarkOn('rename-file', 'app.js')).toBeUndefined();
});
