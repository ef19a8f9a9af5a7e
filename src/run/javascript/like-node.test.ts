import { expect, test } from 'vitest';
import { run, runInNode } from '../../testing/run-javascript.ts';

const js = String.raw;
const script = (text) => ({ 'main.js': text });
const esm = (text) => ({ 'main.mjs': text });
const READLINE = `const rl = require('readline').createInterface({ input: process.stdin, output: process.stdout });`;

const PROGRAMS = {
  'plain values': script(
    js`console.log('a', 1, -0, 0.1 + 0.2, 10n, null, undefined, Symbol('s'), [], {}); console.log()`,
  ),
  'nested values': script(js`
    console.log({ a: { b: { c: { d: 1 } } }, list: [1, 'two', [3]], f() {}, 'a-b': /x/g }, new Date(0));
    const ring = { name: "it's" }; ring.self = ring; console.log(ring, [, 1, , ,]);`),
  'long arrays': script(
    js`console.log(Array.from({ length: 120 }, (_, i) => i * i), 'abcdefghijklmnopqrstuvwxyz'.split(''))`,
  ),
  'classes and collections': script(js`
    class Pet { #age = 1; name = 'Rex'; get loud() { return 1; } } class Dog extends Pet {}
    console.log(new Dog(), Dog, new Map([['a', { b: 1 }]]), new Set([1]), new Uint8Array(2), Object.create(null), async () => {});`),
  iterators: script(js`const m = new Map([['a', 1], ['b', 2]]); const keys = m.keys(); keys.next();
    console.log(keys, [...keys], keys, m.entries(), new Set([1]).values());`),
  'format strings': script(
    js`console.log('%s is %d, %i %f %j %o 100%%', 'Ann', '4', 4.5, '1.5', { a: 1 }, 'x', 'more')`,
  ),
  'groups, counts and errors': script(js`
    console.group('G'); console.log('a\nb'); console.group(); console.info({ x: 1 }); console.groupEnd(); console.groupEnd();
    console.count(); console.count(); console.count('k'); console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null });
    console.error('bad'); console.warn('worse'); console.assert(1 > 2, 'no %s', 'way'); console.assert(false);`),
  'sloppy mode': script(
    js`total = 3; with (Math) console.log(total, max(1, 2), this, typeof window, typeof name, 010); return;`,
  ),
  'a hashbang': script(
    '#!/usr/bin/env node\nconsole.log(require.main === module, process.argv.length) // end',
  ),
  'the order of the loop': script(js`
    setTimeout(() => {
      setTimeout(() => console.log('timeout'));
      setImmediate(() => console.log('immediate'));
      Promise.resolve().then(() => { console.log('promise'); process.nextTick(() => console.log('tick 2')); }).then(() => console.log('promise 2'));
      process.nextTick(console.log, 'tick');
      queueMicrotask(() => console.log('microtask'));
    });
    Promise.resolve().then(() => console.log('first promise')); process.nextTick(() => console.log('first tick'));`),
  'the order in an ES module': esm(
    js`process.nextTick(() => console.log('tick')); Promise.resolve().then(() => console.log('promise'))`,
  ),
  intervals: script(js`
    let n = 3; const id = setInterval((word) => { console.log(word, n--); if (!n) clearInterval(id); }, 5, 'left');
    clearTimeout(+setTimeout(() => console.log('never'), 1)); setInterval(() => {}, 1000).unref();`),
  sleeping: esm(js`
    import { setTimeout as sleep } from 'node:timers/promises'; import { promisify } from 'util';
    const start = Date.now(); console.log(await Promise.race([sleep(600, 'slow'), sleep(20, 'quick')]));
    await promisify(setTimeout)(30); console.log(new Date() - start >= 45, new Date() instanceof Date);`),
  'watching the clock': script(
    js`const end = Date.now() + 30; while (Date.now() < end); console.log('done')`,
  ),
  exit: script(js`
    process.on('exit', (code) => console.log('exit', code)); setTimeout(() => console.log('never'), 50);
    process.stdout.write('a'); process.stdout.write(Buffer.from('é\n'));
    try { process.exit(3); } catch { console.log('caught'); } finally { console.log('finally'); }`),
  'exit codes': script(
    js`process.exitCode = 2; process.once('beforeExit', () => setTimeout(console.log, 1, 'more')); process.on('exit', console.log)`,
  ),
  'handlers of errors': script(js`
    process.on('uncaughtException', (e) => console.log('caught', e.message)).on('unhandledRejection', (e) => console.log('rejected', e));
    Promise.reject(1); setTimeout(() => { throw new Error('late'); }, 50); setTimeout(console.log, 100, 'alive');`),
  CommonJS: {
    'main.js': js`const a = require('./a'); console.log(a, require('./lib'), require('./data.json'), require('./pkg'), require('./a.js') === a);
      delete require.cache[require.resolve('./a')]; console.log(require('./a') === a);
      try { require('left-pad'); } catch (e) { console.log(e.code); }`,
    'a.js': `exports.early = 1; exports.b = require('./b');`,
    'b.js': `module.exports = { saw: { ...require('./a') }, isMain: require.main === module };`,
    'lib/index.js': `module.exports = require('path').basename(__dirname);`,
    'pkg/package.json': '{ "main": "start" }',
    'pkg/start.js': 'this.x = 1;',
    'data.json': '\uFEFF[1, 2]',
  },
  'ES modules': {
    'main.js': js`console.log('main', count); import twice, { count, add as plus, x, y } from './a.js'; import * as all from './all.js';
      import data from './data.json' with { type: 'json' }; import Thing from '#thing';
      plus(); console.log(count, twice(2), twice.name, x, y, all.count, Object.keys(all).sort(), data, new Thing(), this, typeof require);
      try { count = 5; } catch (e) { console.log(e.message); }
      console.log(await import('./a.js'), import.meta.url.endsWith('/main.js'))`,
    'a.js': `console.log('a'); export let count = 0; export function add() { count++; }\nexport const { x, z: [y = 2] } = { x: 1, z: [] }\nexport default (n => n * 2)`,
    'all.js': `export * from './a.js'; export * as ns from './a.js'; export { default as d } from './a.js';`,
    'thing.js': 'export default class Thing { a = 1 }',
    'data.json': '{ "a": 1 }',
    'package.json': '{ "type": "module", "imports": { "#thing": "./thing.js" } }',
  },
  'modules in a cycle': {
    'main.mjs': `import { odd } from './odd.mjs'; export function even(n) { return n === 0 || odd(n - 1); } console.log(even(4));`,
    'odd.mjs': `import { even } from './main.mjs'; export function odd(n) { return n > 0 && even(n - 1); } console.log(odd(3));`,
  },
  'top-level await': {
    'main.mjs': `import { value } from './slow.mjs'; for await (const n of [value]) console.log(n);`,
    'slow.mjs': `export const value = await new Promise((done) => setTimeout(done, 5, 7));`,
  },
  'both kinds mixed': {
    'main.mjs': `import whole, { part } from './old.cjs'; import { createRequire } from 'module'; import { fileURLToPath } from 'url'; import { basename } from 'path';
      const require = createRequire(import.meta.url); const __filename = fileURLToPath(import.meta.url);
      console.log(part, await whole.later, require('./old.cjs') === whole, basename(__filename));`,
    'old.cjs': `exports.part = require('./new.mjs').n; exports.later = import('./new.mjs').then((m) => m.default);`,
    'new.mjs': `export const n = 1, __esModule = true; export default 'd';`,
  },
  path: script(
    js`const p = require('node:path'); console.log(p.join('a', '../b', 'c.txt'), p.parse('/x/y.tar.gz'), p.relative('.', p.resolve('q/r')), p.sep, require('os').EOL)`,
  ),
  'files at once': {
    'main.js': js`const fs = require('fs'); console.log(fs.readFileSync('in.txt', 'utf8'), fs.readFileSync(__dirname + '/in.txt'));
      fs.mkdirSync('a/b', { recursive: true }); fs.writeFileSync('a/x', '1'); fs.appendFileSync('a/x', '2'); fs.renameSync('a/x', 'a/y');
      console.log(fs.readdirSync('a'), fs.statSync('a/y').size, fs.readdirSync('a', { withFileTypes: true }).map((e) => e.isFile()));
      fs.rmSync('a', { recursive: true }); console.log(fs.existsSync('a'));
      try { fs.readFileSync('none'); } catch (e) { console.log(e.code); }`,
    'in.txt': 'héllo',
  },
  'files with callbacks': script(js`const fs = require('fs');
    fs.writeFile('f', 'text', (e) => fs.readFile('f', 'utf8', (e, text) => {
      console.log(e, text); setTimeout(() => console.log('timeout')); setImmediate(() => console.log('immediate'));
      setTimeout(() => fs.readFile('none', (e) => console.log(e.code)), 20);
    })); Promise.resolve().then().then().then(() => console.log('first'));`),
  'files with promises':
    esm(js`import fs, { readFile } from 'fs/promises'; import { promises } from 'node:fs';
    await fs.writeFile('f.json', '[1]'); console.log(JSON.parse(await readFile(new URL('f.json', import.meta.url))), promises === fs);
    await fs.unlink('f.json'); await fs.access('f.json').catch((e) => console.log(e.code));`),
  streams: {
    'main.mjs': js`import fs from 'fs'; import readline from 'readline'; import { Transform } from 'stream';
      for await (const line of readline.createInterface({ input: fs.createReadStream('in.txt') })) console.log([line]);
      fs.createReadStream('in.txt').pipe(new Transform({ transform: (c, _, done) => done(null, String(c).toUpperCase()) }))
        .on('end', () => setTimeout(console.log, 5, 'end')).pipe(process.stdout);`,
    'in.txt': 'one\r\n\ntwo',
  },
  events:
    esm(js`import Emitter, { EventEmitter, once } from 'events'; class Bell extends EventEmitter {} const bell = new Bell();
    bell.once('ring', console.log); setTimeout(() => bell.emit('ring', 1, 2)); console.log(await once(bell, 'ring'), Emitter === EventEmitter);`),
  util: script(js`const util = require('util'); console.log(util.format('%s!', 1), util.inspect('x'), util.isDeepStrictEqual([1], ['1']), util.types.isDate(new Date()));
    console.log({ [util.inspect.custom]: () => 'mine' }); util.promisify(require('fs').readdir)('.').then(console.log);`),
  'buffers and hashes':
    script(js`console.log(Buffer.from('hi').toString('base64'), Buffer.concat([Buffer.alloc(1), Buffer.from('ff', 'hex')]),
    require('crypto').createHash('sha256').update('a').digest('hex'), structuredClone({ a: [1] }))`),
  assert: script(js`const assert = require('assert'); class A { x = 1 }
    for (const check of [() => assert.strictEqual(1, 2), () => assert.equal(1, '1'), () => assert.strict.equal(1, '1'), () => assert(0, 'mine'),
      () => assert.deepStrictEqual(new A(), { x: 1 }), () => assert.deepEqual(new A(), { x: '1' }), () => assert.deepStrictEqual(new Set([1]), new Set([2])),
      () => assert.throws(() => { throw new Error('a'); }, new Error('a')), () => assert.throws(() => { throw new Error('a'); }, new Error('b')),
      () => assert.throws(() => {}), () => assert.match('a', /b/), () => assert.fail()])
      try { check(); console.log('ok'); } catch (e) { console.log(e.name, e.code, e instanceof assert.AssertionError, e.operator); }
    try { assert.strictEqual(1, 2); } catch (e) { console.log(e.message); }
    try {
      assert.ok(1 > 2);
    } catch (e) { console.log(e.message); }
    assert.rejects(Promise.resolve()).catch((e) => console.log(e.message));`),
};

const WITH_INPUT = {
  questions: [
    script(
      `${READLINE} rl.question('Name? ', (name) => rl.question('Age? ', (age) => { console.log(name, +age + 1); rl.close(); })); rl.on('close', () => console.log('bye'));`,
    ),
    true,
  ],
  'awaited questions': [
    esm(`import { createInterface } from 'node:readline/promises'; import { stdin as input, stdout as output } from 'node:process';
    const rl = createInterface({ input, output }); const name = await rl.question('Name? '); await new Promise((r) => setTimeout(r, 20)); console.log(name, await rl.question('Age? ')); rl.close(); process.exit();`),
    true,
  ],
  'a prompt': [
    script(
      `${READLINE} rl.prompt(); rl.on('line', (line) => { if (line === '7') process.exit(); console.log(line); rl.prompt(); });`,
    ),
    true,
  ],
  lines: [
    script(
      `const all = []; require('readline').createInterface(process.stdin).on('line', (l) => all.push(l)).on('close', () => console.log(all));`,
    ),
  ],
  'lines in a loop': [
    esm(
      `import readline from 'readline'; for await (const line of readline.createInterface({ input: process.stdin })) console.log(line.length); console.log('end')`,
    ),
  ],
  'chunks of input': [
    script(
      `let text = ''; process.stdin.setEncoding('utf8').on('data', (c) => (text += c)).on('end', () => console.log([text]));`,
    ),
  ],
  'chunks in a loop': [
    esm(
      `let text = ''; for await (const chunk of process.stdin) text += chunk; console.log([text]);`,
    ),
  ],
  'all input at once': [
    script(
      `console.log('start'); console.log(require('fs').readFileSync(0, 'utf8').split('\\n'));`,
    ),
  ],
};

async function expectAsInNode(files, options) {
  const [ours, real] = await Promise.all([run(files, options), runInNode(files, options)]);
  expect(ours.error ?? ours.obstacle).toBeUndefined();
  expect(real.stdout).not.toBe('');
  expect({ stdout: ours.stdout, stderr: ours.stderr }).toEqual(real);
}

test.each(Object.entries(PROGRAMS))('as in Node: %s', (_, files) => expectAsInNode(files));

test.each(Object.entries(WITH_INPUT))('as in Node, with input: %s', (_, [files, prompts]) =>
  expectAsInNode(files, { typed: ['Zoë', '7'], prompts }),
);

test.each(['the order of the loop', 'intervals', 'sleeping', 'files with callbacks'])(
  'as in Node, really waiting: %s',
  (name) => expectAsInNode(PROGRAMS[name], { isUnattended: false }),
);
