import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { filesOf } from '../testing/exercises.ts';
import { openWork, typeIn } from '../testing/work.ts';
import { earlierEdits } from './stored-work.ts';

/** Each step is its number and the author's files after it. */
function course(tutorial, steps) {
  const numbers = steps.map(([number]) => number);
  const isSection = (number) => numbers.includes(`${number}.1`);
  const contents = numbers.map((number) => ({
    number,
    id: number,
    size: isSection(number) ? 2 : 0,
  }));
  const snapshots = {
    files: async (number) => filesOf(steps[numbers.indexOf(number)][1]),
    filesBefore: async (number) =>
      filesOf(
        steps.slice(0, numbers.indexOf(number)).findLast(([each]) => !isSection(each))?.[1] ?? {},
      ),
  };
  return (number) => earlierEdits({ tutorial, contents }, snapshots, numbers.indexOf(number));
}

test('code is carried on from the step before, or from the section that ends with it', async () => {
  const texts = { 1: 'b', 1.1: 'a', 1.2: 'b', 2: 'd', 2.1: 'c', 2.2: 'd' };
  const numbers = Object.keys(texts).sort();
  const carriedTo = course(
    't',
    numbers.map((number) => [number, { 'a.py': texts[number] }]),
  );

  await typeIn('t', '1', 'the section');
  expect(await carriedTo('1.2')).toBeNull();
  expect(await carriedTo('2')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.2')).toBeNull();
  await typeIn('t', '1.2', 'its last step', 'try');
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'its last step' });
});

test('a file is carried over steps that change others or rename it, but not one that changes it', async () => {
  const carriedTo = course('u', [
    ['1', { 'a.py': 'one' }],
    ['2', { 'a.py': 'one', 'b.py': 'two' }],
    ['3', { 'main.py': 'one', 'b.py': 'two' }],
    ['4', { 'main.py': 'four', 'b.py': 'two' }],
    ['5', { 'main.py': 'five', 'b.py': 'two' }],
  ]);
  await typeIn('u', '1', 'mine');
  expect(await carriedTo('3')).toEqual({ 'a.py': 'mine' });
  expect(await carriedTo('4')).toEqual({ 'main.py': 'mine' });
  expect(await carriedTo('5')).toBeNull();
});

test('a learner’s own file is carried on until they remove it, and an answer to a question never', async () => {
  const carriedTo = course(
    'own',
    ['1', '2', '3', '4'].map((number) => [number, { 'a.py': number }]),
  );
  await (await openWork('own', '1')).type({ 'mine.py': 'mine', 'my-answer.txt': 'yes' });
  expect(await carriedTo('2')).toEqual({ 'mine.py': 'mine' });
  await (await openWork('own', '2')).type({ 'my-answer.txt': 'no' });
  expect(await carriedTo('3')).toEqual({ 'mine.py': 'mine' });
  await typeIn('own', '3', 'without it');
  expect(await carriedTo('4')).toEqual({ 'a.py': 'without it' });
});
