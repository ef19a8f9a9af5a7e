import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { runRealPython } from '../../../testing/python.ts';
import { runInNode } from '../../../testing/run-javascript.ts';
import { keptRunning } from './kept-running.ts';

/** A line that begins with `-` is taken out, and one that begins with `+` is put back. */
function mended(path, marked) {
  const [authors, trimmed] = [/^\+.*\n|^-/gm, /^-.*\n|^\+/gm].map((gone) =>
    marked.replace(gone, ''),
  );
  return keptRunning(path, authors, trimmed);
}

test.for([
  ['a body', 'def twice(n):\n-    return n * 2\nprint(twice(1))\n'],
  ['a heading', '-for n in range(3):\n    print(n)\n'],
  ['a variable', '-total = 5\ntotal = total + 1\nprint(total)\n'],
  ['a function’s variable', 'def f():\n-    n = 5\n    return n\nprint(f())\n'],
  ['a later function', 'def f():\n    return g()\n-def g():\n-    return 1\nprint(f())\n'],
  ['the name in a line that is put back', '-print(6 * 7)\n+print(guess)\n'],
  ['the first line of a list', '-sizes = [1, 2,\n    3]\nprint(sizes)\n'],
])('Python that has lost %s runs, and keeps the rest', async ([, code]) => {
  const text = await mended('main.py', `print("first")\n${code}# Your turn\nprint("last")\n`);
  expect(runRealPython(text)).toBe('first\nlast\n');
  for (const line of code.match(/^[^-+\n].*/gm) ?? []) expect(text).toContain(line);
  expect(text).toContain('\n# Your turn\n');
});

test('a function that only lacks a name stays as it is, and so does code that runs', async () => {
  const rest = 'def evens(all):\n    return [n for n in all if is_even(n)]\n';
  const text = await mended('a.py', `-def is_even(n):\n-    return n % 2 == 0\n${rest}`);
  expect(text).toBe(rest);
  const stub = 'def f():\n-    return 1\n+    pass\nprint(f())\n';
  expect(await mended('a.py', stub)).toBe('def f():\n    pass\nprint(f())\n');
});

test('JavaScript that has lost an opening brace runs', async () => {
  const code = '-function twice(n) {\n  /* Double it */\n}\nconst six = twice(3);\n';
  const text = await mended('a.js', `${code}console.log(six);\nconsole.log('last');\n`);
  expect(await runInNode({ 'a.js': text })).toEqual({ stdout: 'last\n', stderr: '' });
});

test.for([
  '<!-- Add an else -->\n-{#if 1 > 0}\n<p>Yes</p>\n{/if}\n',
  '<script>\n-let count = 0;\n</script>\n<p>{count}</p>\n',
  '<button\n-  onclick={() => {\n}}>Go</button>\n',
  '-<p>{6 * 7}</p>\n+<p>{count}</p>\n',
])('a component whose markup cannot stand becomes a comment: %j', async (code) => {
  const text = await mended('App.svelte', code);
  expect(compile(text, {}).js.code).not.toMatch(/count|Yes|Go/);
  expect(text).toMatch(/count|Yes|Go/);
});

test('a page keeps its markup where only its script needs mending', async () => {
  const page = (code) => `<p id="a">Hi</p>\n<script>\n${code}\n</script>\n`;
  expect(await mended('a.html', page('-let n = 1;\nalert(n);'))).toBe(page('// alert(n);'));
  expect(await mended('a.html', `-${page('document.querySelector("#a").remove();')}`)).toMatch(
    /^<!-- <script>[^]*<\/script> -->\n$/,
  );
});
