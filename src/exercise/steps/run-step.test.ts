import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf, runReally } from '../../testing/exercises.ts';
import { runStep } from './run-step.ts';

/** Adds what the sandbox gives: the error's own line, and where it was thrown. */
async function runWithPlaces(...given) {
  const attempt = await runReally(...given);
  const troubles = attempt.troubles.map(({ message: trace }) => {
    const [, path, line] =
      [...trace.matchAll(/File "(?:[^"<]*\/)?([^"<]+)", line (\d+)/g)].at(-1) ??
      /(\w+\.js):(\d+)/.exec(trace);
    return { message: /^\w*(Error|Exception)\b.*/m.exec(trace)[0], path, line: Number(line) };
  });
  return { ...attempt, troubles };
}

async function running(after, { before = {}, prose, isTemplate } = {}) {
  const exercise = await exerciseOf([{ files: before }, { files: after, prose }], '2');
  const changed = [...exercise.changed, ...Object.keys(before).filter((path) => !(path in after))];
  const { outcome, notes } = await runStep(
    { files: exercise.goal, changed, exercise: isTemplate ? null : exercise },
    { open: () => runWithPlaces, outline: outlineCode },
  );
  const { path, line } = notes[0].troubles[0] ?? {};
  return {
    outcome,
    said: notes.map(({ summary }) => say(summary)).join(' '),
    at: `${path}:${line}`,
  };
}

const AGE = 'age = int(input("Age? "))\n';

test.each([
  ['a misspelt name', 'name = input()\nprint(nmae)', 2, '“12”'],
  ['the first branch', `${AGE}if age >= 18:\n  print(agee)\nelse:\n  print("no")`, 3, '“18”'],
  ['the second branch', `${AGE}if age >= 5:\n  print("yes")\nelse:\n  print(agee)`, 5, '“4”'],
  ['the branch for any other word', 'if input() == "12":\n  pass\nelse:\n  print(nmae)', 4, ''],
  ['a text added to a number', `${AGE}if age == 40:\n  print("You are " + age)`, 3, '“40”'],
  [
    'a branch behind two answers',
    'if input() == "cave":\n  if input() == "lamp":\n    print(tresure)',
    3,
    '“cave”, “lamp”',
  ],
  ['a line that input plays no part in', 'a = [1]\nif input() == "go":\n  print(a[3])', 3, '“go”'],
  [
    'a value between two branches',
    `${AGE}if age > 18:\n  x = 1\nelif age < 18:\n  x = 2\nprint(x)`,
    6,
    '“18”',
  ],
  [
    'a file that cannot report its branches',
    'from __future__ import annotations\nif input() == "go":\n  print(nmae)',
    3,
    '“go”',
  ],
])('a crash is found, with its input and line: %s', async (_, program, line, input) => {
  expect(await running({ 'main.py': program })).toEqual({
    outcome: 'failed',
    at: `main.py:${line}`,
    said: expect.stringContaining(`Given ${input}`),
  });
});

test.each([
  ['a name for a number', `name = input()\n${AGE}if name == "x":\n  print(age + 1)`],
  ['a number out of range', 'print(["a", "b", "c"][int(input())])'],
  ['an unknown key', 'print({"tea": 2, "cake": 3}[input()])'],
  ['zero to divide by', 'print(1 / int(input()))'],
  ['an unknown choice', 'op = input()\nif op == "+":\n  r = 1\nelif op == "-":\n  r = 2\nprint(r)'],
  ['a refusal', `${AGE}if age < 0:\n  raise TypeError("no")\nprint(age)`],
  ['one value for two', 'a, b = input().split()\nprint(a, b)'],
  ['a word to work out', 'print(eval(input()))'],
  ['a sum at every turn', 'while True:\n  a, b = input().split("+")'],
  ['no word that ends it', 'while True:\n  print(int(input()))'],
])('nonsense input is no failure: %s', async (_, program) => {
  expect((await running({ 'main.py': program })).outcome).toBe('passed');
});

test('a line that no input gets past is in doubt, until a check gives input that does', async () => {
  const files = { 'main.py': 'day, month, year = input().split("/")\nprint(year)' };
  expect(await running(files)).toMatchObject({ outcome: 'unknown', at: 'main.py:1' });
  const prose = '```check\n- input: [1/2/2003]\n  contains: 2003\n```';
  expect((await running(files, { prose })).outcome).toBe('passed');
  const broken = { 'main.py': files['main.py'].replace('(year)', '(yaer)') };
  expect(await running(broken, { prose })).toMatchObject({ outcome: 'failed', at: 'main.py:2' });
});

const SHOP = {
  'main.py': 'print("Welcome")',
  'prices.py': 'def price():\n  return int(open("price.txt").read())',
  'price.txt': '3',
  'till.py': 'from prices import price\nprint(price())',
  'unrelated.py': 'print(broken)',
};
const { 'prices.py': prices, ...WITHOUT_PRICES } = SHOP;

test.each([
  ['a module', { ...SHOP, 'main.py': 'print("Hi")', 'prices.py': 'def cost():\n  return 1' }],
  ['a data file', { ...SHOP, 'price.txt': 'three' }],
  ['a file’s name', { ...WITHOUT_PRICES, 'costs.py': prices }],
])('a change to %s is tried in the programs that use it, and in no others', async (_, after) => {
  expect(await running(after, { before: SHOP })).toMatchObject({
    outcome: 'failed',
    said: 'till.py stops with an error.',
  });
});

test('a script that requires a changed one is run', async () => {
  const before = {
    'main.js': 'console.log(1)',
    'sum.js': 'exports.sum = () => 1',
    'report.js': 'const { sum } = require("./sum");\nconsole.log(sum())',
  };
  const after = { ...before, 'sum.js': 'exports.add = () => 1' };
  expect(await running(after, { before })).toMatchObject({ outcome: 'failed', at: 'report.js:2' });
});

test('a failing test fails the step, unless the step is a template', async () => {
  const files = { 'a.test.js': 'console.log("ok one\\nnot-ok two")' };
  expect(await running(files)).toMatchObject({
    outcome: 'failed',
    said: '1 of 2 tests failed in a.test.js.',
  });
  expect((await running(files, { isTemplate: true })).outcome).toBe('unknown');
});

test.each([
  ['another language', { 'main.py': 'print(1)', 'main.go': 'package main' }],
  ['a command line', { 'main.py': 'import sys\nprint(sys.argv[5])' }],
  ['no tests in its file of tests', { 'a.test.js': '' }],
])('a step with %s is neither passed nor failed', async (_, files) => {
  expect((await running(files)).outcome).toBe('unknown');
});

test('a check that the author’s own answer fails is a failure', async () => {
  const prose = '```check\n- contains: Hello\n- contains: Goodbye\n```';
  expect(await running({ 'main.py': 'print("Hello")' }, { prose })).toMatchObject({
    outcome: 'failed',
    said: expect.stringMatching(/line 3 .*should print “Goodbye”/),
  });
});
