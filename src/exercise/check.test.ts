import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { utf8 } from '../base/bytes.ts';
import { say } from '../messages/messages.ts';
import { scratch } from '../testing/test-repo.ts';
import { Checker } from './check.ts';
import { carriedInto, openExercise, withSavedTexts, withTexts } from './exercise.ts';
import { differingFiles, hintsFor, textAt } from './hints.ts';
import { emptyTranscript } from './transcript.ts';

const filesOf = (texts) => Object.entries(texts).map(([path, id]) => ({ path, kind: 'file', id }));

/** A file's id is its text. Each step is its files, and whatever else its entry has. */
function exerciseOf(steps, number, renamedFrom = {}) {
  const contents = steps.map(({ isSolution, finishesTemplate }, index) => ({
    number: `${index + 1}`,
    size: 0,
    isSolution,
    finishesTemplate,
  }));
  const after = (at) => steps[at - 1]?.files ?? {};
  const changed = (at) =>
    Object.keys(after(at)).filter((path) => after(at)[path] !== after(at - 1)[path]);
  const snapshots = {
    files: async (at) => filesOf(after(at)),
    filesBefore: async (at) => filesOf(after(at - 1)),
    read: async ({ id }) => ({ bytes: utf8(id), encoding: 'UTF-8' }),
  };
  return openExercise(
    { contents, step: async (at) => ({ changed: changed(at), renamedFrom }) },
    snapshots,
    number,
  );
}

/** Node stands in for the sandbox. A file of tests prints a line such as "ok name" for each. */
async function runInNode(target, { files, read }) {
  const folder = scratch();
  for (const file of files) writeFileSync(join(folder, file.path), (await read(file)).bytes);
  const { stdout, status } = spawnSync(process.execPath, [target.path], {
    cwd: folder,
    encoding: 'utf8',
  });
  const tests = [...stdout.matchAll(/^(ok|not-ok) (.*)/gm)].map(([, word, name]) => ({
    name,
    outcome: word === 'ok' ? 'passed' : 'failed',
  }));
  const troubles = status === 0 ? [] : [{ message: 'It threw.' }];
  return {
    ...emptyTranscript(),
    output: [{ text: stdout }],
    tests,
    troubles,
    ending: 'ended',
    typed: [],
  };
}

async function checking(before, after) {
  const exercise = await exerciseOf([{ files: before }, { files: after }], '2');
  const checker = new Checker(exercise);
  return (edits) => checker.check(withTexts(exercise.start.do, edits), [], runInNode);
}

const SUM_TESTS = `const sum = require('./sum.js');
for (const [name, holds] of [['adds', sum(1, 2) === 3], ['the author fails', false]]) console.log(holds ? 'ok' : 'not-ok', name);`;

test('tests judge any way of writing it, and only those that the author passes', async () => {
  const check = await checking(
    { 'sum.js': 'module.exports = () => 0' },
    { 'sum.js': 'module.exports = (a, b) => a + b', 'sum.test.js': SUM_TESTS },
  );
  expect(await check({})).toMatchObject({
    isPassed: false,
    summary: expect.toSatisfy((words) => say(words) === '1 of 1 test failed.'),
    tests: [{ name: 'adds' }],
  });
  expect(await check({ 'sum.js': 'module.exports = (x, y) => y + x' })).toMatchObject({
    isPassed: true,
  });
  expect(await check({ 'sum.test.js': 'console.log("ok adds")' })).toMatchObject({
    isPassed: false,
  });
});

test('tests that a busy device did not finish are tried again at the next Check', async () => {
  const files = { 'sum.js': 'module.exports = (a, b) => a + b', 'sum.test.js': SUM_TESTS };
  const exercise = await exerciseOf([{ files }], '1');
  const checker = new Checker(exercise);
  const mine = withTexts(exercise.start.do, { 'sum.js': 'module.exports = (x, y) => y + x' });
  const tooSlow = async () => ({ ...emptyTranscript(), ending: 'too-slow', typed: [] });
  expect(say((await checker.check(mine, [], tooSlow)).summary)).toContain('only a comparison');
  expect(say((await checker.check(mine, [], runInNode)).summary)).toBe('The test passed.');
});

test('with no tests, the output is compared', async () => {
  const check = await checking(
    { 'main.js': 'console.log(1)' },
    { 'main.js': 'console.log(1); console.log(2)' },
  );
  expect(await check({ 'main.js': 'console.log(1); console.log(3)' })).toMatchObject({
    isPassed: false,
    lines: { yours: '3', authors: '2' },
  });
  expect(await check({ 'main.js': 'for (const n of [1, 2]) console.log(n)' })).toMatchObject({
    isPassed: true,
  });
});

test.each([
  ['does not change the output', 'const n = 1;\nconsole.log(n)'],
  ['never prints the same', 'console.log(process.pid)'],
  ['fails for the author', 'console.log(1); nope()'],
])('a step that %s is only compared', async (_, authors) => {
  const check = await checking({ 'main.js': 'console.log(1)' }, { 'main.js': authors });
  const summary = expect.toSatisfy((words) => say(words).includes('only a comparison'));
  expect(await check({})).toMatchObject({ isPassed: false, summary });
  expect(await check({ 'main.js': `// Mine\n${authors}` })).toMatchObject({
    isPassed: true,
    summary,
  });
});

test('a learner is given the tests and the pictures, and finds a renamed file under its new name', async () => {
  const before = { 'calc1.py': 'old', 'gone.py': '' };
  const after = { 'test_calc.py': 'tests', 'a.png': '\0', 'calc2.py': 'new', 'more.py': 'more' };
  const { asked, start } = await exerciseOf([{ files: before }, { files: after }], '2', {
    'calc2.py': 'calc1.py',
  });
  expect(asked).toEqual(['calc2.py', 'more.py']);
  const texts = await Promise.all(
    start.do.files.map(async ({ path }) => [path, await textAt(start.do, path)]),
  );
  expect(Object.fromEntries(texts)).toEqual({ ...after, 'calc2.py': 'old', 'more.py': '' });
});

test('a learner’s own code follows a rename, and hides neither new tests nor a deletion', async () => {
  const before = { 'calc1.py': 'old', 'test_calc.py': 'tests', 'gone.py': '', 'same.py': '' };
  const after = { 'calc2.py': 'new', 'test_calc.py': 'more tests', 'same.py': '' };
  const exercise = await exerciseOf([{ files: before }, { files: after }], '2', {
    'calc2.py': 'calc1.py',
  });
  const mine = { 'calc1.py': 'a', 'test_calc.py': 'b', 'gone.py': 'c', 'same.py': 'd' };
  expect(carriedInto(exercise, mine)).toEqual({ 'calc2.py': 'a', 'same.py': 'd' });
  expect(carriedInto(exercise, { 'gone.py': 'c' })).toBeNull();
});

test('handed-in work keeps a file’s line endings, and its encoding while that will do', async () => {
  const saved = async (original, text) => {
    const given = {
      files: filesOf({ 'a.txt': 'id' }),
      read: async () => ({ bytes: Buffer.from(original, 'latin1'), encoding: 'windows-1252' }),
    };
    const { files, read } = withSavedTexts(given, { 'a.txt': text });
    return Buffer.from((await read(files[0])).bytes);
  };
  expect((await saved('café\r\n', 'café\nthé\n')).toString('latin1')).toBe('café\r\nthé\r\n');
  expect((await saved('café\n', 'café 🌳\n')).toString()).toBe('café 🌳\n');
});

test('hints are about the open file while it has something left to do', async () => {
  const exercise = await exerciseOf([{ files: { 'a.go': 'one', 'b.py': 'two' } }], '1');
  const hinted = async (edits) =>
    hintsFor(await differingFiles(exercise, withTexts(exercise.start.do, edits)), 'b.py')[0].path;
  expect(await hinted({})).toBe('b.py');
  expect(await hinted({ 'b.py': 'two' })).toBe('a.go');
});

test.each(['isSolution', 'finishesTemplate'])(
  'a template starts from itself, and is judged by the step that %s',
  async (mark) => {
    const steps = [
      { files: { 'a.rs': 'empty' } },
      { files: { 'a.rs': 'todo' } },
      { files: { 'a.rs': 'answer' }, [mark]: true },
    ];
    const { start, goal } = await exerciseOf(steps, '2');
    expect([
      await textAt(start.do, 'a.rs'),
      await textAt(start.try, 'a.rs'),
      await textAt(goal, 'a.rs'),
    ]).toEqual(['todo', 'todo', 'answer']);
  },
);
