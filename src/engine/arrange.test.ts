import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { numberSteps } from '../outline/outline.ts';
import { outlineOf, titles } from '../testing/load.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { arrange } from './arrange.ts';

test('a flat history is cut by topic, with its housekeeping last, and each step keeps its id', async () => {
  const repo = new TestRepo();
  const chores = [
    ['Add a licence', { LICENSE: 'MIT' }],
    ['Bump the version', { 'package.json': '{}' }],
    ['Fix a typo', { 'README.md': 'Hello' }],
  ];
  for (const [at, topic] of ['parser', 'printer', 'network'].entries()) {
    for (const n of ['a', 'b', 'c']) repo.commit(`Fix a typo in the ${topic}`, { [topic]: n });
    repo.commit(...chores[at]);
  }
  const plain = await outlineOf(repo, { structure: 'flat' });
  const identity = { steps: plain.outline.steps.map(({ commit }) => ({ id: `of ${commit}` })) };
  const arranged = (suggestsSections, foldsHousekeeping) =>
    arrange(plain, identity, { suggestsSections, foldsHousekeeping }, new Job());

  const both = await arranged(true, true);
  const { steps } = both.selected.outline;
  expect(steps.map((section) => section.steps.length)).toEqual([3, 3, 3, 3]);
  expect(titles(steps).at(-1)).toEqual({ Housekeeping: chores.map(([title]) => title) });
  const ids = both.identity.steps.map(({ id }) => id);
  for (const [at, step] of numberSteps(steps).entries())
    expect(ids[at] === `of ${step.commit}`).toBe(step.steps.length === 0);
  expect(new Set(ids).size).toBe(16);
  expect((await arranged(false, true)).selected.outline.steps).toHaveLength(10);
});
