import { expect, test } from 'vitest';
import { run } from '../../../testing/run-javascript.ts';

const SUM = { 'sum.js': 'exports.sum = (a, b) => a + b;\nexports.boom = () => missing;' };
const runTests = (text, more = {}, options = {}) =>
  run({ 'a.test.js': text, ...SUM, ...more }, options);

/** Each test's own title says how it should come out. */
async function expectAsTitled(count, text, more = {}) {
  const result = await runTests(text, more);
  const wanted = (name) => {
    if (/fails[^›]*$/.test(name)) return 'failed';
    return /skips[^›]*$/.test(name) ? 'skipped' : 'passed';
  };
  expect(result.error ?? result.obstacle).toBeUndefined();
  expect(result.tests.filter(({ name, outcome }) => outcome !== wanted(name))).toEqual([]);
  expect(result.tests).toHaveLength(count);
  expect(result.tests.filter(({ message }) => message?.includes('\x1b'))).toEqual([]);
  return result;
}

test('a failure has its message and the line at fault', async () => {
  const { tests } = await runTests(`const { sum, boom } = require('./sum');
    describe('sum', () => {
      it('adds', () => {
        expect(sum(1, 2)).toBe(4);
      });
      it('adds', () => boom());
    });`);
  expect(tests).toMatchObject([
    {
      name: 'sum › adds',
      path: 'a.test.js',
      line: 4,
      message: expect.stringContaining('Expected: 4\nReceived: 3'),
    },
    {
      name: 'sum › adds (2)',
      path: 'sum.js',
      line: 2,
      message: 'ReferenceError: missing is not defined',
    },
  ]);
});

test('Jest', () =>
  expectAsTitled(
    19,
    `const lib = require('./sum');
    test('matches', () => {
      expect({ a: [1], b: 0.1 + 0.2 }).toEqual({ a: expect.any(Array), b: expect.closeTo(0.3) });
      expect([1]).not.toContain(2); expect(lib.boom).toThrow(ReferenceError); expect({ a: 1, b: 2 }).toMatchObject({ a: 1 });
    });
    test('fails to match', () => { const f = jest.fn(); f([1]); expect(f).toHaveBeenCalledWith([2]); });
    test('waits', async () => { await expect(Promise.reject(new Error('x'))).rejects.toThrow('x'); });
    test('fails later', () => expect(Promise.resolve(1)).resolves.toBe(2));
    test('has the names of Jest 29', async () => { const f = jest.fn(); f(1); expect(f).toBeCalledWith(1); expect(f).not.toBeCalledTimes(2);
      expect(lib.boom).toThrowError('missing'); await expect(Promise.reject(new Error('x'))).rejects.toThrowError('x'); });
    test('is done', (done) => { setTimeout(done, 100); });
    test('fails with done', (done) => { setTimeout(done, 100, new Error('no')); });
    test('fails in a timer', (done) => { setTimeout(() => { expect(1).toBe(2); done(); }); });
    test('fails to assert', () => { expect.assertions(1); });
    test.each([[1, 2, 3], [2, 2, 4]])('%i + %i', (a, b, c) => expect(lib.sum(a, b)).toBe(c));
    test.each\`a | b\n\${1} | \${1}\`('$a is $b', ({ a, b }) => expect(a).toBe(b));
    test.skip('skips', () => {}); test.todo('skips for now');
    test('skips a snapshot', () => expect(1).toMatchSnapshot());
    test.failing('is known to go wrong', () => expect(1).toBe(2));
    test('spies', () => {
      const log = jest.spyOn(console, 'log').mockImplementation(() => {}); console.log('hi'); expect(log).toHaveBeenCalledWith('hi');
      const f = jest.fn().mockReturnValueOnce(1); expect([f(), f()]).toEqual([1, undefined]); jest.restoreAllMocks();
    });
    test('fakes time', () => {
      jest.useFakeTimers(); const f = jest.fn(); const start = Date.now(); setInterval(f, 1000); jest.advanceTimersByTime(3500);
      expect(f).toHaveBeenCalledTimes(3); expect(Date.now() - start).toBe(3500); jest.useRealTimers();
    });
    expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => 'odd' }) });
    test('extends', (done) => { expect(2).toBeEven(); setTimeout(done); });`,
  ));

test('mocked modules', async () => {
  const more = {
    'uses.js': `module.exports = () => [require('./sum').sum(1, 2), require('axios').get(), new (require('./pet'))().speak()];`,
    'pet.js': 'module.exports = class { speak() { return 1; } };',
  };
  await expectAsTitled(
    1,
    `'use strict'; const { sum } = require('./sum'); const { jest } = require('@jest/globals'); const Pet = require('./pet');
    jest.mock('./sum'); jest.mock('./pet')
    jest.mock('axios', () => ({ get: () => 'got' }));
    test('in Jest', () => { sum.mockReturnValue(9); expect(require('./uses')()).toEqual([9, 'got', undefined]); expect(Pet).toHaveBeenCalled(); });`,
    more,
  );
  await expectAsTitled(
    1,
    `import { test, expect, vi } from 'vitest'; import two, { one } from './n.js';
    vi.mock('./n.js', async (original) => ({ ...(await original()), one: vi.fn(() => 5) }));
    test('in Vitest', () => expect([one(), two]).toEqual([5, 2]));`,
    { 'n.js': 'export const one = () => 1; export default 2;' },
  );
});

test('mocks that are written out', () =>
  expectAsTitled(
    1,
    `jest.mock('./sum'); jest.mock('axios'); it('uses them', () => expect([require('./sum'), require('axios')]).toEqual([1, 2]));`,
    { '__mocks__/sum.js': 'module.exports = 1;', '__mocks__/axios.js': 'module.exports = 2;' },
  ));

test('Vitest, in TypeScript', async () => {
  const { outcomes } = await run({
    'src/a.test.ts': `import { describe, it, expect, vi } from 'vitest'; import * as shapes from './shapes.js'; import { type Shape, area } from '@/shapes';
      describe.each([{ side: 2 }])('side $side', (shape: Shape) => { it('squares', ({ expect }) => expect(area(shape)).toBe(4)); });
      it('spies', () => { vi.spyOn(shapes, 'area').mockReturnValue(0); expect(area({ side: 1 })).toBe(0); });
      it('leaves', (context) => context.skip());`,
    'src/shapes.ts':
      'export interface Shape { side: number }\nexport const area = (s: Shape): number => s.side ** 2;',
  });
  expect(outcomes).toEqual(['passed side 2 › squares', 'passed spies', 'skipped leaves']);
});

test('Mocha and chai', () =>
  expectAsTitled(
    8,
    `const { expect, assert } = require('chai'); require('chai').should();
    describe('a', function () {
      this.timeout(50); before(function () { this.n = 1; });
      context('b', () => {
        it('shares this', function () { expect(this.n).to.equal(1); [1].should.have.lengthOf(1); assert.deepEqual({}, {}); expect(() => x).to.throw(); });
        it('fails in chai', () => { expect({ a: 1 }).to.deep.equal({ a: 2 }); });
        it('fails slowly', (done) => { setTimeout(done, 100); });
        it('asks for time', function (done) { this.timeout(500); setTimeout(done, 100); });
        it('is given time', (done) => { setTimeout(done, 100); }).timeout(500);
        it('skips itself', function () { this.skip(); }); it('skips with no body');
      });
    });
    describe('c', () => { before(() => { throw new Error('no'); }); it('fails by its hook', () => {}); });`,
  ));

test('chai’s expect is the global one for tests in its words', () =>
  expectAsTitled(
    3,
    `it('is', () => { expect(1).to.equal(1); }); it('fails', () => { expect(1).to.be.null; });
    it('skips a plug-in’s word', () => { expect({}).to.have.class('a'); });`,
  ));

test('Jasmine', () =>
  expectAsTitled(
    8,
    `const lib = require('./sum');
    it('spies', () => { spyOn(lib, 'sum').and.returnValue(7); expect(lib.sum(1)).toBe(7); expect(lib.sum.calls.count()).toBe(1); expect(lib.sum).toHaveBeenCalledOnceWith(jasmine.any(Number)); });
    it('is restored', () => { spyOn(lib, 'sum').and.callThrough(); expect(lib.sum(1, 1)).toBe(2); expect(jasmine.createSpyObj('o', { f: 1 }).f()).toBe(1); });
    it('matches', async () => { expect(true).withContext('why').toBeTrue(); expect(1).not.toBeFalse(); expect(new Set([1])).toHaveSize(1);
      expect(lib.boom).toThrowError(ReferenceError, /missing/); expect(lib.boom).toThrowError(); await expectAsync(Promise.reject(1)).toBeRejected(); });
    it('fails on the message', () => expect(lib.boom).toThrowError(ReferenceError, 'other'));
    it('fails outright', () => fail('no')); xit('skips', () => {}); it('skips as pending', () => pending());
    it('ticks', () => { jasmine.clock().install(); const f = jasmine.createSpy(); setTimeout(f, 10); jasmine.clock().tick(10); expect(f).toHaveBeenCalled(); jasmine.clock().uninstall(); });`,
  ));

test('the scripts that a page loads before its tests share their variables with them', () =>
  expectAsTitled(
    1,
    `it('plays', () => { score = 2; chai.expect(new Player().play()).to.equal(2); expect(score).toBe(3); });`,
    {
      'SpecRunner.html': [
        'lib/jasmine-5/boot.js',
        'score.js',
        'player.js',
        'b.test.js',
        'a.test.js',
      ]
        .map((path) => `<script src="${path}"></script>`)
        .join(''),
      'lib/jasmine-5/boot.js': 'window.boot();',
      'score.js': `'use strict'; let score = 0; function next() { return score++; }`,
      'player.js': 'class Player { play() { return next(); } }',
      'b.test.js': `it('is of another file', () => {});`,
    },
  ));

test('node:test', () =>
  expectAsTitled(
    10,
    `import test, { describe, it, mock } from 'node:test'; import assert from 'node:assert/strict';
    let isRun = false; await test('is awaited', () => { isRun = true; }); assert.ok(isRun);
    test('fails inside', async (t) => { await t.test('good', (t) => t.assert.equal(1, 1)); t.test('fails', () => assert.equal(1, '1')); });
    test('is done', (t, done) => { setImmediate(done); });
    test('skips', { skip: true }, () => {}); test('skips itself', (t) => t.skip());
    describe('mocks', () => {
      it('a function', () => { const f = mock.fn((n) => n + 1); f(1); assert.deepEqual(f.mock.calls[0].arguments, [1]); assert.equal(f.mock.callCount(), 1); });
      it('a method', (t) => { t.mock.method(Math, 'abs', () => 9); assert.equal(Math.abs(1), 9); });
      it('no longer', () => assert.equal(Math.abs(1), 1));
    });`,
  ));

test('hooks run around the chosen tests only', async () => {
  const { stdout } = await expectAsTitled(
    4,
    `const say = (word) => () => { process.stdout.write(word + ' '); };
    beforeAll(say('all')); afterAll(say('/all')); beforeEach(say('each')); afterEach(say('/each'));
    describe.only('in', () => { beforeEach(say('inner')); afterEach(say('/inner')); afterAll(say('/in')); it('1', say('1')); it('2', say('2')); });
    describe('out', () => { beforeAll(say('never')); it('skips', say('never')); }); fit('3', say('3'));`,
  );
  expect(stdout).toBe(
    'all each inner 1 /inner /each each inner 2 /inner /each /in each 3 /each /all ',
  );
});

test('a test that never ends fails alone', async () => {
  const { tests, stdout } = await runTests(`test('first', () => console.log('once'));
    test('waits', () => new Promise(() => {}));
    test('loops', () => { console.log('in'); for (;;); }, 100);
    test('ticks', () => new Promise(() => setInterval(() => {}, 100)));
    test('last', () => console.log('after'));`);
  expect(tests).toMatchObject([
    { name: 'first', outcome: 'passed' },
    { outcome: 'failed', line: 2, message: expect.stringContaining('waits for a promise') },
    { outcome: 'failed', line: 3, message: expect.stringContaining('loop') },
    { outcome: 'failed', line: 4, message: 'It did not finish within 5 s.' },
    { name: 'last', outcome: 'passed' },
  ]);
  expect(stdout).toBe('once\nin\nafter\n');
});

test.each([
  [
    'passed',
    `assert.equal(sum(1, 1), 2); assert.throws(() => assert.equal(1, 2)); console.log('ok');`,
  ],
  ['failed', 'assert.equal(sum(1, 1), 3);'],
  ['failed', 'try { assert.strict.equal(sum(1, 1), 3); } catch (e) { console.log(e.message); }'],
  ['failed', 'setTimeout(() => assert(false), 10);'],
  ['failed', 'console.assert(sum(1, 1) === 3);'],
  ['failed', 'process.exit(1);'],
  ['failed', 'await new Promise(() => {});'],
  ['failed', `require('./none');`],
])('a file with no framework is one test, %s: %s', async (outcome, text) => {
  const { outcomes } = await runTests(
    `const assert = require('assert'); const { sum } = require('./sum'); ${text}`,
  );
  expect(outcomes).toEqual([`${outcome} a.test.js`]);
});

test('tests do not pass by ending early, or by not being read', async () => {
  const left = await runTests(`it('a', () => process.exit(0)); it('b', () => {});`);
  expect(left.outcomes).toEqual(['failed a.test.js']);
  const broken = await runTests(`require('./bad'); it('a', () => {});`, {
    'bad.js': '\nlet = = 1',
  });
  expect(broken.outcomes).toEqual(['failed a.test.js']);
  expect(broken.error).toMatchObject({ path: 'bad.js', line: 2 });
});

test('what is not here says so, and fails nothing', async () => {
  const { tests } = await runTests(`it('a', () => expect(1).toMatchSnapshot());
    it.failing('b', () => { jest.retryTimes(2); }); it('c', () => {});`);
  expect(tests).toMatchObject([
    {
      outcome: 'skipped',
      isUnsupported: true,
      message: expect.stringContaining('toMatchSnapshot'),
    },
    { outcome: 'skipped', isUnsupported: true, message: expect.stringContaining('retryTimes') },
    { outcome: 'passed' },
  ]);
  const plugIn = await runTests(`it('a', () => expect(true).toBeOdd());`, {
    'package.json': `{ "scripts": { "test": "jest" }, "devDependencies": { "jest-extended": "4" },
      "jest": { "setupFilesAfterEnv": ["jest-extended/all"] } }`,
  });
  expect(plugIn.tests).toEqual([]);
  expect(plugIn.obstacle).toMatchObject({
    message: expect.stringContaining('“jest-extended”'),
    atHome: 'npm install && npm test',
  });
});

test('Vitest’s own ways', () =>
  expectAsTitled(
    9,
    `import { afterEach, beforeEach, describe, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
    import { sum, absent } from './sum.js';
    const { fake } = vi.hoisted(() => ({ fake: vi.fn(() => 7) }));
    vi.mock('./sum.js', () => ({ sum: fake }));
    const log = [];
    describe('hooks', () => {
      beforeEach(() => () => log.push('clean')); afterEach(() => { log.push(1); }); afterEach(() => { log.push(2); });
      test('run', () => { onTestFinished(() => log.push('finished')); });
    });
    test('were undone in order', () => expect(log).toEqual([2, 1, 'clean', 'finished']));
    test('hoists', () => { expect(sum()).toBe(7); expectTypeOf(sum).returns.toBeNumber(); });
    test.for([[1, 2]])('is given %i whole', ([a, b], { expect }) => expect(a + b).toBe(3));
    test.each([[1]])('has no done', (a, b) => expect(b).toBeUndefined());
    test('waits', async () => { let n = 0; setTimeout(() => n++, 300); await vi.waitFor(() => expect(n).toBe(1)); await expect.poll(() => n++).toBe(3); });
    test('fails to wait', () => vi.waitUntil(() => false));
    test('fails softly', () => { expect.soft(1).not.toBe(1); log.push('on'); });
    test('went on', () => expect(log).toContain('on'));`,
  ));

test('Jasmine goes on after an endless loop, and runs what is skipped for Check', async () => {
  const { tests } = await runTests(
    `describe('a', () => { it('loops', () => { for (;;); }, 100);
      xit('fails twice', () => { expect(1).toBe(2); expect(3).toBe(4); }); });`,
    { 'package.json': '{ "devDependencies": { "jasmine": "5" } }' },
    { runsSkipped: true },
  );
  expect(tests).toMatchObject([
    { name: 'a › loops', outcome: 'failed', line: 1, message: expect.stringContaining('loop') },
    { name: 'a › fails twice', line: 2, message: 'Expected 1 to be 2.\nExpected 3 to be 4.' },
  ]);
});

test('rewire reaches a file’s variables, and Jest’s mock of the console does not hear it', () =>
  expectAsTitled(
    2,
    `const rewire = require('rewire'); console.log = jest.fn();
    it('reads and sets', () => { const app = rewire('./app'); const undo = app.__set__('price', 3);
      expect(app.__get__('twice')()).toBe(6); undo(); expect(app.__get__('price')).toBe(2); expect(console.log).not.toHaveBeenCalled(); });
    it('fails to find', () => { rewire('./app').__get__('other'); });`,
    {
      'app.js': `'use strict';\nconst price = 2;\nconst twice = () => price * 2;\nconsole.log(twice(), prompt('Name?').trim());`,
    },
  ));

const COUNTER = {
  'index.html': `<link rel="stylesheet" href="a.css"><h1>Count</h1><p hidden>0</p><i>off</i>
    <button onclick="add()">Add</button><input aria-label="Name"><script src="count.js"></script>`,
  'a.css': 'i { display: none }',
  'count.js': `let count = 0; const shown = document.querySelector('p');
    function add() { shown.textContent = ++count; }
    document.addEventListener('DOMContentLoaded', () => { shown.hidden = false; });
    document.querySelector('input').addEventListener('change', () => misspelt);`,
};

test('a test that uses document has the step’s page, with its scripts and styles', async () => {
  const { tests } = await expectAsTitled(
    5,
    `import { screen, fireEvent } from '@testing-library/dom'; import userEvent from '@testing-library/user-event';
    it('clicks', async () => { await userEvent.click(screen.getByRole('button', { name: 'Add' }));
      expect(screen.getByText('1')).toBeVisible(); expect(screen.getByText('off')).not.toBeVisible(); expect(window.count).toBe(1); });
    it('types', async () => { await userEvent.type(screen.getByLabelText('Name'), 'Ann'); expect(document.querySelector('input')).toHaveValue('Ann'); });
    it('fails in a listener', () => { fireEvent.change(screen.getByLabelText('Name')); });
    it('fails to find', () => screen.findByText('Total'));
    it('skips a drawing', () => document.createElement('canvas').getContext('2d').fillRect(0, 0, 1, 1));`,
    COUNTER,
  );
  expect(tests[2]).toMatchObject({ path: 'count.js', line: 4 });
});

test('a page’s script sees only the HTML above it, unless it waits', () =>
  expectAsTitled(
    1,
    `it('sees', () => { expect(seen).toEqual([null, 0, 1, 2, 2]); expect(document.body.innerText).toMatch(/^one.*written.*two/s); });`,
    {
      'index.html': `<head><script src="a.js" defer></script><script>var seen = [document.body];</script>\r
        <script type="text/babel" src="b.js"></script><script src="babel.min.js"></script><script defer>seen.push(document.querySelectorAll('p').length)</script></head>
        <body><div><p>one</p><script src="a.js"></script><script>document.write('<b>writ', 'ten</b>')</script></div><p>two</p>`,
      'a.js': `seen.push(document.querySelectorAll('p').length);`,
      'babel.min.js': 'throw 1',
      'b.js': `seen.push(document.querySelectorAll('p').length);`,
    },
  ));

test('a test is not judged by a layout that is not there', () =>
  expectAsTitled(
    8,
    `const box = document.querySelector('div');
    it('skips a size', () => expect(box.offsetWidth).toBe(100));
    it('skips a comparison of zeros', () => expect(box.getBoundingClientRect().top).toBe(document.body.offsetTop));
    it('skips a computed size', () => expect(getComputedStyle(box).width).toBe('100px'));
    it('skips what the page measured', () => expect(half()).toBe(50));
    it('fails for another reason', () => expect(box.id).toBe('a'));
    it('passes all the same', () => { half(); box.scrollIntoView(); expect(getComputedStyle(box).height).toBe('5px'); });
    it('has its own size', () => { jest.spyOn(box, 'clientWidth', 'get').mockReturnValue(8); expect(half()).toBe(4); });
    it('skips an observer', () => { new ResizeObserver(() => {}); });`,
    {
      'index.html': `<div style="width: 10%; height: 5px"></div>
        <script>function half() { return document.querySelector('div').clientWidth / 2; }</script>`,
    },
  ));

test('tests that put up the page themselves', async () => {
  const html = `require('fs').readFileSync(require('path').join(__dirname, 'index.html'), 'utf8')`;
  await expectAsTitled(
    1,
    `it('starts empty', () => { expect(document.body.innerHTML).toBe(''); document.body.innerHTML = ${html};
      require('./count'); document.dispatchEvent(new Event('DOMContentLoaded')); expect(document.querySelector('p').hidden).toBe(false); });`,
    COUNTER,
  );
  await expectAsTitled(
    2,
    `const { JSDOM } = require('jsdom');
    it('runs a script', () => { expect(typeof document).toBe('undefined');
      const { window } = new JSDOM(${html}, { runScripts: 'dangerously' }); window.eval(require('fs').readFileSync('count.js', 'utf8'));
      window.document.querySelector('button').click(); expect(window.eval('count')).toBe(1); expect(typeof add).toBe('undefined'); });
    it('loads its scripts', async () => { const { window } = await JSDOM.fromFile('index.html', { runScripts: 'dangerously', resources: 'usable' });
      await new Promise((resolve) => window.addEventListener('load', resolve)); expect(window.add).toBeInstanceOf(Function); });`,
    COUNTER,
  );
});

test.each(['18', '19'])('React %s, with Testing Library, in TypeScript', async (version) => {
  const { outcomes, stderr, error } = await run({
    'src/Count.test.tsx': `import { act, render, screen } from '@testing-library/react'; import userEvent from '@testing-library/user-event';
      import React from 'react'; import Count from './Count';
      it('counts', async () => { render(<Count from={1} />); await userEvent.click(screen.getByRole('button'));
        expect(screen.getByRole('button')).toHaveTextContent('2'); expect(React.version).toMatch(/^${version}/); });
      it('acts', async () => { vi.useFakeTimers(); for (let n = 0; n < 20; n++) await act(async () => vi.advanceTimersByTime(9)); });
      it('is cleaned up', () => expect(document.body).toBeEmptyDOMElement());`,
    'src/Count.jsx': `import { useState } from 'react'; import './a.css'; import logo from './a.svg';
      export default function Count({ from }) { const [n, set] = useState(from); return <button onClick={() => set(n + 1)}><img src={logo} />{n}</button>; }`,
    'src/a.css': '',
    'src/a.svg': '',
    'src/setup.ts': `import '@testing-library/jest-dom/vitest';`,
    'vite.config.ts': `export default { test: { setupFiles: './src/setup.ts' } };`,
    'package.json': `{ "dependencies": { "react": "^${version}.0.0", "vitest": "4" } }`,
  });
  expect([outcomes, stderr, error]).toEqual([
    ['passed counts', 'passed acts', 'passed is cleaned up'],
    '',
    undefined,
  ]);
});
