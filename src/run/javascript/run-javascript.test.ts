import { expect, test } from 'vitest';
import { run } from '../../testing/run-javascript.ts';

test.each([
  [
    {
      'main.js': `require('./my lib/it’s')();`,
      'my lib/it’s.js': 'module.exports = () => {\n  null.x;\n};',
    },
    'my lib/it’s.js',
    2,
    /^TypeError/,
  ],
  [
    { 'main.js': 'let a;\n\nlet a;' },
    'main.js',
    3,
    /^SyntaxError: Identifier 'a' has already been declared$/,
  ],
  [
    { 'main.js': `import './a.js';\nif (a) {\n`, 'a.js': '' },
    'main.js',
    2,
    /^SyntaxError: Unexpected end of input$/,
  ],
  [
    { 'main.js': `import {\n  add,\n} from './a.js';\nadd();`, 'a.js': 'export const add = 1;' },
    'main.js',
    4,
    /^TypeError: add is not a function$/,
  ],
  [
    { 'main.js': `\nimport { ad } from './a.js';`, 'a.js': 'export const add = 1;' },
    'main.js',
    2,
    /export named 'ad'/,
  ],
  [{ 'main.js': `\nimport './none.js';` }, 'main.js', 2, /Cannot find module '.\/none.js'/],
  [{ 'main.js': `\nrequire('a');`, 'a.js': '' }, 'main.js', 2, /Did you mean '.\/a'/],
  [{ 'main.js': `require('./a.json');`, 'a.json': '{\n"a": 1,\n}' }, 'a.json', 3, /^SyntaxError/],
  [
    { 'main.js': `async function f() {\n  await 1;\n  throw new RangeError('r');\n}\nf();` },
    'main.js',
    3,
    /^RangeError: r$/,
  ],
  [{ 'main.js': `\nrequire('fs/promises').readFile('none');` }, 'main.js', 2, /ENOENT/],
  [
    { 'main.js': `function f() {\n  f();\n}\nf();` },
    'main.js',
    expect.any(Number),
    /Maximum call stack/,
  ],
  [
    { 'main.ts': 'interface A {\n  n: number;\n}\nconst a = {} as A;\na.n.toFixed();' },
    'main.ts',
    5,
    /^TypeError/,
  ],
  [{ 'main.js': `\nrequire('fs').readFile('none', (e) => { throw e; });` }, 'main.js', 2, /ENOENT/],
  [
    { 'main.js': `process.on('uncaughtException', () => {\n  throw new Error('again'); }); x;` },
    'main.js',
    2,
    /again/,
  ],
  [{ 'main.ts': 'let a: number;\nlet b: = 1;' }, 'main.ts', 2, /^SyntaxError/],
])('an error names its place: %j', async (files, path, line, message) => {
  const { error, events } = await run(files);
  expect(error).toMatchObject({ path, line, message: expect.stringMatching(message) });
  expect(events.at(-1)).toEqual({ kind: 'end' });
});

test('a printed error has only the step’s own frames, and anything can be thrown', async () => {
  const { stdout, error } = await run({
    'main.js': `\nfunction check() { require('assert').fail('no'); }\ntry { check(); } catch (e) { console.log(e); }\nthrow { a: 1 };`,
  });
  expect(stdout).toMatch(
    /^AssertionError \[ERR_ASSERTION\]: no\n {4}at check \(\/project\/main.js:2:\d+\)\n {4}at \/project\/main.js:3:7 \{\n/,
  );
  expect(error.message).toBe('Uncaught { a: 1 }');
});

test.each([
  [{ 'main.js': `require('node:http')` }, 'http module', 'node main.js'],
  [
    { 'main.js': `console.log(1); import 'chalk/x';` },
    '“chalk”',
    'npm install chalk && node main.js',
  ],
  [
    {
      'my app/a.js': `require('express')`,
      'my app/package.json': '{ "dependencies": { "express": "4" } }',
    },
    '“express”',
    'cd "my app" && npm install && node a.js',
  ],
  [{ 'main.js': `require('os').cpus()` }, 'os.cpus', 'node main.js'],
  [{ 'main.js': `document.title = 1` }, '“document”', undefined],
  [{ 'main.js': `export default () => <p>Hi</p>;` }, 'JSX', undefined],
  [{ 'main.js': `import './a.css';`, 'a.css': '' }, 'a.css', undefined],
])('what cannot run says why: %j', async (files, need, atHome) => {
  const { obstacle, error, stdout } = await run(files);
  expect(obstacle).toEqual({ kind: 'cannot-run', message: expect.stringContaining(need), atHome });
  expect([error, stdout]).toEqual([undefined, '']);
});

test('TypeScript runs', async () => {
  const { stdout } = await run({
    'main.ts': `import { Colour, Box, Size } from './box'; import path = require('path');
      const size: Size = 2; console.log(new Box<Size>(size), Colour[1], path.basename(__filename));`,
    'box.ts': `export { Size } from './size'; export enum Colour { Red, Green }\nexport class Box<T> { constructor(private value: T) {} }`,
    'size.ts': 'export type Size = number;',
  });
  expect(stdout).toBe('Box { value: 2 } Green main.ts\n');
});

test.each([true, false])(
  'a program that stands still for input is replayed unseen (unattended: %s)',
  async (isUnattended) => {
    const { stdout } = await run(
      {
        'main.js': `const ask = require('prompt-sync')(); const fs = require('fs');
        console.log(Math.random()); const secret = Math.random(); console.log(secret); fs.appendFileSync('log', 'x');
        let name; while (!name) try { name = prompt('Name?'); } catch {}
        setTimeout(() => console.log(name, ask('Pet? '), require('readline-sync').questionInt('Age? '), fs.readFileSync('log', 'utf8'), secret), 5);`,
      },
      { typed: ['Ann', 'cat', 'ten', '10'], isUnattended },
    );
    expect(stdout).toMatch(
      /^0\.\d+\n(0\.\d+)\nName\? Pet\? Age\? Please type a number.\nAge\? Ann cat 10 x \1\n$/,
    );
  },
);

test('input can be ended, and asking on after the end is an error', async () => {
  const filter = await run(
    { 'main.js': `console.log(require('fs').readFileSync(0, 'utf8'))` },
    { typed: ['a', null, 'b'] },
  );
  expect(filter.stdout).toBe('a\n\n');
  expect(filter.events.filter(({ kind }) => kind === 'note')).toHaveLength(1);
  const { error } = await run({ 'main.js': `while (prompt() !== 'yes');` });
  expect(error).toMatchObject({ line: 1, message: expect.stringContaining('input has ended') });
});

test('an interface that is left open does not wait', async () => {
  const { events } = await run({ 'main.js': `require('readline').createInterface(process.stdin)` });
  expect(events).toEqual([{ kind: 'end' }]);
});

test('unattended runs with one seed agree, and do not wait', async () => {
  const files = {
    'main.js': `const start = Date.now(); console.log(Math.random(), require('crypto').randomUUID());
      setTimeout(() => console.log(Date.now() - start), 86_400_000);`,
  };
  const [first, second, other] = [
    await run(files),
    await run(files),
    await run(files, { seed: 2 }),
  ];
  expect(first.stdout).toMatch(/\n86400000\n$/);
  expect(second.stdout).toBe(first.stdout);
  expect(other.stdout).not.toBe(first.stdout);
});

test('an unattended interval that is never cleared comes to an end, and a flood is cut', async () => {
  const { events } = await run({
    'main.js': `setInterval(() => console.log('x'.repeat(999)), 1000)`,
  });
  expect(events.slice(-3).map(({ kind }) => kind)).toEqual(['flooded', 'note', 'end']);
});

test('tables are drawn, and colours are left out', async () => {
  const { stdout } = await run({
    'main.js': String.raw`console.table([{ a: 1, b: '猫' }, { a: [2] }, 3]); console.log('\x1b[31mred\x1b[0m');`,
  });
  expect(stdout).toBe(`┌─────────┬───────┬──────┬────────┐
│ (index) │ a     │ b    │ Values │
├─────────┼───────┼──────┼────────┤
│ 0       │ 1     │ '猫' │        │
│ 1       │ [ 2 ] │      │        │
│ 2       │       │      │ 3      │
└─────────┴───────┴──────┴────────┘
red
`);
});
