import { randomBytes } from 'node:crypto';
import crc32 from 'crc-32';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Compressor } from './compressor.ts';
import { ZipQueue } from './zip-queue.ts';
import { ZipWriter } from './zip-writer.ts';

test('files of every size keep their order, content and checksum, across batches and blobs', async () => {
  const files = {
    empty: '',
    'små.txt': 'å'.repeat(10),
    'text.txt': 'A line, 一行\n'.repeat(400_000),
    noise: new Uint8Array(randomBytes(9_000_000)).subarray(5),
    after: 'x'.repeat(5000),
  };
  const zip = new ZipWriter();
  const queue = new ZipQueue(zip, new Compressor());
  for (const [path, content] of Object.entries(files)) await queue.add(path, content);
  await queue.finish();

  const bytes = new Uint8Array(await zip.finish().arrayBuffer());
  const unzipped = unzipSync(bytes);
  expect(Object.keys(unzipped)).toEqual(Object.keys(files));
  for (const [path, content] of Object.entries(files))
    expect(Buffer.from(content).equals(unzipped[path])).toBe(true);
  for (const content of Object.values(files)) {
    const { crc } = await queue.compress(content);
    expect(crc).toBe(crc32.buf(Buffer.from(content)) >>> 0);
  }
});

test('what a failed worker was given is compressed without it', async () => {
  const workers = [];
  vi.stubGlobal(
    'Worker',
    class {
      postMessage = vi.fn();
      terminate = vi.fn();
      constructor() {
        workers.push(this);
      }
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const compressor = new Compressor();
  compressor.startWorker();
  const [worker] = workers;
  const text = 'word '.repeat(2000);
  const beforeItStarts = await compressor.compress(text);
  worker.onmessage({ data: 'ready' });
  const given = compressor.compress(text);
  worker.onerror(new Event('error'));
  expect(await given).toEqual(beforeItStarts);
  expect(await compressor.compress(text)).toEqual(beforeItStarts);
  expect(worker.postMessage).toHaveBeenCalledOnce();
  expect(worker.terminate).toHaveBeenCalled();
});
