import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { blockPaths } from '../../exercise/block-edits.ts';
import { blockName } from '../../render/blocks/block.ts';
import { lessonBlocks } from '../../render/blocks/lesson-blocks.ts';
import { readStatements } from '../../syntax/statements.ts';
import { programFor, textForHome } from './program.ts';
import { reteller } from './retell.ts';
import { blockRun } from './targets.ts';

const folder = mkdtempSync(join(tmpdir(), 'blocks-'));
afterAll(() => rmSync(folder, { recursive: true }));

const fenced = (name, ...codes) =>
  codes.map((code) => `\`\`\`${name}\n${code}\n\`\`\`\n`).join('\n');
const blocksOf = (prose, path = 'notes/a.md') =>
  lessonBlocks({ prose, proseSource: { path }, before: 'a', after: 'a', steps: [] });

/** What the learner sees of the last block, by real python3 or node. */
async function outputOf(prose, path) {
  const blocks = await blocksOf(prose, path);
  const index = blocks.length - 1;
  const program = await programFor(blocks, index, readStatements);
  const name = blockName(blocks, index);
  writeFileSync(join(folder, name), program.lines.map(({ text }) => text).join('\n'));
  const command = name.endsWith('.py') ? 'python3' : 'node';
  const { stdout, stderr } = spawnSync(command, [name], { cwd: folder, encoding: 'utf8' });
  const retell = reteller(program, name, true);
  const events = stdout.split(/(?<=\s)/).flatMap((text) => retell({ kind: 'output', text }));
  return events.map(({ text }) => text).join('') + stderr;
}

describe('a block is offered', () => {
  test.each([
    [fenced('python3', 'print(1)'), 'print(1)'],
    [fenced('js', 'let a = 1'), 'let a = 1'],
    [fenced('html', '<b>A</b>'), '<b>A</b>'],
    [fenced('', 'import os'), 'import os'],
    ['Text\n\n    print(1)\n', 'print(1)'],
    ['- A\n\n  ```py\n    a = 1\n  ```', 'a = 1'],
    [
      fenced('', '>>> for a in b:\n...     a\n...\n  1\n>>> c = [\n1]\n>>>'),
      'for a in b:\n    a\nc = [\n1]',
    ],
    [fenced('py', '%matplotlib inline\n!ls\n%timeit f()'), '# %matplotlib inline\n# !ls\nf()'],
  ])('for %j', async (prose, code) => {
    expect(await blocksOf(prose)).toMatchObject([{ code }]);
  });

  test.each([
    fenced('py', 'if a:\n    # YES\nelse:\n    # NO'),
    fenced('py', '[1, 2]'),
    fenced('py', 'return f(a)'),
    fenced('py', '%%bash\nls -l'),
    fenced('', 'Point(x=1)'),
    fenced('text', 'print(1)'),
    fenced('js', 'f(<A />)'),
    fenced('html', '<p>{{ name }}</p>'),
  ])('but not for %j', async (prose) => {
    expect(await blocksOf(prose)).toEqual([]);
  });
});

test.each([
  [['a = 1\nprint("above")', 'exit()', 'a = a + 1', 'a += 1\nprint(a)'], '3\n'],
  [['a = [1]', 'b = a\nb.append(2)', 'print(a)'], '[1, 2]\n'],
  [['def f():\n\treturn g()', 'def g():\n    return """a\nb"""', 'print(f())'], 'a\nb\n'],
  [['import nowhere\nx = nowhere.x', 'for x in [1]:\n    print([x for x in [x]])'], '[1]\n'],
  [
    ['from math import *', 'a = [4]\na.nothing()\na[0] = int(input())', 'print(sqrt(a[0]))'],
    '2.0\n',
  ],
  [['f = open("a.txt", "w")\nf.write("hi")\nf.close()', 'print(open("a.txt").read())'], 'hi\n'],
  [['import random\nrandom.seed(1)', 'print(random.randint(1, 1000))'], '138\n'],
  [['k = input()', 'd = {}\nfor k in "a":\n    d[k] = k\nprint(d)'], "{'a': 'a'}\n"],
  [['n = 0\ndef up():\n    global n\n    n += 1', 'up()', 'print(n)'], '1\n'],
  [['>>> a = "x"\n>>> a', '>>> a, 1  # both\n>>> None\n>>> a'], "('x', 1)\n'x'\n"],
  [
    ['>>> 1\n>>> [][0]\nIndexError\n>>> 2'],
    '1\nIndexError: list index out of range (block-1.py, line 2)\n2\n',
  ],
])('Python’s %j prints %j', async (codes, output) => {
  expect(await outputOf(fenced('python', ...codes))).toBe(output);
});

test('a notebook’s cell shows its last value', async () => {
  expect(await outputOf(fenced('python', 'a = 2', '1\na'), 'a.ipynb')).toBe('2\n');
  expect(await outputOf(fenced('python', 'a = 2', 'a;'), 'a.ipynb')).toBe('');
});

test('scripts may declare a name again', async () => {
  const codes = [
    'const a = [1]\nclass B { static c = a }\nconsole.log("above")',
    'const a = [2]\nfunction f() { return B.c }\na.push(3)',
    'const B = 4\nconsole.log(f(), a, B)',
  ];
  expect(await outputOf(fenced('js', ...codes))).toBe('[ 1 ] [ 2, 3 ] 4\n');
});

test('an error names the block that it is in, and that block’s line', async () => {
  const blocks = await blocksOf(fenced('py', 'a = 1\ndef f():\n    1 / 0', '>>> 1\n>>> f()'));
  const program = await programFor(blocks, 1, readStatements);
  const lineOf = (code) => program.lines.findIndex(({ text }) => text.includes(code)) + 1;
  const frame = (line, code) => `  File "notes/block-2.py", line ${line}, in x\n    ${code}`;
  const trace = `${frame(lineOf('((f()'), '_show((f()))')}\n${frame(lineOf('1 / 0'), '1 / 0')}`;
  const error = { kind: 'error', path: 'notes/block-2.py', line: lineOf('1 / 0'), trace };
  expect(reteller(program, 'block-2.py', false)(error)).toEqual([
    {
      kind: 'error',
      path: 'block-1.py',
      line: 3,
      trace:
        '  File "block-2.py", line 2, in x\n    f()\n  File "block-1.py", line 3, in x\n    1 / 0',
    },
  ]);
});

test.each([
  [fenced('py', 'print(1)'), 'block-1.py'],
  [fenced('js', 'console.log(1)'), 'block-1.js'],
  [fenced('js', 'document.title = 1'), 'block-1.html'],
])('%j runs as %s', async (prose, path) => {
  const blocks = await blocksOf(prose);
  const program = await programFor(blocks, 0, readStatements);
  expect(blockRun(blocks, 0, program).target.path).toBe(path);
});

test('an edit stays with its block when that is moved or mended', async () => {
  const [a, b] = blockPaths(await blocksOf(fenced('py', 'a = 1', 'b = 1')), {});
  const edits = { [a]: 'mine', [b]: 'mine' };
  const moved = await blocksOf(fenced('py', 'c = 1', 'a = 1', 'b = 1'));
  expect(blockPaths(moved, edits).slice(1)).toEqual([a, b]);
  expect(blockPaths(await blocksOf(fenced('py', 'a = 2', 'b = 1')), edits)).toEqual([a, b]);
});

test.each([
  [fenced('python', 'if 1:\n  a = 1', 'print(a)'), 'if 1:\n  a = 1\nprint(a)'],
  [fenced('js', 'let a = 1;', 'console.log(a);'), 'var a = 1;\nconsole.log(a);'],
])('a block goes home with what it needs, and nothing round it', async (prose, text) => {
  const program = await programFor(await blocksOf(prose), 1, readStatements);
  expect(textForHome(program).trim()).toBe(text);
});
