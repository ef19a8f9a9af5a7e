import { expect, test } from 'vitest';
import { asItStands, firstShown, givenToAll, withLesson, withMove } from './class-changes.ts';

const lesson = (id, more = {}) => ({
  id,
  tutorial: id,
  title: id,
  address: { draft: '1' },
  ...more,
});
const classOf = (...lessons) => ({ id: 'c', name: 'Year 6', answers: 'none', lessons });
const ids = ({ lessons }) => lessons.map(({ id }) => id).join();

test('another edition takes its lesson’s place, and keeps the teacher’s choices', () => {
  const chosen = { address: { draft: '' }, givenSteps: ['s'] };
  const known = classOf(lesson('a', chosen), lesson('b'));
  const changed = withLesson(known, lesson('newer', { tutorial: 'a' }));
  expect(ids(changed)).toBe('newer,b');
  expect(changed.lessons[0]).toMatchObject(chosen);
  expect(ids(withMove(withLesson(known, lesson('c')), 2, 0))).toBe('c,a,b');
});

test('a class follows its lessons’ names, and loses one that was removed', () => {
  const { lessons } = asItStands(classOf(lesson('a'), lesson('b')), [
    lesson('b', { title: 'Loops' }),
  ]);
  expect(lessons.map(({ title }) => title)).toEqual(['Loops']);
});

test('a step is starter code only where no class had to write it', () => {
  const given = (...givenSteps) => classOf(lesson('a', { givenSteps }));
  expect(givenToAll([given('s', 't'), given('t'), classOf(lesson('b'))], 'a')).toEqual(['t']);
  expect(givenToAll([{ ...given('s'), answers: 'request' }], 'a')).toEqual([]);
  expect(givenToAll([], 'a')).toEqual([]);
});

test('the class that has the open lesson is shown first, or else the latest', () => {
  const classes = [classOf(lesson('a')), classOf(lesson('b'))];
  expect(firstShown(classes, lesson('b'))).toBe(classes[1]);
  expect(firstShown(classes, lesson('z'))).toBe(classes[0]);
  expect(firstShown([]).lessons).toEqual([]);
});
