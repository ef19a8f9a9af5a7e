import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { readChecks } from '../../outline/checks.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf, runReally } from '../../testing/exercises.ts';
import { textAt, withTexts } from '../exercise.ts';
import { answerFile, choosing, questionsOf } from '../questions.ts';
import { Checker } from './checker.ts';
import { hasText } from './declared/texts.ts';
import { rehearse, suggestChecks } from './suggest.ts';

const fenced = (body) => `\`\`\`check\n${body}\n\`\`\``;
const stepOf = (before, files, body = '') =>
  exerciseOf([{ files: before }, { files, prose: fenced(body) }], '2');

async function checking(before, after, body) {
  const exercise = await stepOf(before, after, body);
  const checker = new Checker(exercise, outlineCode);
  const check = async (edits) => {
    const verdict = await checker.check(withTexts(exercise.start.do, edits), runReally);
    return { ...verdict, summary: say(verdict.summary) };
  };
  const answer = (answers, edits = {}) => {
    const questions = questionsOf(exercise.checks).slice(0, answers.length);
    const files = questions.map((each, at) => [each.path, answerFile(each, answers[at])]);
    return check({ ...edits, ...Object.fromEntries(files) });
  };
  return { exercise, check, answer, python: (text) => check({ 'main.py': text }) };
}

const ASK = 'age = int(input("Your age? "))\n';
const voting = (test, no = 'Too young') =>
  `${ASK}if ${test}:\n    print("You can vote")\nelse:\n    print("${no}")\n`;
const VOTE = [{ 'main.py': ASK }, { 'main.py': voting('age >= 18') }];
const YOUNG = '- input: [17]\n  contains: too young\n  hint: Below 18?\n';

test('a failure has its input, output and hint', async () => {
  const { python } = await checking(...VOTE, `${YOUNG}- input: 18\n  matches: can (vote|go)$`);
  expect((await python(voting('age > 17', 'Far TOO  young!'))).outcome).toBe('passed');
  expect((await python(voting('age > 18'))).summary).toMatch(/^Given “18”.*pattern/);
  expect(await python(voting('age > 16'))).toMatchObject({
    outcome: 'failed',
    hint: 'Below 18?',
    again: { path: 'main.py', input: ['17'] },
    evidence: { yours: { text: 'Your age? 17\nYou can vote' } },
  });
});

test('a prompt counts only where the author has the words in one', async () => {
  const asking = (prompt) => `input("${prompt}")\n`;
  const { python } = await checking(...VOTE, YOUNG);
  expect((await python(asking('Too young?'))).outcome).toBe('failed');
  const ofPrompt = await checking({}, { 'main.py': ASK }, '- input: [1]\n  contains: age');
  expect((await ofPrompt.python(asking('Age:'))).outcome).toBe('passed');
  expect((await ofPrompt.python(asking('Name:'))).outcome).toBe('failed');
});

test.each([
  ['It is 5.', '5', true],
  ['4\n5.0\n6', '5', true],
  ['15 5.5 50 0.5', '5', false],
  ['3.14159', '3.14', true],
  ['It is -5', '5', false],
  ['Level-5', '5', true],
  ['It is -5', '-5', true],
  ['1\n2', '12', false],
  ['Incorrect', 'correct', false],
  ['Incorrect, then correct', 'correct', true],
  ['You live inOslo', 'oslo', true],
  ['Grade B', 'A', false],
  ['Now an old one', 'no', false],
  ['HiAda', 'hi', true],
  ['2 years', 'year', true],
  ['你好世界', '你好', true],
  ['It’s (a+b)', "it's ( A + b )", true],
])('%j has %j: %s', (text, words, has) => expect(hasText(text, words)).toBe(has));

test.each(['- input: [18]\n  contains: can voet', '- input: [18]\n  contians: can vote'])(
  'beside a mistake, nobody is failed by it or praised for want of it: %j',
  async (mistake) => {
    const { python } = await checking(...VOTE, YOUNG + mistake);
    expect((await python(voting('17 < age'))).outcome).toBe('passed');
    expect((await python(`${ASK}print("Too young")`)).outcome).toBe('unsure');
    expect((await python(voting('age > 3'))).outcome).toBe('failed');
  },
);

test('“uses” goes by the parser, and passes nothing by itself', async () => {
  const counting = 'for n in range(3):\n    print(n)\n';
  const { python } = await checking({}, { 'main.py': counting }, '- uses: loop');
  expect((await python('print(0)  # for\nprint(1)\nprint(2)\n"while"')).summary).toMatch(/a loop/);
  expect((await python('n = 0\nwhile n < 3:\n    print(n)\n    n += 1')).outcome).toBe('passed');
  expect((await python('[print(n) for n in (0, 1, 2)]')).outcome).toBe('passed');
  expect((await python('for n in range(3):\n    pass')).outcome).toBe('failed');
});

test.each([
  ['main.py', (result) => `def f(a):\n    return ${result}\n`, 'str(a + 1)'],
  ['main.js', (result) => `function f(a) { return ${result} }\n`, '`${a + 1}`'],
])('a call has to give the same kind of value, in %s', async (path, code, asText) => {
  const body = '- call: f(4)\n  returns: 5';
  const { check } = await checking({}, { [path]: code('a + 1') }, body);
  expect((await check({ [path]: code('1.0 + a') })).outcome).toBe('passed');
  expect(await check({ [path]: code(asText) })).toMatchObject({
    summary: 'f(4) should give 5.',
    evidence: { yours: { text: '"5"' } },
    again: { path, addition: expect.stringContaining('(f(4))') },
  });
  expect((await check({ [path]: '' })).evidence.yours.text).toMatch(/f'? is not defined/);
});

test.each([
  ['[1, "a"]', "[1, 'a']"],
  ['{"b": 1, "a": 2.0}', '{b: 1, a: 2}'],
  ['"Hi, you"', 'Hi, you'],
  ['(True, None)', '(True, None)'],
  ['{2, 1}', '{1, 2}'],
])('%s is written as %s', async (value, written) => {
  const files = { 'main.py': `def f():\n    return ${value}\n` };
  const { python } = await checking({}, files, `- call: f()\n  returns: ${written}`);
  expect((await python(`f = lambda: ${value}`)).summary).toBe('The author’s check passed.');
});

test('“file” chooses the program', async () => {
  const files = { 'main.py': 'print("one")', 'other.py': 'print("two")' };
  const { check } = await checking({}, files, '- file: other.py\n  contains: two');
  expect((await check({ 'other.py': 'print("Two!")' })).outcome).toBe('passed');
  expect((await check({ 'main.py': 'print("two")' })).again.path).toBe('other.py');
});

const LOOPS = '- question: Loops?\n  choices: [for, if, while]\n  answer: [for, while]\n';

test('questions, in a step that changes no file', async () => {
  const { answer } = await checking({}, {}, `${LOOPS}- question: Q\n  answer: [3, a loop]`);
  const both = choosing(['while', 'for']);
  const outcomes = async (...all) =>
    (await Promise.all(all.map((each) => answer(each)))).map((each) => each.outcome);
  expect((await answer([both])).summary).toBe('Answer question 2 first.');
  expect(await outcomes([both, '3.0'], [both, ' A  loop. '])).toEqual(['passed', 'passed']);
  expect(await outcomes([both, 'not a loop'])).toEqual(['unsure']);
  const wrong = [
    [both, '13'],
    ['for', '3'],
    [choosing(['for', 'if', 'while']), '3'],
  ];
  expect(await outcomes(...wrong)).toEqual(['failed', 'failed', 'failed']);
});

test('a teacher’s question is never passed, and does not show what they look for', async () => {
  const { answer } = await checking({}, {}, '- question: Why?\n  teacher: It repeats');
  expect(await answer(['Because'])).toEqual({
    outcome: 'unsure',
    summary: 'Your teacher will mark your answer.',
  });
});

test('a right answer does not pass wrong code', async () => {
  const { answer } = await checking(...VOTE, LOOPS);
  const both = [choosing(['for', 'while'])];
  expect((await answer(both, { 'main.py': voting('age > 18') })).outcome).toBe('failed');
  expect((await answer(both, { 'main.py': voting('age > 17') })).outcome).toBe('passed');
});

test('a learner’s copy of a README has no checks', async () => {
  const readme = `Read.\r\n\r\n${fenced(LOOPS).replaceAll('\n', '\r\n')}\r\n`;
  const { exercise } = await checking({}, { 'README.md': readme }, LOOPS);
  expect(exercise.asked).toEqual([]);
  expect(await textAt(exercise.start.do, 'README.md')).toBe('Read.\n');
});

test('suggestions come from the trials, and leave out what chance decides', async () => {
  const suggest = async (...sides) => suggestChecks(await stepOf(...sides), outlineCode, runReally);
  expect(await suggest(...VOTE)).toEqual(
    expect.arrayContaining([
      { input: ['18'], contains: ['You can vote'], lacks: ['Too young'] },
      { input: ['17'], contains: ['Too young'], lacks: ['You can vote'] },
    ]),
  );
  const doubling = 'def double(n):\n    return 2 * n\ndouble(4)\n';
  expect(await suggest({}, { 'main.py': doubling })).toContainEqual({
    input: [],
    call: 'double(4)',
    returns: '8',
  });
  expect(await suggest({}, { 'main.js': 'console.log(Math.random())' })).toEqual([]);
});

test('the author is told what their own answer fails, and what asks for nothing new', async () => {
  const tried = async (body) =>
    rehearse(
      await stepOf(...VOTE),
      (await readChecks(fenced(body))).checks,
      outlineCode,
      runReally,
    );
  const { failures } = await tried(`${YOUNG}- input: [18]\n  contains: too young`);
  expect([...failures.keys()]).toEqual([5]);
  expect((await tried('- input: [18]\n  lacks: young')).passesUntouched).toBe(true);
  expect((await tried(YOUNG)).passesUntouched).toBe(false);
});

test('a check that the author’s answer fails praises nobody who passes it', async () => {
  const { python } = await checking(...VOTE, '- input: [17]\n  contains: can vote');
  expect((await python(`${ASK}print("You can vote")`)).outcome).toBe('failed');
});

test('checks that ask for nothing new do not praise code that is untouched', async () => {
  const { python } = await checking(...VOTE, '- input: [18]\n  lacks: young');
  expect((await python(ASK)).outcome).toBe('failed');
});

test('a program that is untouched or cannot start is not left for the teacher', async () => {
  const { python } = await checking(...VOTE, '- teacher: Own words?');
  expect((await python(ASK)).outcome).toBe('failed');
  expect((await python('print("Hi"')).troubles[0].message).toMatch(/SyntaxError/);
  expect((await python('print({"red": 1}[input("Colour? ")])')).outcome).toBe('unsure');
});

test.each([
  ['answer: a loop', 'Loop', 'unsure'],
  ['answer: print', 'print()', 'unsure'],
  ['answer: ul', '<ul>', 'unsure'],
  ['answer: "<="', '>=', 'failed'],
  ['answer: a b c', 'b c', 'failed'],
  ['answer: It repeats\n  teacher: Is it right?', 'It goes round', 'unsure'],
])('where %j, %j is %s', async (keys, given, outcome) => {
  const { answer } = await checking({}, {}, `- question: Q\n  ${keys}`);
  expect((await answer([given])).outcome).toBe(outcome);
});
