import type { Job } from './job.ts';

/** Ends at Cancel, though the work may be waiting for an object that others have asked for too. */
export function untilCancelled<T>({ signal }: Job, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}
