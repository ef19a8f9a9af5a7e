import { expect, test } from 'vitest';
import { attributesIn } from '../../diff/attributes.ts';
import { outlineOf } from '../../testing/load.ts';
import { allOf, changesOf, rendererFor } from '../../testing/rendered.ts';
import { TestRepo } from '../../testing/test-repo.ts';

const filesNamed = (paths) => Object.fromEntries(paths.map((path) => [path, `${path}\n`]));

test('the files that teach come first, in the list and below it', async () => {
  const order = [
    'app.py',
    'src/history.js',
    'tests/a.py',
    'package.json',
    'README.md',
    'cat.png',
    '.gitignore',
    'LICENSE',
    'yarn.lock',
    'node_modules/a/a.js',
    'vendor/b.js',
  ];
  const renderer = await rendererFor({}, filesNamed(order));
  for (const html of [(await renderer.render()).changes, await renderer.renderFixed()]) {
    expect(allOf(html, /data-file="(.*?)"/g)).toEqual(order);
    expect(allOf(html, /data-path="(.*?)"/g)).toEqual(order);
    expect(allOf(html, /href="#(file.*?)"/g)).toEqual(allOf(html, /<section[^>]* id="(.*?)"/g));
  }
  expect((await renderer.changes.all()).map(({ path }) => path)).toEqual(order.toSorted());
});

test('in a numbered folder, the file that follows on comes before new ones', async () => {
  const folder = { commit: '', path: 'part2' };
  const html = await changesOf(
    { 'main.py': '1\n' },
    { 'ex.py': 'x\n', 'main.py': '2\n' },
    { folder },
  );
  expect(allOf(html, /data-path="(.*?)"/g)).toEqual(['main.py', 'ex.py']);
});

test('one file needs no list', async () => {
  expect(await changesOf({}, { a: 'a\n' })).not.toContain('file-list');
});

test.each([
  ['*.js linguist-generated', 'marks it as generated'],
  ['a.js -diff', 'turns its diff off'],
  ['*.js binary', 'turns its diff off'],
  ['* linguist-vendored=true', 'marks it as someone else’s code'],
])('%s folds the file', async (line, reason) => {
  const renderer = await rendererFor({ '.gitattributes': `${line}\r\n` }, { 'a.js': 'one\n' });
  const { changes } = await renderer.render();
  expect(changes).toContain(`Folded, because .gitattributes ${reason}.`);
  expect(changes).not.toContain('class="row"');
  expect(await renderer.fragment('rows-0-0')).toContain('<code>one</code>');
  expect(await renderer.renderFixed()).toContain(`left out here, because .gitattributes ${reason}`);
});

test('a lock file that is said not to be generated is shown', async () => {
  const html = await changesOf(
    { '.gitattributes': '*.lock -linguist-generated\n' },
    { 'a.lock': 'one\n' },
  );
  expect(html).toContain('<code>one</code>');
});

test('a file that the prose quotes is folded', async () => {
  const html = await changesOf({}, { a: 'one\n', b: 'two\n' }, { quotedFiles: ['a'] });
  expect(html).toContain('Folded, because the text above shows its changes.');
  expect(allOf(html, /<code>(.*?)</g)).toEqual(['two']);
});

test('attributes agree with git’s', async () => {
  const repo = new TestRepo();
  const paths = [
    'a.js',
    'top.c',
    'x/top.c',
    'x/a.js',
    'x/keep.js',
    'x/y/a.js',
    'gen/a/.b',
    'x/gen/a',
    'out/a',
    'my file',
    'd/1.c',
    'd/e/1.c',
    '{a,b}',
    'm.q',
    'A.JS',
  ];
  repo.commit('Start', {
    ...filesNamed(paths),
    '.gitattributes':
      '# a.js diff\n[attr]quiet -diff\n*.js -diff\n/top.c -diff\ngen/** -diff\nout/ -diff\n"my file" -diff\nd/[0-9].c binary\n{a,b} -diff\n*.q quiet\n',
    'x/.gitattributes': 'keep.js diff\ny/*.js !diff\n',
  });
  const { objects, outline } = await outlineOf(repo);
  repo.git('read-tree', 'main');
  const attributesOf = attributesIn(objects, outline.steps[0].after);
  for (const path of paths) {
    const state = repo.git('check-attr', '--cached', 'diff', path).split(': ').at(-1);
    expect([path, (await attributesOf(path)).diff]).toEqual([
      path,
      { set: true, unset: false }[state],
    ]);
  }
});
