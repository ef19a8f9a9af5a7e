import { expect, test } from 'vitest';
import { formatPlace, pagesOf, parsePlace, toggled, unfolded } from './place.ts';

const numbers = ['1', '2', '2.1', '2.1.1', '2.2', '2.2.1', '2.10', '3'];
const contents = numbers.map((number) => ({
  number,
  size: Number(numbers.includes(`${number}.1`)),
}));
const parse = (hash) => parsePlace(hash, (number) => numbers.includes(number));
const shown = ({ expanded }) => unfolded(contents, expanded).map(({ number }) => number);

test.each(['#1', '#2+', '#2.1.1', '#2.2+,2.1+', '#2.10,2.1+'])(
  '%s survives a round trip',
  (hash) => {
    expect(formatPlace(parse(hash).place)).toBe(hash);
  },
);

test('a page is a top-level section, or one lesson of a course’s chapter', () => {
  const pages = (more) =>
    pagesOf(contents.map((entry) => ({ ...entry, ...more(entry) }))).map((page) =>
      page.map(({ number }) => number).join(' '),
    );
  const whole = ['1', '2 2.1 2.1.1 2.2 2.2.1 2.10', '3'];
  expect(pages(() => ({}))).toEqual(whole);
  // A guide's chapter is one text.
  expect(pages(({ size }) => ({ isAlwaysOpen: size > 0 }))).toEqual(whole);
  const lesson = ({ size }) => (size > 0 ? { isAlwaysOpen: true } : { isExercise: true });
  expect(pages(lesson)).toEqual(['1', '2 2.1 2.1.1', '2.2 2.2.1', '2.10', '3']);
  const pair = ['1', '1.1', '1.2'].map((number) => ({
    number,
    ...lesson({ size: number === '1' ? 2 : 0 }),
    finishesTemplate: number === '1.2',
  }));
  expect(pagesOf(pair)).toEqual([pair]);
});

test('a step is shown with its parents expanded', () => {
  expect(shown(parse('#2.1.1').place)).toEqual(['1', '2', '2.1', '2.1.1', '2.2', '2.10', '3']);
});

test('folding a section folds all inside it', () => {
  expect(formatPlace(toggled(parse('#2.2+,2.1+').place, '2'))).toBe('#2');
});

test('a missing step gives way to its section', () => {
  expect(parse('#2.7')).toMatchObject({ place: { current: '2' }, missing: '2.7' });
  expect(parse('#nonsense')).toMatchObject({ place: { current: '1' }, missing: undefined });
});
