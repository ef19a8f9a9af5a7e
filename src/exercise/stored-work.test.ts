import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { typeIn } from '../testing/work.ts';
import { earlierEdits } from './stored-work.ts';

test('code is carried on from the step before, or from the section that ends with it', async () => {
  const numbers = ['1', '1.1', '1.2', '2', '2.1', '2.2'];
  const contents = numbers.map((number) => ({
    number,
    id: number,
    size: number.includes('.') ? 0 : 2,
  }));
  const carriedTo = (number) => earlierEdits({ tutorial: 't', contents }, numbers.indexOf(number));

  await typeIn('t', '1', 'the section');
  expect(await carriedTo('1.2')).toBeNull();
  expect(await carriedTo('2')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'the section' });
  expect(await carriedTo('2.2')).toBeNull();
  await typeIn('t', '1.2', 'its last step', 'try');
  expect(await carriedTo('2.1')).toEqual({ 'a.py': 'its last step' });
});
