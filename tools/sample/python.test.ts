import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch, TestRepo } from '../../src/testing/test-repo.ts';
import { buildSampleBundle } from './bundle.ts';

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
