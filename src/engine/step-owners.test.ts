import { draftedSteps } from '../library/drafted-steps.ts';
import { newStep } from '../rewrite/draft/draft.ts';
import { DraftKeeper } from './editor/draft-keeper.ts';
import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { importFiles } from '../library/import/import-files.ts';
import { idOf, removeRepository } from '../library/library.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { stepsOnlyIn } from './step-owners.ts';

globalThis.navigator ??= {};

test('a section that only begins in a twin goes with its own repository', async () => {
  const repo = new TestRepo();
  const store = async (path) =>
    idOf({ key: await importFiles([{ path, file: new Blob([repo.bundleBytes()]) }], new Job()) });
  const shared = repo.commit('Shared', { a: '1' });
  await store('twin.bundle');
  const own = repo.commit('Own', { a: '2' });
  const steps = [shared, `${shared}..${shared}/1`, own, `${shared}..${own}/1`];
  expect(await stepsOnlyIn(await store('project.bundle'), steps)).toEqual(steps.slice(2));
});

test('a step that was deleted, or whose draft was discarded, still goes with its repository', async () => {
  const [deleted, discarded, strangers] = ['A', 'B', 'C'].map((title) => newStep({ title }));
  const keeper = new DraftKeeper(['mine', 'main', ''], { revision: 0 });
  await keeper.store({ steps: [deleted] }, []);
  await keeper.store({ steps: [discarded] }, []);
  await keeper.discard();
  const keys = [deleted.key, discarded.key, strangers.key];
  expect(await stepsOnlyIn('mine', keys)).toEqual(keys.slice(0, 2));
  await removeRepository('mine');
  expect(await draftedSteps('mine')).toEqual([]);
});
