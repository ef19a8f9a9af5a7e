// Check, for exercises that bring their own start, answer and tests. The real runner runs them.
import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf } from '../../testing/exercises.ts';
import { run } from '../../testing/run-javascript.ts';
import { textAt, withTexts } from '../exercise.ts';
import { emptyTranscript, record } from '../transcript.ts';
import { Checker } from './checker.ts';

async function runScript({ path }, set, typed, options) {
  const texts = { [path]: '' };
  for (const file of set.files) texts[file.path] = await textAt(set, file.path);
  const { events } = await run(texts, { ...options, typed, tests: set.tests });
  const attempt = { ...emptyTranscript(), typed: [], ending: 'ended' };
  for (const event of events) record(attempt, event);
  return attempt;
}

async function checking(start, answer, tests, prose = '') {
  const [path] = Object.keys(start);
  const step = { start, prose, files: { ...start, ...answer }, exercise: { asked: [path], tests } };
  const exercise = await exerciseOf([step], '1');
  const checker = new Checker(exercise, outlineCode);
  return async (text = start[path], others = {}) => {
    const files = withTexts(exercise.start.do, { [path]: text, ...others });
    const { outcome, summary } = await checker.check(files, runScript);
    return `${outcome}: ${say(summary)}`;
  };
}

const PROOFS = `const twice = require('./twice');
test('nought', () => expect(twice(0)).toBe(0));
test.skip('three', () => expect(twice(3)).toBe(6));`;
const START = { 'twice.js': 'module.exports = () => {};', 'proofs.js': PROOFS };

test.for([
  ['with an answer', { 'twice.js': 'module.exports = (n) => n * 2;' }],
  ['with none', {}],
])(
  'all of the course’s tests judge an exercise %s, whatever their file is called',
  async ([, answer]) => {
    const check = await checking(START, answer, ['proofs.js']);
    expect(await check('module.exports = (n) => n + n;')).toBe('passed: All 2 tests passed.');
    expect(await check('module.exports = (n) => n;', { 'proofs.js': '' })).toBe(
      'failed: 1 of 2 tests failed.',
    );
  },
);

test('a skipped test that never ends does not keep the later ones from counting', async () => {
  const step = { start: START, files: { ...START, 'twice.js': 'module.exports = (n) => n * 2;' } };
  const exercise = await exerciseOf(
    [{ ...step, exercise: { asked: ['twice.js'], tests: ['proofs.js'] } }],
    '1',
  );
  const stalling = (target, set, typed, options) =>
    options.runsSkipped
      ? { ...emptyTranscript(), ending: 'too-slow' }
      : runScript(target, set, typed, options);
  const mine = withTexts(exercise.start.do, { 'twice.js': 'module.exports = () => 1;' });
  const { summary } = await new Checker(exercise, outlineCode).check(mine, stalling);
  expect(say(summary)).toBe('1 of 1 test failed.');
});

test('a test that the course’s answer fails here keeps a pass from being sure', async () => {
  const proofs = `${PROOFS}\ntest('at home', () => expect(twice(-1)).toBe(-2));`;
  const answer = { 'twice.js': 'module.exports = (n) => (n < 0 ? missingHere() : n * 2);' };
  const check = await checking({ ...START, 'proofs.js': proofs }, answer, ['proofs.js']);
  expect(await check('module.exports = (n) => Math.abs(n) * 2;')).toMatch(/^unsure: Some of/);
  expect(await check('module.exports = (n) => n + n;')).toMatch(/^passed/);
});

test('with answers left out, a skipped test is run only if it counts', async () => {
  const step = {
    start: START,
    files: START,
    exercise: { asked: ['twice.js'], tests: ['proofs.js'] },
  };
  const withheld = { tests: ['proofs.js'], passingTests: { 'proofs.js': ['nought'] } };
  const exercise = { ...(await exerciseOf([step], '1')), withheld };
  const mine = withTexts(exercise.start.do, { 'twice.js': 'module.exports = (n) => n;' });
  const { summary } = await new Checker(exercise, outlineCode).check(mine, (...given) => {
    expect(given[3].runsSkipped).toBe(false);
    return runScript(...given);
  });
  expect(say(summary)).toBe('The test passed.');
});

test('where the answer is only one way to do it, an error fails and a difference does not', async () => {
  const files = { 'a.js': 'console.log(2 + 3);' };
  const step = {
    start: { 'a.js': '' },
    files,
    exercise: { asked: ['a.js'], tests: [], isLoose: true },
  };
  const exercise = await exerciseOf([step], '1');
  const checker = new Checker(exercise, outlineCode);
  const outcomes = [];
  for (const text of ['console.log(7);', 'consol.log(5);'])
    outcomes.push(
      (await checker.check(withTexts(exercise.start.do, { 'a.js': text }), runScript)).outcome,
    );
  expect(outcomes).toEqual(['unsure', 'failed']);
});

test.for([
  ['with an answer', { 'sum.js': 'console.log(Number(process.argv[2] ?? 0) * 2);' }],
  ['with none', {}],
])(
  'a program that reads the command line is not judged by a run without one, %s',
  async ([, answer]) => {
    const check = await checking({ 'sum.js': '' }, answer, []);
    expect(await check('console.log(process.argv[2].trim() * 2);')).toMatch(/^unsure/);
    expect(await check('console.log(0);')).toMatch(/^unsure/);
    expect(await check('console.log(JSON.parse(process.argv[2]) * 2);')).toMatch(/^unsure/);
    expect(await check('console.log(process.argv[2] * 2;')).toMatch(/^failed/);
    expect(await check()).toMatch(/^failed/);
  },
);

const withTest = (code, wanted = 'toBe(6)') =>
  `import { expect, it } from 'vitest';\n\n${code}\n\nit('doubles', () => {\n  expect(twice(3)).${wanted};\n});\n`;

test('tests inside the learner’s file cannot be deleted or weakened', async () => {
  const wrong = 'const twice = (n) => n;';
  const answer = { 'a.ts': withTest('const twice = (n: number) => n * 2;') };
  const check = await checking({ 'a.ts': withTest(wrong) }, answer, ['a.ts']);
  expect(await check(withTest('const twice = (n: number) => n + n;'))).toMatch(/^passed/);
  expect(await check(withTest(wrong, 'toBe(3)'))).toMatch(/^failed/);
  expect(await check(wrong)).toMatch(/^failed/);
});

test('an exercise that is only about types is never passed by its tests', async () => {
  const typed = (type) => withTest(`const twice = (n${type}) => n * 2;`);
  const check = await checking({ 'a.ts': typed('') }, { 'a.ts': typed(': number') }, ['a.ts']);
  expect(await check()).toMatch(/^unsure: .*about types/);
  expect(await check(typed(': string'))).toMatch(/^unsure: .*about types/);
  expect(await check(typed(': number'))).toMatch(/^passed/);
});

test('tidied code that passes the tests is not failed for differing from the author’s elsewhere', async () => {
  const twice = (body) => `function twice(n) { ${body} }\nmodule.exports = twice;`;
  const start = { ...START, 'twice.js': twice('var m = n; return m + m;') };
  const answer = { 'twice.js': twice('return Math.abs(n) * 2;') };
  const check = await checking(start, answer, ['proofs.js'], '`twice(-4)`');
  expect(await check()).toMatch(/^failed: Your code is still/);
  expect(await check(twice('return 2 * n;'))).toMatch(/^unsure: The tests pass, as they did/);
});

test('a file with only a comment does not pass tests that ask for no error', async () => {
  const start = {
    'a.js': 'consol.log(1);',
    'proofs.js': "test('runs', () => { require('./a'); });",
  };
  const check = await checking(start, { 'a.js': 'console.log(1);' }, ['proofs.js']);
  expect(await check('// Done')).toMatch(/^failed: There is no code/);
});

test.for([true, false])(
  'what cannot run here is never failed (with an answer: %s)',
  async (hasAnswer) => {
    const server = (text) =>
      `require('http').createServer((_, out) => out.end('${text}')).listen(80);`;
    const check = await checking(
      { 'a.js': server('') },
      { 'a.js': server(hasAnswer ? 'Hello' : '') },
      [],
    );
    expect(await check()).toMatch(/^unsure: .*cannot be run here/);
    expect(await check(server('Hi'))).toMatch(/^unsure: .*cannot be run here/);
  },
);

test('the start keeps a file that the step deletes, while its code uses that', async () => {
  const before = {
    'app.js': "import './Logo';",
    'Logo.js': "import './logo.svg';",
    'logo.svg': '<svg/>',
    'old.js': '1',
  };
  const { start } = await exerciseOf([{ files: before }, { files: { 'app.js': 'go();' } }], '2');
  expect(start.do.files.map(({ path }) => path)).toEqual(['app.js', 'Logo.js', 'logo.svg']);
});

const fare = (middle, top) =>
  `function fare(km) {\n  if (km <= 5) return 4;\n  if (${middle}) return 7;\n  return ${top};\n}\nmodule.exports = fare;\n`;
const checkingFares = (tests) =>
  checking(
    { 'fare.js': '', 'proofs.js': `const fare = require('./fare');\n${tests}` },
    { 'fare.js': fare('km <= 20', 9) },
    ['proofs.js'],
    'It costs 4 up to 5 km, 7 up to 20 km, and then 9. Try `fare(3)`.',
  );

test('a test that asserts nothing does not earn a wrong answer its pass', async () => {
  const check = await checkingFares(
    `test('short', () => expect([fare(5), fare(6)]).toEqual([4, 7]));\ntest('long', () => { fare(21) === 9; });`,
  );
  expect(await check(fare('km <= 20', 12))).toMatch(/^unsure: The tests pass, but.*fare\(\d+\)/);
  expect(await check(fare('!(km > 20)', 9))).toBe('passed: All 2 tests passed.');
  expect(await check('module.exports = (n) => [4, 7, 9][(n > 5) + (n > 20)];')).toMatch(/^passed/);
});

test('tests that miss no mistake decide, whatever the author’s answer does beyond them', async () => {
  const check = await checkingFares(
    `test('all', () => expect([5, 6, 20, 21].map(fare)).toEqual([4, 7, 7, 9]));`,
  );
  expect(await check(fare('km <= 20', 9).replace('{', '{ if (km === 0) return 0;'))).toMatch(
    /^passed/,
  );
});

test('tests that make one call do not pass a function that only returns its result', async () => {
  const add = (body) =>
    `function add(a, b) { ${body} }\nconsole.log(add(3, 4));\nmodule.exports = add;`;
  const proofs = "test('adds', () => expect(require('./add')(3, 4)).toBe(7));";
  const start = { 'add.js': '', 'proofs.js': proofs };
  const check = await checking(start, { 'add.js': add('return a + b;') }, ['proofs.js']);
  expect(await check(add('return 7;'))).toMatch(/^unsure: The tests pass, but/);
  expect(await check(add('return b + a;'))).toMatch(/^passed/);
});

test('weak tests still decide where the arguments of a trial are only guessed', async () => {
  const proofs = "test('one', () => expect(require('./fare')(3)).toBe(4));";
  const start = { 'fare.js': '', 'proofs.js': proofs };
  const check = await checking(start, { 'fare.js': fare('km <= 20', 9) }, ['proofs.js']);
  expect(await check(fare('km <= 20', 12))).toBe('passed: The test passed.');
});
