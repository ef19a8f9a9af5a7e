import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { importFiles } from '../library/import/import-files.ts';
import { idOf } from '../library/library.ts';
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
