import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { numberedLines, TestRepo } from '../../testing/test-repo.ts';
import { applyDelta } from './delta.ts';
import { indexPack } from './index-pack.ts';

const index = (pack) => indexPack(new Uint8Array(pack), new Job(), async () => null);
const sealed = (body) => Buffer.concat([body, createHash('sha1').update(body).digest()]);
const varint = (value) =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];

const repo = new TestRepo();
repo.commitMany(40, (n) => ({
  message: `Step ${n}`,
  files: { 'a.txt': numberedLines(900 + n), empty: '' },
}));

test.each([[['--delta-base-offset']], [[]]])(
  'writes the very index that git writes (%j)',
  async (flags) => {
    const stem = join(repo.path, 'made');
    const name = repo
      .bytes(['pack-objects', '--all', '--no-reuse-delta', ...flags, stem], '')
      .toString()
      .trim();
    expect(repo.git('verify-pack', '-s', `${stem}-${name}.idx`)).toContain('chain length');
    const indexed = await index(readFileSync(`${stem}-${name}.pack`));
    expect(Buffer.from(indexed.index)).toEqual(readFileSync(`${stem}-${name}.idx`));
  },
);

test('refuses a pack that is cut short, altered, or lies about its count', async () => {
  const pack = repo.bytes(['pack-objects', '--all', '--stdout'], '');
  const changed = (at) =>
    Buffer.from(pack.subarray(0, -20).map((byte, n) => (n === at ? byte ^ 1 : byte)));
  for (const bad of [
    pack.subarray(0, 500),
    changed(300),
    sealed(changed(30)),
    sealed(changed(11)),
  ]) {
    await expect(index(bad)).rejects.toMatchObject({ code: 'corrupt' });
  }
});

test('refuses an object just over the limit before inflating it', async () => {
  const size = LIMITS.object + 1;
  const entry = Buffer.from([0xb0 | (size & 15), ...varint(size >> 4)]);
  const pack = sealed(
    Buffer.concat([Buffer.from('PACK\0\0\0\x02\0\0\0\x01'), entry, deflateSync('x')]),
  );
  await expect(index(pack)).rejects.toThrow('200 MB');
  expect(() => applyDelta(new Uint8Array(1), Uint8Array.from([1, ...varint(size)]))).toThrow(
    '200 MB',
  );
});
