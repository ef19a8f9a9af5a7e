import { expect, test } from 'vitest';
import { runPython } from '../testing/python.ts';
import { findTargets } from './find-targets.ts';
import { runsAlone, whyNothingRuns } from './languages.ts';

test.each([
  ['MAIN.PY', 'python', 'program', true],
  ['TEST_SUMS.PY', 'python', 'tests', false],
  ['INDEX.HTML', 'page', 'page', true],
  ['Index.Htm', 'page', 'page', true],
  ['MAIN.JS', 'javascript', 'program', true],
  ['main.TS', 'javascript', 'program', true],
  ['SUMS.TEST.JS', 'javascript', 'tests', false],
])('%s is run by %s, as %s', async (path, runner, kind, isMain) => {
  const targets = await findTargets({ paths: [path], text: async () => '' });
  expect(targets).toMatchObject([{ path, runner, kind, isMain }]);
  expect(runsAlone(path)).toBe(true);
});

test('a page whose script is APP.TSX is built first', async () => {
  const files = { 'INDEX.HTML': '<script type="module" src="APP.TSX"></script>', 'APP.TSX': '' };
  const [target] = await findTargets({ paths: Object.keys(files), text: async (p) => files[p] });
  expect(target).toMatchObject({
    runner: 'project',
    runtimes: expect.arrayContaining(['react-19']),
  });
});

test('HELLO.C is recognised', () => {
  expect(whyNothingRuns(['HELLO.C'], []).atHome).toBe('cc HELLO.C && ./a.out');
});

test('MAIN.PY runs, and imports sums.PY', async () => {
  const files = { 'MAIN.PY': 'import sums\nprint(sums.TWO)', 'sums.PY': 'TWO = 2' };
  expect((await runPython(files)).output).toBe('2\n');
});
