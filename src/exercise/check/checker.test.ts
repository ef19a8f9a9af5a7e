import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf, runReally } from '../../testing/exercises.ts';
import { PROGRAM_STEPS } from '../../testing/program-answers.ts';
import { withTexts } from '../exercise.ts';
import { emptyTranscript } from '../transcript.ts';
import { Checker } from './checker.ts';
import { linesOf } from './trial-runs.ts';

async function checking(before, after, { prose, earlier } = {}) {
  const exercise = await exerciseOf([{ files: before }, { files: after, prose }], '2');
  const checker = new Checker(exercise, outlineCode, earlier);
  return async (edits, run = runReally) => {
    const verdict = await checker.check(withTexts(exercise.start.do, edits), run);
    return { ...verdict, summary: say(verdict.summary) };
  };
}

test.for(PROGRAM_STEPS)('model-labelled answers: $title', async (step) => {
  const { path = 'main.py', prose, before, after, right, own, wrong } = step;
  const check = await checking({ [path]: before }, { [path]: after }, { prose });
  const allowed = [
    ...right.map((text) => [text, /passed/]),
    ...own.map((text) => [text, /passed|unsure/]),
    ...wrong.map((text) => [text, /failed/]),
  ];
  for (const [text, outcomes] of allowed) {
    const { outcome, summary } = await check({ [path]: text });
    expect.soft(outcome, `${text}\n${summary}`).toMatch(outcomes);
  }
});

const SUM = {
  'sum.js': 'module.exports = (a, b) => a + b',
  'sum.test.js': `const sum = require('./sum.js');
for (const [name, holds] of [['adds', sum(1, 2) === 3], ['the author fails', false]]) console.log(holds ? 'ok' : 'not-ok', name);`,
};

test('tests judge any way of writing it, and only those that the author passes', async () => {
  const check = await checking({ 'sum.js': 'module.exports = () => 0' }, SUM);
  expect(await check({})).toMatchObject({ outcome: 'failed', tests: [{ name: 'adds' }] });
  expect((await check({ 'sum.js': 'module.exports = (x, y) => y + x' })).outcome).toBe('passed');
  expect((await check({ 'sum.test.js': 'console.log("ok adds")' })).outcome).toBe('failed');
});

test('tests do not speak for a file that they never run', async () => {
  const main = (sum) => `const sum = require('./sum.js');\nconsole.log(${sum});`;
  const check = await checking({}, { ...SUM, 'main.js': main('sum(20, 3)') });
  const mine = (sum) => ({ 'sum.js': 'module.exports = (x, y) => y + x', 'main.js': main(sum) });
  expect((await check(mine('sum(20, 3)'))).outcome).toBe('passed');
  expect((await check(mine('sum(3, 20)'))).outcome).toBe('passed');
  expect((await check(mine('sum(3, 3)'))).outcome).toBe('failed');
});

test('a second program that was not run is not praised with the first', async () => {
  const check = await checking({}, { 'main.py': 'print(6 * 7)', 'other.py': 'print(2 * 4)' });
  const mine = (other) => ({ 'main.py': 'print(7 * 6)', 'other.py': other });
  expect((await check(mine('print(2 * 4)'))).outcome).toBe('passed');
  expect((await check(mine(''))).outcome).toBe('unsure');
});

test('what a busy device did not finish is tried again at the next Check', async () => {
  const check = await checking({}, SUM);
  const mine = { 'sum.js': 'module.exports = (x, y) => y + x' };
  const tooSlow = async () => ({ ...emptyTranscript(), ending: 'too-slow', typed: [] });
  expect((await check(mine, tooSlow)).outcome).toBe('unsure');
  expect((await check(mine)).summary).toBe('The test passed.');
});

test('a failure has the input and both outputs', async () => {
  const [{ before, after, wrong }] = PROGRAM_STEPS;
  const check = await checking({ 'main.py': before }, { 'main.py': after });
  expect(await check({ 'main.py': wrong[2] })).toMatchObject({
    again: { path: 'main.py', input: ['18'] },
    evidence: {
      yours: { text: 'How old are you? 18\nYou are too young' },
      authors: { text: 'How old are you? 18\nYou can vote' },
    },
  });
});

test('a hint begins at the line that causes the failure, whatever the learner’s names', async () => {
  const authors =
    'age = int(input())\nif age >= 18:\n    print("Vote in", age + 4)\nelse:\n    print("Too young")\n';
  const check = await checking({ 'main.py': '' }, { 'main.py': authors });
  const mine = (test, sum) =>
    `# Mine\ntext = input("Years? ")\nyears = int(text)\nif ${test}:\n    print("Vote in", ${sum})\nelse:\n    print("Too young")\n`;
  expect((await check({ 'main.py': mine('years > 18', 'years + 4') })).place.line).toBe(4);
  expect((await check({ 'main.py': mine('years >= 18', 'years - 4') })).place.line).toBe(5);
});

test('a learner’s own words from the step before are not judged again', async () => {
  const [authors, mine] = ['print("Hello")\n', 'print("Ahoy")\nprint("there", 3)\n'];
  const check = await checking(
    { 'main.py': authors },
    { 'main.py': `${authors}print(6 * 7)\n` },
    { earlier: { 'main.py': mine } },
  );
  expect((await check({ 'main.py': `${mine}print(7 * 6)\n` })).outcome).toBe('passed');
  expect((await check({ 'main.py': mine })).outcome).toBe('failed');
});

test('a drawing may stay as it was for an input with which the author’s does', async () => {
  // Node has no turtle, so each line that is printed stands for a ring of that colour.
  const drawing = async (...request) => {
    const attempt = await runReally(...request);
    const colours = linesOf(attempt);
    const ink = colours.length;
    const drawn = { digest: colours.join(), shape: `${ink}`, flipped: '', ink, colours };
    return { ...attempt, drawing: drawn };
  };
  const one = (colour) => ({ 'main.py': `n = int(input())\nprint("${colour}")\n` });
  const many = (colour) => ({
    'main.py': `n = int(input())\nfor ring in range(1, n + 1):\n    print("${colour}")\n`,
  });
  const check = await checking(one('brown'), many('brown'), { earlier: one('green') });
  expect((await check(many('green'), drawing)).outcome).not.toBe('failed');
  expect((await check(one('green'), drawing)).outcome).toBe('failed');
});

test.each([
  ['does not change the output', 'const n = 1;\nconsole.log(n)'],
  ['never prints the same', 'console.log(process.pid)'],
  ['fails for the author', 'console.log(1); nope()'],
])('in a step that %s, only the author’s own code passes', async (_, authors) => {
  const check = await checking({ 'main.js': 'console.log(1)' }, { 'main.js': authors });
  expect((await check({})).outcome).toBe('failed');
  expect((await check({ 'main.js': `// Mine\n${authors}` })).outcome).toBe('passed');
  expect((await check({ 'main.js': 'let m = 2;\nconsole.log(m - 1)' })).outcome).not.toBe('passed');
});

test('a function that says what the author’s says passes, whatever it is called with', async () => {
  const hello = (given) => ({
    'main.js': `function hello(name, job) { return 'Hi ' + name + ', the ' + job; }\nconsole.log(hello(${given}));`,
  });
  const check = await checking({ 'main.js': '' }, hello("'Ann', 'Baker'"), {
    prose: 'It returns `Hi {name}, the {job}`.',
  });
  expect((await check(hello("'Bo', 'Cook'"))).summary).not.toMatch(/^hello\(/);
});
