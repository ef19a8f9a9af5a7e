import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
});

function openTab() {
  vi.resetModules();
  return import('./learners.ts');
}

test('two tabs that start at once on a new device agree on who is there', async () => {
  const tabs = [await openTab(), await openTab()];
  await Promise.all(tabs.map((tab) => tab.loadLearners()));
  expect(tabs[0].listLearners()).toHaveLength(1);
  expect(tabs[1].listLearners()).toEqual(tabs[0].listLearners());
});

test('the learner who was chosen last is there after a reload, even if the clock went back', async () => {
  const tab = await openTab();
  await tab.loadLearners('Ana');
  const ana = tab.currentLearner();
  const ben = await tab.addLearner('  Ben   Li ');
  expect(tab.currentLearner()).toEqual(ana);
  await tab.chooseLearner(ana.id);
  vi.spyOn(Date, 'now').mockReturnValueOnce(1000);
  await tab.chooseLearner(ben.id);
  const reloaded = await openTab();
  await reloaded.loadLearners();
  expect(reloaded.listLearners()).toEqual([{ id: ben.id, name: 'Ben Li' }, ana]);
  expect(reloaded.firstLearnerId()).toBe(ana.id);
});

test('a learner who comes with an id is added once, and keeps a corrected name', async () => {
  const tab = await openTab();
  await tab.loadLearners();
  await tab.addLearner('Ann', 'abc');
  await tab.renameLearner('abc', 'Anna');
  expect(await tab.addLearner('Ann', 'abc')).toEqual({ id: 'abc', name: 'Anna' });
  expect(tab.listLearners()).toHaveLength(2);
});

test('a choice is not undone by a read that began before it', async () => {
  const tab = await openTab();
  await tab.loadLearners();
  const ben = await tab.addLearner('Ben');
  await Promise.all([tab.loadLearners(), tab.chooseLearner(ben.id)]);
  expect(tab.currentLearner()).toEqual(ben);
});
