import { expect, test } from 'vitest';
import { chooseTarget } from './choose-target.ts';
import { findTargets } from './find-targets.ts';

const LIBRARY = 'def add(a, b):\n    return a + b\n';
const GUARDED = `${LIBRARY}if __name__ == "__main__":\n    main()\n`;
const WITH_ARGUMENT = `${GUARDED}    open(sys.argv[1])\n`;
const TESTS = 'from sums import add\ndef test_add():\n    assert add(1, 2) == 3\n';

async function chosen(files, changed) {
  const tree = { paths: Object.keys(files), text: async (path) => files[path] };
  return (await chooseTarget(await findTargets(tree), changed, tree))?.path;
}

test.each([
  ['the program that changed', { 'a.py': 'print(1)', 'b.py': 'print(2)' }, ['b.py'], 'b.py'],
  ['the first of two', { 'a.py': 'print(1)', 'b.py': 'print(2)' }, ['b.py', 'a.py'], 'b.py'],
  [
    'main.py rather than game.py, when both changed',
    { 'game.py': LIBRARY, 'main.py': 'import game' },
    ['game.py', 'main.py'],
    'main.py',
  ],
  [
    'a program that is all inside a try',
    { 'main.py': 'print(1)', 'b.py': 'try:\n    print(2)\nexcept:\n    pass' },
    ['b.py'],
    'b.py',
  ],
  [
    'main.py, for a change to its module',
    { 'main.py': 'import sums', 'sums.py': GUARDED },
    ['sums.py'],
    'main.py',
  ],
  [
    'the program that uses a module',
    { 'quiz.py': 'import sums\nprint(1)', 'sums.py': LIBRARY },
    ['sums.py'],
    'quiz.py',
  ],
  [
    'the tests of a module that nothing else uses',
    { 'sums.py': LIBRARY, 'test_sums.py': TESTS },
    ['sums.py'],
    'test_sums.py',
  ],
  [
    'tests rather than a module, when no code changed',
    { 'sums.py': LIBRARY, 'test_sums.py': TESTS },
    ['README.md'],
    'test_sums.py',
  ],
  [
    'a program that does something, when no code changed',
    { 'config.py': 'A = 1', 'quiz.py': 'print(1)' },
    ['README.md'],
    'quiz.py',
  ],
  [
    'the program that the tests are about',
    { 'draw.py': GUARDED, 'sums.py': GUARDED, 'test_sums.py': TESTS },
    ['draw.py', 'sums.py', 'test_sums.py'],
    'sums.py',
  ],
  [
    'the tests of a program that needs arguments',
    { 'sums.py': WITH_ARGUMENT, 'test_sums.py': TESTS },
    ['sums.py', 'test_sums.py'],
    'test_sums.py',
  ],
  [
    'a program that needs no arguments',
    { 'a.py': WITH_ARGUMENT, 'b.py': GUARDED },
    ['a.py', 'b.py'],
    'b.py',
  ],
  [
    'the application, for a change deep in its package',
    {
      'site.py': '@app.route("/")\ndef home(): pass',
      'web/__init__.py': '',
      'web/forms.py': LIBRARY,
    },
    ['web/forms.py'],
    'site.py',
  ],
  [
    'the tests, when only they changed',
    { 'main.py': 'import sums', 'sums.py': LIBRARY, 'test_sums.py': TESTS },
    ['README.md', 'test_sums.py'],
    'test_sums.py',
  ],
  [
    'the tests rather than a page, when only they changed',
    { 'index.html': '', 'a.test.js': 'test("a", () => {});' },
    ['a.test.js', 'package.json'],
    'a.test.js',
  ],
  [
    'the page, when its styles changed with the tests',
    { 'index.html': '', 'a.css': '', 'a.test.js': 'test("a", () => {});' },
    ['a.test.js', 'a.css'],
    'index.html',
  ],
  ['a package’s __main__.py', { 'p/__init__.py': '', 'p/__main__.py': '' }, [], 'p/__main__.py'],
])('it starts with %s', async (_, files, changed, expected) => {
  expect(await chosen(files, changed)).toBe(expected);
});
