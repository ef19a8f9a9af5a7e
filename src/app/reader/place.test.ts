import { expect, test } from 'vitest';
import { formatPlace, parsePlace, toggled, unfolded } from './place.ts';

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
