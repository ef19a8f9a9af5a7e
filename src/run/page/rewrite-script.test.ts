import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { HOOKS } from './hooks.ts';
import { rewriteScript } from './rewrite-script.ts';
import { parseScript, readScript } from './script.ts';

const rewritten = (code, path = 'a.js') =>
  rewriteScript(readScript(path, 'base', code), {
    specifierFor: ({ specifier }) => `to:${specifier}`,
    isInWorker: false,
  });

function run(code) {
  const location = { href: 'real' };
  const checked = new Set();
  const hooks = {
    fuel: 0,
    check: (_, line) => checked.add(line),
    at: (value) => (value === location ? { href: 'stand-in' } : value),
    assigned: (target, value) => (target === location ? `went to ${value}` : value),
  };
  const context = { [HOOKS]: hooks, location, window: { location } };
  return { value: JSON.stringify(runInNewContext(code, context)), lines: [...checked] };
}

test.each([
  'let n = 0\nwhile (n < 3) n++\nn',
  'let n = 0; do n++; while (n < 3) n',
  'let n = 0; if (n) for (;;) n++; else for (; n < 2; n++); n',
  'let n = 0; a: for (const x of [1, 2]) for (;;) { n += x; continue a } n',
  'const all = []; for (let i = 0; i < 2; i++) { let i = 5; all.push(() => i) } all.map((f) => f())',
  'const a = { location: 1 }; a.location++; a.location += 2; [a.location] = [a.location * 2]; a',
  'const a = { location() { return this.b }, b: 1 }; a.location()',
  'const a = { location: { B: class { c = 1 } } }; new a.location.B()',
  'const a = null; [a?.location.href, a?.b.location.href]',
  'const a = { location: 1 }; delete a.location; ({ b: a.location = 4 } = {}); a',
  '((location) => { location = (1, 2); for (location of [3]); return { location } })(0)',
  '["location.search", `import x from "./y.js"`, /for (;;) location.href/.source] // location.href',
])('the meaning of %j is kept', (code) => {
  expect(run(rewritten(code)).value).toBe(run(code).value);
});

test.each([
  ['location.href', 'stand-in'],
  ['window.location["href"]', 'stand-in'],
  ['const { href } = window.location; href', 'stand-in'],
  ['const { location: l } = window, place = { location: l }; place.location.href', 'stand-in'],
  ['window.location = "b.html"', 'went to b.html'],
  ['location = location.href', 'went to stand-in'],
])('%j does not reach the sandbox’s location', (code, value) => {
  expect(run(rewritten(code)).value).toBe(JSON.stringify(value));
});

test('a guard knows its loop’s line', () => {
  const code = 'for (const a of [1])\n\n  while (true) break;\ndo {} while (false)';
  expect(run(rewritten(code)).lines).toEqual([1, 3, 4]);
});

test('imports are spelled out, also in a library, whose loops are left', () => {
  const code = 'import a from"./a.js";for(;;)import(a+import.meta.url,{})';
  expect(rewritten(code, 'b.min.js')).toBe(
    `import a from"to:./a.js";for(;;)import(${HOOKS}.imported("base","b.min.js",1,a+${HOOKS}.meta("base").url),{})`,
  );
});

test.each([
  'import(\n  location.hash // why\n)',
  'import("./a.js" /* a */,\n)',
  'import(`./${await import("./b.js")}`)',
  'for (;;) import\n.meta.url',
  'export * from "./a.js"\nimport b from "./b.json" with { type: "json" }',
  readFileSync('node_modules/magic-string/dist/index.mjs', 'utf8'),
])('script %# still parses, and has its lines', (code) => {
  const text = rewritten(code);
  expect(text).not.toBe(code);
  expect(text.split('\n')).toHaveLength(code.split('\n').length);
  expect(parseScript({ text, isModule: true }).type).toBe('Program');
});
