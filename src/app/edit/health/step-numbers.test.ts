import { expect, test } from 'vitest';
import { say } from '../../../messages/messages.ts';
import { stepNumbers } from './step-numbers.ts';

test('steps are listed in runs, across sections', () => {
  const rows = ['1', '2', '2.1', '2.2', '3', '4'].map((key) => ({
    key,
    number: key,
    isSection: key === '2',
  }));
  expect(say(stepNumbers(rows, ['1', '2.1', '2.2', '4']))).toBe('steps 1–2.2, 4');
  expect(say(stepNumbers(rows, ['3']))).toBe('step 3');
});
