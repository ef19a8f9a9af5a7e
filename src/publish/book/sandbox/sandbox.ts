import { proxy, wrap, type Remote } from 'comlink';
import { failedToLoad } from '../../../base/errors.ts';
import type { Tasks } from './tasks.ts';

export const TIME_LIMIT_SECONDS = 10;

/** Runs what a book's author wrote. Each answer is null when the time ran out. */
export type Sandbox = {
  [Name in keyof Tasks]: (
    ...input: Parameters<Tasks[Name]>
  ) => Promise<Awaited<ReturnType<Tasks[Name]>> | null>;
};

export interface RunningWorker {
  worker: { terminate(): unknown };
  remote: Remote<Tasks & { loadShell(): Promise<boolean> }>;
  failure: Promise<never>;
}

function startInBrowser(): RunningWorker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(failedToLoad());
  });
  return { worker, remote: wrap(worker), failure };
}

/** A worker of its own, because only ending one can stop a loop that never yields. */
export function workerSandbox(
  signal: AbortSignal,
  start = startInBrowser,
): Sandbox & { close(): void } {
  let running: RunningWorker | undefined;
  const cancelled = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason)),
  );
  // Cancelling while nothing runs is no fault.
  cancelled.catch(() => {});

  const close = (): void => {
    running?.worker.terminate();
    running = undefined;
  };
  const call = <T>(request: (remote: RunningWorker['remote']) => Promise<T>): Promise<T> => {
    signal.throwIfAborted();
    running ??= start();
    return Promise.race([request(running.remote), running.failure, cancelled]);
  };
  const inTime = async <T>(
    request: (remote: RunningWorker['remote']) => Promise<T>,
  ): Promise<T | null> => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<null>((resolve) => {
      timer = setTimeout(resolve, TIME_LIMIT_SECONDS * 1000, null);
    });
    const answer = await Promise.race([call(request), late]).finally(() => clearTimeout(timer));
    if (answer === null) close();
    return answer;
  };

  return {
    close,
    matchPatterns: (...input) => inTime((remote) => remote.matchPatterns(...input)),
    renderTemplate: (...input) => inTime(async (remote) => remote.renderTemplate(...input)),
    async runShell(request, read) {
      // The shell is large, and a slow network is not the command's fault.
      if (!(await call((remote) => remote.loadShell()))) throw failedToLoad();
      return inTime(async (remote) => remote.runShell(request, proxy(read)));
    },
  };
}
