import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { numberedLines, TestRepo } from '../../testing/test-repo.ts';
import { ObjectStore } from '../object-store.ts';
import { applyDelta } from './delta.ts';
import { readIndexFile } from './index-file.ts';
import { indexStream } from './index-stream.ts';

async function takeIn(chunks, { pieceSize, pieces = [], job = new Job() } = {}) {
  const objects = new ObjectStore(pieces);
  for await (const piece of indexStream(chunks, job, (id) => objects.find(id), { pieceSize }))
    pieces.push(piece);
  return pieces;
}
function* inChunks(pack, size, error) {
  for (let at = 0; at < pack.length; at += size) yield pack.subarray(at, at + size);
  if (error) throw error;
}
const index = async (pack) => (await takeIn([pack]))[0];
const idsIn = (pieces) => pieces.flatMap(({ index }) => readIndexFile(index).map(({ id }) => id));

/** Git takes each piece in turn, and finds in them what we do. */
function expectGitToAgree(pieces) {
  const other = new TestRepo();
  for (const { pack } of pieces) other.bytes(['index-pack', '--stdin', '--fix-thin'], pack);
  const listed = other.git('cat-file', '--batch-all-objects', '--batch-check=%(objectname)');
  expect(idsIn(pieces).sort()).toEqual(listed.split('\n'));
}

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
    expect(Buffer.from(indexed.pack)).toEqual(readFileSync(`${stem}-${name}.pack`));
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

const packOf = (...flags) => repo.bytes(['pack-objects', '--all', '--stdout', ...flags], '');

test.each([[['--delta-base-offset']], [[]]])(
  'cuts a pack into pieces that git accepts, however it arrives (%j)',
  async (flags) => {
    const pack = packOf(...flags);
    const pieces = await takeIn(inChunks(pack, 1), { pieceSize: 900 });
    expect(pieces.length).toBeGreaterThan(8);
    expect(idsIn(pieces)).toEqual(idsIn([await index(pack)]));
    expect(await takeIn([pack], { pieceSize: 900 })).toEqual(pieces);
    expectGitToAgree(pieces);
  },
);

test('a delta may come before its base, as in a thin pack that git has completed', async () => {
  const thin = repo.bytes(
    ['pack-objects', '--revs', '--thin', '--delta-base-offset', '--stdout'],
    'main\n^main~20\n',
  );
  await expect(index(thin)).rejects.toThrow('builds on objects that are not there');
  const path = join(repo.path, 'completed.pack');
  repo.bytes(['index-pack', '--stdin', '--fix-thin', path], thin);
  const pack = readFileSync(path);
  expect(Buffer.from((await index(pack)).index)).toEqual(
    readFileSync(path.replace(/pack$/, 'idx')),
  );
  expectGitToAgree(await takeIn([pack], { pieceSize: 300 }));

  const pieces = [];
  const cut = inChunks(pack.subarray(0, -100), 50, new Error('Cut'));
  await expect(takeIn(cut, { pieces })).rejects.toThrow('Cut');
  expectGitToAgree(pieces);
});

test('a pack that breaks off gives the objects that had arrived, and a damaged one does not', async () => {
  const pack = packOf('--delta-base-offset');
  const rows = readIndexFile((await index(pack)).index);
  const pieces = [];
  const cut = inChunks(pack.subarray(0, rows[30].offset + 5), 100, new Error('Cut'));
  await expect(takeIn(cut, { pieces })).rejects.toThrow('Cut');
  expect(idsIn(pieces)).toEqual(rows.slice(0, 30).map(({ id }) => id));
  expectGitToAgree(pieces);

  const altered = Buffer.concat([pack.subarray(0, -20), Buffer.alloc(20)]);
  await expect(takeIn([altered], { pieceSize: 900 })).rejects.toThrow('checksum');
  const none = [];
  await expect(takeIn([altered], { pieces: none })).rejects.toThrow('checksum');
  await expect(
    takeIn([sealed(Buffer.concat([pack.subarray(0, -20), Buffer.of(0)]))], { pieces: none }),
  ).rejects.toThrow('holds more');
  const flipped = pack.map((byte, at) => (at === 300 ? byte ^ 1 : byte));
  for (const bad of [flipped, pack.subarray(0, 300), Buffer.concat([pack, Buffer.of(0)])])
    await expect(takeIn(inChunks(bad, 90), { pieces: none })).rejects.toThrow('checksum');
  expect(none).toEqual([]);
});

test('Cancel keeps what had arrived, and lets go of the connection', async () => {
  const stop = new AbortController();
  let isOpen = true;
  function* cancelled() {
    try {
      yield packOf().subarray(0, 1000);
      stop.abort(new Error('Cancelled'));
      yield packOf().subarray(1000);
    } finally {
      isOpen = false;
    }
  }
  const pieces = [];
  await expect(takeIn(cancelled(), { pieces, job: new Job(stop.signal) })).rejects.toThrow(
    'Cancelled',
  );
  expectGitToAgree(pieces);
  expect(isOpen).toBe(false);
});

test('rebuilds a base that came too long ago to be remembered', async () => {
  const entry = (type, data, base = []) =>
    Buffer.concat([
      Buffer.of(0x80 | (type << 4) | (data.length & 15), ...varint(data.length >> 4), ...base),
      deflateSync(data),
    ]);
  const idOf = (data) => createHash('sha1').update(`blob ${data.length}\0`).update(data).digest();
  const texts = [randomBytes(50)];
  const longer = () => {
    const base = texts.at(-1);
    texts.push(Buffer.concat([base, Buffer.of(7)]));
    return entry(7, Buffer.of(base.length, base.length + 1, 0x90, base.length, 1, 7), idOf(base));
  };
  const filler = [1, 2, 3, 4, 5, 6].map((byte) =>
    entry(3, Buffer.alloc(4_000_000 + byte * 50_000, byte)),
  );
  const entries = [entry(3, texts[0]), longer(), longer(), ...filler, longer()];
  const pack = sealed(Buffer.concat([Buffer.from('PACK\0\0\0\x02\0\0\0\x0a'), ...entries]));
  for (const pieceSize of [undefined, 5000])
    expect(idsIn(await takeIn([pack], { pieceSize })).at(-1)).toBe(idOf(texts[3]).toString('hex'));
});
