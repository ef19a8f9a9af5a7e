import { expect, test } from 'vitest';
import { recorded, story, told, variablesOf } from '../../../testing/recorded.ts';
import { run, runInNode } from '../../../testing/run-javascript.ts';
import { MOST_MOMENTS } from '../../trace/recording.ts';

const lines = (...texts) => `${texts.join('\n')}\n`;

/** Each is written so that a careless hook would change what it prints. */
const TRICKY = String.raw`'use strict'
const { twice } = require('./twice.js')
const log = console.log
let noise = 0
const loud = { get value() { return ++noise }, toString() { noise++; return 'loud' } }
const spy = new Proxy({ a: [1] }, { ownKeys(t) { noise++; return Reflect.ownKeys(t) }, getPrototypeOf() { noise++; return null } })
const odd = Object.defineProperty([1], 0, { get: () => ++noise })
class Bag extends Map { get size() { return ++noise } *[Symbol.iterator]() { noise++ } }
const bag = new Bag([[1, 2]])
const letters = 'abc'[Symbol.iterator]()
function* count() {
  const got = yield
  yield
  [1].forEach(log)
  try { yield* [got, 2] } finally { log('closed') }
}
const counting = count()
log(counting.next(), counting.next(7), counting.next(), counting.return(3), [...letters], noise)
let total = 0
outer: for (const row of [[1, 2], [3, 4]]) for (const n of row) {
  if (n === 1) continue outer
  else if (n === 3) continue
  const total = n
  log(total)
}
for (var i = 0, later = []; i < 2; i++) later.push(() => i)
for (let j = 0; ; ) if (++j > 1) break; else later.push(() => j)
for (const key in { a: 1 }) log(key)
do total++; while (total < 2)
while (total < 3) total++
switch (total) { case 1: let skipped = 1; case 3: log(later.map((f) => f())) }
function twins() { var a = 1; function a() {} return a }
function early() { return(typeof hoisted); function hoisted() {} }
function kept() { try { return 1 } finally { log('finally') } }
log(twins(), early(), kept(), (() => ({ a: 1 }))(), (function () { return this })())
class Shape { #sides = 3; static made = 0; static { Shape.made++ } constructor(n) { this.n = n } get sides() { return this.#sides } }
class Square extends Shape { area = () => this.n ** 2; constructor() { const n = 2; super(n) } }
log(new Square().area(), new Square().sides, String(kept), String(twice), twice.name, twice.length)
for (const wrong of [() => loud.nothing(), () => { for (const x of noise); }, () => { const [a] = null }, () => unborn])
  try { wrong() } catch ({ message }) { log(message) }
let unborn
Array.prototype.map = function (f) { log('own map'); return Array.from(this, f) }
async function* slowly() { for (const n of [1, 2]) yield await n }
async function main() {
  for await (const n of slowly()) log(twice(await n))
  await Promise.reject(new Error('no')).catch((error) => log(error.message))
  try { (await loud).nothing() } catch (error) { log(error.message) }
}
main().then(() => log('done', noise))
Promise.resolve().then(() => log(1)).then(() => log(2)).then(() => log(3)).then(() => log(4))
setTimeout(() => log('timer')) // the last line has no end`;

test('a recorded program prints what it prints in Node', async () => {
  const files = { 'main.js': TRICKY, 'twice.js': 'exports.twice = (n) => n * 2' };
  const [real, ours] = await Promise.all([runInNode(files), recorded(files)]);
  expect(real.stdout).toContain('done 0\ntimer');
  expect(ours.transcript.troubles).toEqual([]);
  expect(ours.isCut).toBe(false);
  expect(ours.stdout).toBe(real.stdout);
  expect(variablesOf(ours.at(-1))).toMatchObject({
    loud: '{value: (getter), toString: function toString}',
    spy: '{a: [1]}',
    bag: 'Bag {1 => 2}',
    counting: 'Generator {…}',
    Shape: 'class Shape',
  });
});

test('chance and the line of an error are those of a plain run', async () => {
  const files = {
    'main.ts': lines(
      "import { pick } from './pick.ts';",
      'interface Pet {',
      '  name: string;',
      '}',
      'const pets: Pet[] = [];',
      'console.log(Math.random(), Date.now());',
      'pick(pets);',
    ),
    'pick.ts': lines('export function pick(all: any[]) {', '  return all[0].name;', '}'),
  };
  const [plain, ours] = await Promise.all([
    run(files),
    recorded(files, { aim: { kind: 'error' } }),
  ]);
  expect(ours.stdout).toBe(plain.stdout);
  expect(ours.transcript.troubles[0]).toMatchObject({ message: plain.error.message, line: 2 });
  expect(story(ours)).toEqual([
    ':5',
    ':6 | pets=[]',
    ':7',
    'pick:2 | all=[]',
    `pick:2 error ${plain.error.message}`,
  ]);
  expect(ours.opening.index).toBe(4);
  expect(ours.at(4).path).toBe('pick.ts');
});

test('it follows aliases, recursion, closures, classes, generators, errors and awaits', async () => {
  const ours = await recorded({
    'main.js': lines(
      'const a = [1], b = a;',
      'for (const n of [2]) b.push(n);',
      'const down = (n) => n && down(n - 1);',
      'down(1);',
      'const next = ((count) => () => ++count)(5);',
      'next();',
      'class Dog { #age = 1; constructor() { this.name = "Rex"; } }',
      'new Dog();',
      'function* one() { yield 1; }',
      '[...one()];',
      'try { null.x; } catch { slip = 1; }',
      'async function wait() { down(await 0); }',
      'wait();',
    ),
  });
  expect(story(ours)).toMatchInlineSnapshot(`
    [
      ":1",
      ":2 | a=[1] b=[1]",
      ":2 | n=2",
      ":2 | a=[1, 2] b=[1, 2]",
      ":3",
      ":4 | down=function down",
      "down:3 | n=1",
      "down>down:3 | n=0",
      "down>down:3 return 0",
      "down:3 return 0",
      ":5",
      "=>:5 | count=5",
      "=>:5 return function",
      ":6 | next=function",
      "=>:5 | count=5",
      "=>:5 return 6 | count=6",
      ":7",
      ":8 | Dog=class Dog",
      "new Dog:7 | this=Dog {} this.#age=1",
      "new Dog:7 return | this=Dog {name: "Rex"}",
      ":10 | one=function one",
      "one:9",
      "one:9 yield 1",
      "one:9 return",
      ":11",
      ":11 error TypeError: Cannot read properties of null (reading 'x')",
      ":11",
      ":13 | wait=function wait slip=1",
      "wait:12",
      "wait>down:3 | n=0",
      "wait>down:3 return 0",
      "wait:12 return",
      "end",
    ]
  `);
  expect(ours.at(1).calls[0].variables[1].sameAs).toMatchObject({ name: 'a' });
});

test('it takes its answers, and ends at a question that has none', async () => {
  const files = {
    'main.mjs': lines(
      "import { createInterface } from 'node:readline/promises';",
      "const name = prompt('Name?');",
      'const lines = createInterface({ input: process.stdin, output: process.stdout });',
      "const age = await lines.question('Age? ');",
      'lines.close();',
    ),
  };
  const [waiting, whole] = await Promise.all([
    recorded(files, { input: ['Ada'] }),
    recorded(files, { input: ['Ada', '9'] }),
  ]);
  expect(told(waiting.at(-1))).toBe(':4 input');
  expect(waiting.at(-1).output.map(({ text }) => text)).toEqual(['Name? ', 'Ada\n', 'Age? ']);
  expect(variablesOf(whole.at(-1))).toEqual({
    name: '"Ada"',
    lines: 'PromisesInterface {…}',
    age: '"9"',
  });
});

test('an endless run is cut, and a long one is shown where it fails', async () => {
  const aim = { kind: 'error' };
  const [endless, long, deep] = await Promise.all([
    recorded({ 'main.js': 'const all = [];\nfor (;;) try { all.push("x".repeat(999)) } catch {}' }),
    recorded({ 'main.js': 'let n = 0;\nwhile (n < 20000) n++;\nn.x.y;' }, { aim }),
    recorded({ 'main.js': 'const f = (n) => f(n + 1);\nf(0);' }, { aim }),
  ]);
  expect(endless).toMatchObject({ isCut: true, moments: { length: MOST_MOMENTS } });
  expect(variablesOf(endless.at(-1)).all.length).toBeLessThan(700);
  expect(long.skipped).toBeGreaterThan(MOST_MOMENTS);
  expect(long.at(long.opening.index).moment).toMatchObject({ kind: 'error', line: 3 });
  expect(variablesOf(long.at(long.opening.index))).toEqual({ n: '20000' });
  expect(deep.at(deep.opening.index).unlisted).toBeGreaterThan(400);
  expect(deep).toMatchObject({ isTooDeep: true, transcript: { troubles: [] } });
});

test('a failed test opens where the function returns to that test', async () => {
  const files = {
    'sum.test.js': lines(
      "const { sum } = require('./sum.js');",
      "test('long', () => expect(sum(20000, 0)).toBe(1));",
      "test('two', () => { expect(sum(0, 0)).toBe(0); expect(sum(2, 3)).toBe(5); });",
      "test('after', () => expect(sum(7, 7)).toBe(14));",
    ),
    'sum.js': lines('exports.sum = (a, b) => {', '  while (a > 0) a--;', '  return a + b;', '};'),
  };
  const ours = await recorded(files, {
    test: 'two',
    aim: { kind: 'result', path: 'sum.test.js', from: 1 },
  });
  expect(told(ours.at(ours.opening.index))).toBe('=>>sum:3 return 3');
  expect(ours.moments.length).toBeLessThan(30);
});

test('wrong output opens at the line that prints it', async () => {
  const files = {
    'main.js': lines(
      'const half = (n) => n / 3;',
      "console.log('My own words');",
      "const n = prompt('Which 1?');",
      "console.log('Half is', half(n));",
      "console.log('Bye');",
    ),
  };
  const aim = { kind: 'output', authors: 'Hello\nNumber? 6\nHalf of it is 3\nBye' };
  const ours = await recorded(files, { input: ['6'], aim });
  expect(ours.opening.printed).toBe('Half is 2');
  expect(told(ours.at(ours.opening.index))).toBe(':4 | n="6"');
});
