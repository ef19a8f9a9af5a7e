import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { folderOf } from './given-files.ts';
import { readPlainFiles } from './plain-files.ts';

function read(files, options = {}) {
  const given = Object.entries(files).map(([path, text]) => ({
    path: `[my] game (1)/${path}`,
    file: new Blob([text]),
  }));
  return readPlainFiles({ folder: folderOf(given), name: '', ...options });
}
const empty = (paths) => Object.fromEntries(paths.split(/\s+/).map((path) => [path, '']));

test('what stays in is what git would add', async () => {
  const files = {
    '.gitignore':
      '# notes\nsecrets.json\n*.log\n!keep.log\nbuild/\n/top.txt\nprivate/\ndoc/*.pdf\n\\#x\n',
    'a/.gitignore': '!build/\n!b.log\n/own.txt\ntmp/ \nx/y\n**/deep\n\\!z\n',
    'all/.gitignore': '*\n!*.py\n',
    'private/.gitignore': '!*\n',
    ...empty(`secrets.json a/secrets.json a.log keep.log a/b.log b.log build/x a/build/x a/build/c.log top.txt
      a/top.txt own.txt a/own.txt a/b/own.txt a/b/tmp/x tmp/x a/x/y a/b/x/y a/deep a/b/c/deep deep private/x
      doc/a.pdf doc/b/a.pdf all/a.py all/a.txt all/b/a.py #x a/!z notes`),
  };
  const work = scratch();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(work, path)), { recursive: true });
    writeFileSync(join(work, path), text);
  }
  const repo = new TestRepo();
  const listing = ['ls-files', '--others', '--exclude-standard'];
  const added = repo.git('-C', work, `--git-dir=${repo.path}`, `--work-tree=${work}`, ...listing);
  const plain = await read(files);
  expect([...plain.files.keys()].sort()).toEqual(added.split('\n').sort());
  expect(plain.leftOut).toEqual(expect.arrayContaining(['secrets.json', 'build/', 'a/own.txt']));
});

test.each([
  ['CRLF', 'a.log\r\nrésumé.txt\r\n'],
  ['a BOM', '\ufeffrésumé.txt'],
  ['UTF-16, as PowerShell writes it', Buffer.from('\ufeffrésumé.txt\r\n', 'utf16le')],
])('a .gitignore with %s is read, and matches a Mac’s spelling', async (_, rules) => {
  const { files } = await read({ '.gitignore': rules, ['résumé.txt'.normalize('NFD')]: '' });
  expect([...files.keys()]).toEqual(['.gitignore']);
});

test('files of secrets stay out with no .gitignore, but their examples stay in', async () => {
  const secrets = '.env .env.production .env.test.local .envrc prod.env';
  const kept = '.env.example .env.local.sample .env-template example.env envy.py';
  const { files, leftOut } = await read(empty(`${secrets} ${kept}`));
  expect([[...files.keys()], leftOut]).toEqual([kept.split(' '), secrets.split(' ')]);
});

test('git’s own archive holds only what was committed, so nothing in it is ignored', async () => {
  const { files } = await read({ '.gitignore': '*.js', 'a.js': '' }, { isArchive: true });
  expect(files.has('a.js')).toBe(true);
});

test('a folder that ignores everything says so', async () => {
  await expect(read({ '.gitignore': '*', 'a.js': '' })).rejects.toThrow('.gitignore');
});
