import { transfer, wrap, type Remote } from 'comlink';
import { TreeringError } from '../../base/errors.ts';
import type { Progress } from '../../base/job.ts';
import { carryErrors } from '../../engine/carry-errors.ts';
import type { Engine, Surroundings } from '../../engine/engine.ts';
import { settings } from '../settings/settings.svelte.ts';
import { signIns } from '../sign-in/sign-ins.ts';
import { holdBusySessions } from './hold-sessions.ts';

carryErrors();
holdBusySessions();

let started: { remote: Remote<Engine>; failure: Promise<never> } | undefined;

function start(): NonNullable<typeof started> {
  const worker = new Worker(new URL('../../../workers/engine.ts', import.meta.url), {
    type: 'module',
  });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      // Only a failure to load is a plain Event; after any other error the worker goes on.
      if (event instanceof ErrorEvent) return;
      started = undefined;
      const message = 'A part of Treering itself could not be loaded.';
      reject(
        new TreeringError('unreachable', message, 'Check your network, then reload the page.'),
      );
    };
  });
  failure.catch(() => {});
  return { remote: wrap<Engine>(worker), failure };
}

export function engine(): Remote<Engine> {
  return (started ??= start()).remote;
}

export function surroundings(): Surroundings {
  const appUrl = new URL('.', location.href).href;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
  return {
    appUrl,
    relay: isLocal ? `${appUrl}relay/` : null,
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
    return await Promise.race([request(transfer(port2, [port2])), (started ??= start()).failure]);
  } finally {
    signal.removeEventListener('abort', cancel);
    port1.close();
  }
}
