import { expect, test } from 'vitest';
import { emptyReport } from '../../../publish/book/report.ts';
import { obstacles, placesByMessage, tallyCommands, withoutMissing } from './report-summary.ts';

const at = (line, message) => ({ file: 'a.md', line, message });

test('commands are counted by their outcome', () => {
  const commands = ['gap', 'ran', 'ran'].map((outcome) => ({ outcome }));
  expect(tallyCommands(commands)).toBe('2 run here, 1 with no output');
});

test('a message is given once, with all its places', () => {
  expect([...placesByMessage([at(1, 'A'), at(2, 'B'), at(3, 'A')])]).toEqual([
    ['A', ['a.md:1', 'a.md:3']],
    ['B', ['a.md:2']],
  ]);
});

test('a missing repository is the first obstacle, until it is supplied', () => {
  const missing = [{ file: 'a.md', line: 9, name: 'code' }];
  const report = { ...emptyReport(), errors: [at(1, 'A')], missing };
  expect(obstacles(report)).toEqual([at(9, expect.stringContaining('“code”')), at(1, 'A')]);
  expect(obstacles(withoutMissing(report, 'code'))).toEqual([at(1, 'A')]);
});
