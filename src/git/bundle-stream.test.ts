import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { memoryDisk } from '../testing/load.ts';
import { numberedLines, TestRepo } from '../testing/test-repo.ts';
import { receiveArrivingBundle } from './bundle-stream.ts';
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
