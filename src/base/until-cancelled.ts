import type { Job } from './job.ts';

/** Ends at Cancel, though the work may be waiting for an object that others have asked for too. */
export function untilCancelled<T>({ signal }: Job, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason);
    signal.addEventListener('abort', giveUp);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}
