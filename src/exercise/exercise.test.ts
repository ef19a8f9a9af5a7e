import { expect, test } from 'vitest';
import { outlineCode } from '../syntax/outline-code.ts';
import { exerciseOf, filesOf } from '../testing/exercises.ts';
import { carriedInto, textAt, withSavedTexts, withTexts } from './exercise.ts';
import { hintsFor } from './hints.ts';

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
  const hinted = async (edits) => {
    const files = withTexts(exercise.start.do, edits);
    return (await hintsFor(exercise, { files, openPath: 'b.py', verdict: null }, outlineCode))[0]
      .path;
  };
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
