import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Checker } from '../../src/exercise/check/checker.ts';
import { withTexts } from '../../src/exercise/exercise.ts';
import { PYTHON_SAMPLE_TITLES } from '../../src/library/repo-address.ts';
import { outlineCode } from '../../src/syntax/outline-code.ts';
import { exerciseOf, runReally } from '../../src/testing/exercises.ts';
import { scratch, TestRepo } from '../../src/testing/test-repo.ts';
import { applyStep } from './apply-step.ts';
import { buildSampleBundle, readSteps } from './bundle.ts';

test('git reads the Python sample, which has input, tests and a drawing', async () => {
  const path = `${scratch()}/python.bundle`;
  writeFileSync(path, await buildSampleBundle('sample/python'));
  const repo = new TestRepo();
  repo.git('fetch', path, 'main:course');
  repo.git('fsck', '--strict');
  expect(repo.git('rev-list', '--count', 'course')).toBe('10');
  expect(repo.git('grep', '-lE', 'input\\(|unittest|turtle', 'course').split('\n')).toEqual([
    'course:drawing.py',
    'course:main.py',
    'course:test_trees.py',
  ]);
});

test('the English sample keeps its commits, which its learners’ work hangs on', async () => {
  const bundle = Buffer.from(await buildSampleBundle('sample/python'));
  expect(bundle.toString('latin1')).toContain('f6dbc1b404c720e29e713fe607983db9c9af4a50 HEAD');
});

test.for([...PYTHON_SAMPLE_TITLES.keys()].filter((language) => language !== 'en'))(
  'in %s, the prose quotes what is to be printed, and Check tells right from wrong',
  async (language) => {
    let snapshot = new Map();
    const outline = await readSteps('sample/python', language);
    const steps = outline
      .flatMap((step) => (step.steps.length > 0 ? step.steps : step))
      .map((step) => {
        snapshot = applyStep(snapshot, step);
        return { ...step, prose: step.message, files: Object.fromEntries(snapshot) };
      });
    for (const { number, prose, patch } of steps.slice(0, 5)) {
      for (const line of patch.split('\n').filter((each) => each.startsWith('+')))
        for (const [, text] of line.matchAll(/"(.*?)"/g)) expect(prose, number).toContain(text);
    }

    // It asks for a name and a number, and prints a sum.
    const exercise = await exerciseOf(steps, '3');
    const checker = new Checker(exercise, outlineCode);
    const outcomeOf = async (code) =>
      (await checker.check(withTexts(exercise.start.do, { 'main.py': code }), runReally)).outcome;
    const answer = steps[2].files['main.py'];
    expect(await outcomeOf(answer.replace('age + 1', '1 + age'))).toBe('passed');
    expect(await outcomeOf(answer.replace('age + 1', '8'))).toBe('failed');
  },
);
