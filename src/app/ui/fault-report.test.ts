import { expect, test } from 'vitest';
import { toProblem } from '../../base/errors.ts';
import { faultReport } from './fault-report.ts';

const reportOf = (error, tokens = []) =>
  faultReport({ trace: toProblem(error).detail.trace, build: 'b1', browser: 'Browser/1' }, tokens);

test('a report has the build, the stack and each cause', () => {
  const cause = new RangeError('inner', { cause: 'a plain text' });
  const report = reportOf(new TypeError('outer', { cause }));
  expect(report).toMatch(
    /^Treering b1\nBrowser\/1\n\nTypeError: outer\n +at .*fault-report\.test\.ts/,
  );
  expect(report).toMatch(/Caused by: RangeError: inner\n[^]*Caused by: a plain text\n$/);
});

test('causes that form a ring end', () => {
  const error = new Error('again');
  error.cause = error;
  expect(reportOf(error).match(/Error: again/g)).toHaveLength(6);
});

test.each([
  ['at https://me:s3cret@example.org/a.git', []],
  ['at https://s3cret@example.org/a.git', []],
  ['at https://example.org/a.bundle?x=1&token=s3cret', []],
  ['Authorization: Basic s3cret==', []],
  ['a bare s3cret', ['', 's3cret']],
  ['an encoded s3cret%2F1', ['s3cret/1']],
])('no token is left in “%s”', (message, tokens) => {
  const report = reportOf(new Error(message), tokens);
  expect(report).toContain('[hidden]');
  expect(report).not.toContain('s3cret');
});
