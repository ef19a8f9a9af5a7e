import { transfer, wrap, type Remote } from 'comlink';
import { failedToLoad } from '../../base/errors.ts';
import { isLoopback } from '../../base/hosts.ts';
import type { Progress } from '../../base/job.ts';
import { carryErrors } from '../../engine/carry-errors.ts';
import type { Engine, Surroundings } from '../../engine/engine.ts';
import { isWebKit } from '../offline/safari.ts';
import { settings } from '../settings/settings.svelte.ts';
import { signIns } from '../sign-in/sign-ins.ts';
import { holdBusySessions } from './hold-sessions.ts';

carryErrors();
holdBusySessions();

interface Started {
  remote: Remote<Engine>;
  /** Rejects if the worker cannot be loaded. */
  failure: Promise<never>;
}

let started: Started | undefined;

function start(): Started {
  const worker = new Worker(new URL('../../../workers/engine.ts', import.meta.url), {
    type: 'module',
  });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      // Only a failure to load is a plain Event; after any other error the worker goes on.
      if (event instanceof ErrorEvent) return;
      started = undefined;
      reject(failedToLoad());
    };
  });
  failure.catch(() => {});
  if (isWebKit()) endWithPage(worker);
  return { remote: wrap<Engine>(worker), failure };
}

/** WebKit freezes a page for its Back button with its locks held, and the next page would wait for them. */
function endWithPage(worker: Worker): void {
  addEventListener('pagehide', ({ persisted }) => {
    if (!persisted) return;
    worker.terminate();
    addEventListener('pageshow', () => location.reload());
  });
}

function running(): Started {
  started ??= start();
  return started;
}

export function engine(): Remote<Engine> {
  return running().remote;
}

export function surroundings(): Surroundings {
  const appUrl = new URL('.', location.href).href;
  return {
    appUrl,
    relay: isLoopback(location.hostname) ? `${appUrl}relay/` : null,
    proxy: settings.proxy || null,
    signIns: signIns(),
  };
}

/** Makes a long request of the worker, which takes the port as its last argument. */
export async function runJob<T>(
  request: (port: MessagePort) => Promise<T>,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void = () => {},
): Promise<T> {
  signal.throwIfAborted();
  const { port1, port2 } = new MessageChannel();
  const cancel = (): void => port1.postMessage('cancel');
  port1.onmessage = ({ data }: MessageEvent<Progress>) => onProgress(data);
  signal.addEventListener('abort', cancel);
  try {
    return await Promise.race([request(transfer(port2, [port2])), running().failure]);
  } finally {
    signal.removeEventListener('abort', cancel);
    port1.close();
  }
}
