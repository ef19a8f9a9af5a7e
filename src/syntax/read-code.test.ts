import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { allSaid } from '../testing/said.ts';
import { newFaults } from './new-faults.ts';
import { readCode } from './read-code.ts';

function read(path, text) {
  const id = createHash('sha1').update(text).digest('hex');
  const objects = { blob: async () => Buffer.from(text), chosenEncodings: new Map() };
  return readCode(objects, { path, kind: 'file', id }, new Job());
}

test.each([
  ['a.py', 'for n in a:\n    print(n)\n  c += 1\n', 3, 'matches none of the blocks'],
  ['a.py', 'if a:\n  # later\nb = 1\n', 1, 'no indented line'],
  ['a.py', 'b = 1\nif a:\n', 2, 'no indented line'],
  ['a.py', 'a = 1\n  b = 2\n', 2, 'no block begins'],
  ['a.py', 'if a:\n\tb\n        c\n', 3, 'tabs and spaces'],
  ['a.py', 'a = 1\nprint((a)\nb = 2\n', 2, '“(” is never closed'],
  ['a.py', 'a = 1\nb = = 2\n', 2, ''],
  ['a.py', 'def f():\n  yield\nb = = 2\n', 3, ''],
  ['a.js', 'let a;\nif (a) }\n', 2, '“}” is not expected'],
  ['a.js', 'function f() {\n  g();\n\n', 2, 'ends too soon'],
  ['a.js', 'import a from "a";\nlet b;\nlet b;\n', 3, 'already been declared'],
  ['a.ts', 'let a: number;\nlet b: = 1;\n', 2, 'not expected'],
  ['a.json', '{\n"a": 1,\n}\n', 3, '“}” is not expected'],
  ['a.html', '<p>\n<script>ok()</script>\n<script>\nif (\n</script>', 4, 'ends too soon'],
  ['a.html', '<div>\n</div>\n</div>\n', 3, '</div> closes nothing'],
  ['a.css', 'a { top: 0 }\nb {\n  top: 0;\n', 2, 'never closed'],
  ['a.c', 'int main() {\n  if (1) {\n  return "}";\n}\n', 1, 'never closed'],
  ['a.rs', 'fn main() {\n  let a = ;\n}\n', 2, 'missing'],
  ['A.java', 'class A {\n  int a\n  int b;\n}\n', 2, 'missing'],
])('%s %j is at fault', async (path, text, line, words) => {
  const [fault] = (await read(path, text)).faults;
  expect(allSaid(fault)).toMatchObject({ line, message: expect.stringContaining(words) });
});

test.each([
  ['a.py', 'def f():\n  yield\n  x = 1.\n  with (a as b, c as d): pass\n'],
  ['a.py', 'a = [\n      1,\n  2]\ns = """\n   if (:\n"""\nb = 1 + \\\n     2\nif a: b  # (:\n'],
  ['a.py', 'if a:\r\n  b = {1:\r\n2}\r\n\r\nc = "#"\r\n'],
  ['a.js', '#!/usr/bin/env node\nwith (a) b;\nreturn;\n'],
  ['a.js', 'export default await (<a>b</a>);\n'],
  ['a.tsx', 'const a: B = <c d={1 as E} />;\n'],
  ['tsconfig.json', '// Why\n{ "a": 1, }\n'],
  ['a.html', '<ul><li>a<li>b</ul><script type="x-shader">void main() {</script>'],
  ['a.html', '<script>let a = {{ data }};</script>'],
  ['a.c', 'int typename(int new) { return new; }\n'],
  ['a.css', '@-webkit-keyframes a { to { top: 0 } }\n'],
  ['notes.txt', '((('],
])('%s %j is sound', async (path, text) => {
  expect((await read(path, text)).faults).toEqual([]);
});

test('a macro that the grammar stumbles over counts only when it is new', async () => {
  const macro = 'void f() {\n  int a = va_arg(ap, unsigned long *);\n  EACH(a) { g(); }\n}\n';
  const { faults } = await read('a.c', macro);
  const after = async (text) => newFaults((await read('a.c', text)).faults, faults);
  expect(faults).not.toEqual([]);
  expect(await after(`int b;\n${macro}`)).toEqual([]);
  expect(await after(`int b = ;\n${macro}`)).toMatchObject([{ line: 1 }]);
});

test.each([
  [
    'a.c',
    '#define M 1\ntypedef struct { int x; } T;\nint p(int q);\nint f(T *t) { int l = M; return g(l, t->x, t->y, q); }\nint h() { return l; }',
    'g g/4 .y q l',
  ],
  [
    'a.js',
    'import { i } from "m";\nfunction f(p) { const l = p; return g(l, i); }\nf(l).m;',
    'g .i l .m',
  ],
  [
    'a.py',
    'from m import i\ndef f(p):\n  for a, b in p: g(a, b, i, key=1)\nx, y = f(a).m\n',
    'g .i a .m',
  ],
  ['a.rs', 'struct S { x: u8 }\nfn f(s: S) { let l = s.x; g(l, s.y); }', 'u8 g .y'],
  ['A.java', 'class A { int x; void f(int p) { g(p, x, new B()); f(1); } }', 'g B'],
])('%s needs only what it does not declare', async (path, text, needed) => {
  const { names } = await read(path, text);
  expect([...names.needed.keys()].sort()).toEqual(needed.split(' ').sort());
});
