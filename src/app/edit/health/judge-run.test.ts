import { expect, test } from 'vitest';
import { emptyTranscript } from '../../../exercise/transcript.ts';
import { combined, judgeRun, unknownRun } from './judge-run.ts';
import { stepNumbers } from './step-numbers.ts';

const judged = (kind, fields, unreached = []) =>
  judgeRun({ kind, path: 'a' }, { ...emptyTranscript(), ending: 'ended', ...fields }, unreached);
const troubles = [{ message: 'NameError' }];

test.each([
  ['program', { ending: 'waiting' }, 'passed'],
  ['program', { ending: 'too-slow' }, 'unknown'],
  ['program', { ending: 'too-slow', troubles }, 'failed'],
  ['program', { obstacle: { message: 'It needs Flask.' }, troubles }, 'unknown'],
  ['tests', { tests: [{ name: 't', outcome: 'skipped' }] }, 'unknown'],
  ['tests', { tests: [{ name: 't', outcome: 'failed' }] }, 'failed'],
  ['page', { troubles }, 'failed'],
])('a %s with %j has %s', (kind, fields, outcome) => {
  expect(judged(kind, fields).outcome).toBe(outcome);
});

test('a page is not blamed for errors while a library is out of reach', () => {
  expect(judged('page', { troubles }, ['https://example.invalid/a.js']).outcome).toBe('unknown');
});

test('a step passes only if all of it was run', () => {
  const [passed, failed] = [judged('page', {}), judged('page', { troubles })];
  expect(combined([passed, unknownRun('Go')]).outcome).toBe('unknown');
  expect(combined([passed, unknownRun('Go'), failed]).outcome).toBe('failed');
});

test('steps are listed in runs, across sections', () => {
  const rows = ['1', '2', '2.1', '2.2', '3', '4'].map((key) => ({
    key,
    number: key,
    isSection: key === '2',
  }));
  expect(stepNumbers(rows, ['1', '2.1', '2.2', '4'])).toBe('steps 1–2.2, 4');
  expect(stepNumbers(rows, ['3'])).toBe('step 3');
});
