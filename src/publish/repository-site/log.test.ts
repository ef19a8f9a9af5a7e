import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { load } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { readLog } from './log.ts';

test('a history with merges is in the order of git log --date-order', async () => {
  const repo = new TestRepo();
  const parentsOf = (n) => (n === 0 ? [] : n % 5 === 4 ? [n - 1, n - 2] : [Math.max(n - 2, 0)]);
  const tip = repo.commitMany(40, (n) => ({ message: `${n}`, parents: parentsOf(n) }));
  const log = await readLog((await load(repo)).objects, tip, new Job());
  expect(log.map(({ id }) => id)).toEqual(repo.git('rev-list', '--date-order', tip).split('\n'));
});
