import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { LIMITS } from '../base/limits.ts';
import { memoryDisk } from '../testing/load.ts';
import { numberedLines, TestRepo } from '../testing/test-repo.ts';
import { openBundleFile, receiveArrivingBundle } from './bundle-stream.ts';
import { receiveBundle } from './bundle.ts';
import { Repository } from './repository.ts';

const repo = new TestRepo();
const tip = repo.commitMany(3, (n) => ({ message: `${n}`, files: { a: numberedLines(90 + n) } }));
const bundle = repo.bundleBytes();

async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test.each([1, 7, 100_000])('takes in a bundle that arrives %i bytes at a time', async (size) => {
  const repository = new Repository(memoryDisk());
  await receiveArrivingBundle(repository, inChunks(bundle, size), new Job());
  expect(repository.refs['refs/origin/heads/main']).toBe(tip);
  const file = await repository.objects.blob(repo.git('rev-parse', 'main:a'));
  expect(Buffer.from(file).toString()).toBe(numberedLines(92));
});

test.each([
  ['not-a-repository', Buffer.alloc(1000)],
  ['not-a-repository', Buffer.alloc(0)],
  ['corrupt', bundle.subarray(0, 30)],
  ['corrupt', bundle.subarray(0, -30)],
  ['missing-object', repo.bundleBytes('main~1..main')],
])('%s stores nothing, and frees the connection (%#)', async (code, bytes) => {
  const disk = memoryDisk();
  const chunks = inChunks(bytes, 10);
  const receiving = receiveArrivingBundle(new Repository(disk), chunks, new Job());
  await expect(receiving).rejects.toMatchObject({ code });
  expect(disk.files.size).toBe(0);
  expect((await chunks.next()).done).toBe(true);
});

test('takes in a file, leaves one of another kind, and refuses one over the limit unread', async () => {
  const repository = new Repository(memoryDisk());
  await receiveBundle(repository, await openBundleFile(new Blob([bundle]), 'a.bundle'), new Job());
  expect(repository.refs['refs/origin/heads/main']).toBe(tip);
  expect(await openBundleFile(new Blob(['print(1)']), 'a.py')).toBe(null);
  await expect(openBundleFile({ size: LIMITS.download + 1 }, 'a.bundle')).rejects.toThrow('500 MB');
});
