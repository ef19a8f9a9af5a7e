import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { addLearner, chooseLearner, listLearners } from '../../library/learners.ts';
import { labelAmong } from './label.ts';

test('namesakes are numbered as they came, whoever was at the device last', async () => {
  const all = [await addLearner('Sam', 'z'), await addLearner('Ada'), await addLearner('sam', 'a')];
  for (const { id } of all) {
    await chooseLearner(id);
    const labels = all.map((each) => labelAmong(each, listLearners()));
    expect(labels).toEqual(['Sam (1)', 'Ada', 'sam (2)']);
  }
});
