import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { addLearner, chooseLearner, currentLearner, loadLearners } from '../learners.ts';
import { writeTicks } from '../ticks.ts';
import { hasUnsharedWork, learnersWithWork } from './who-has-work.ts';

test('an earlier release’s work is the first learner’s before its tutorial has been opened', async () => {
  await loadLearners();
  const first = currentLearner();
  await chooseLearner((await addLearner('Ben')).id);
  expect([await hasUnsharedWork(), await learnersWithWork()]).toEqual([false, new Set()]);
  await writeTicks(['lesson', 'first'], new Map([['step', true]]));
  expect([await hasUnsharedWork(), await learnersWithWork()]).toEqual([true, new Set([first.id])]);
});
