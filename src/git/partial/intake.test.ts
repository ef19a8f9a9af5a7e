import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { memoryDisk } from '../disk.ts';
import { Repository } from '../repository.ts';
import { Intake } from './intake.ts';

test('a commit from a download that broke off is not taken to be here', async () => {
  const repo = new TestRepo();
  const [first] = ['One', 'Two', 'Three'].map((title) => repo.commit(title, { a: title }));
  const pack = new Uint8Array(repo.bytes(['pack-objects', '--revs', '--stdout'], 'main\n'));
  async function* fetch() {
    yield pack.subarray(0, -10);
  }
  const repository = new Repository(memoryDisk());
  const noted = [];
  const onCommit = (id, content) => {
    noted.push(id);
    repository.objects.noteCommit(id, content);
  };
  const intake = new Intake(repository, async () => ({ fetch }));
  await expect(intake.take({ wants: [] }, new Job(), { onCommit })).rejects.toThrow('cut short');
  expect(noted).toContain(first);
  expect(await repository.objects.peel(first)).toBeNull();
});
