import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import type { RunningWorker } from '../../publish/book/sandbox/sandbox.ts';
import { COMMAND_FOLDER } from '../package-files.ts';

/** A book's commands run in the app's own shell, and never in this computer's. */
export function startWorker(): RunningWorker {
  const worker = new Worker(join(COMMAND_FOLDER, 'book-worker.js'), { env: {} });
  const failure = new Promise<never>((_, reject) => worker.on('error', reject));
  return { worker, remote: wrap(nodeEndpoint(worker as never)), failure };
}
