import { fakeClock, isFakeTimers } from './fake-timers.ts';

export type Patience = number | { timeout?: number; interval?: number };

const realSetTimeout = setTimeout;

/** Tries until `attempt` throws no more, and gives what it then returns. */
export async function waitFor<T>(attempt: () => T, patience: Patience = {}): Promise<T> {
  const { timeout = 1000, interval = 50 } =
    typeof patience === 'number' ? { timeout: patience } : patience;
  for (let waited = 0; ; waited += interval) {
    if (isFakeTimers()) fakeClock().tick(interval);
    try {
      return await attempt();
    } catch (error) {
      if (waited >= timeout) throw error;
    }
    await new Promise((resolve) => realSetTimeout(resolve, interval));
  }
}

/** Unlike `waitFor`, it gives up at once if `attempt` throws. */
export async function waitUntil(attempt: () => unknown, patience?: Patience): Promise<unknown> {
  const { value, error } = await waitFor(async () => {
    const [result] = await Promise.allSettled([(async () => attempt())()]);
    if (result.status === 'rejected') return { error: result.reason };
    if (!result.value) throw new Error('Timed out in waitUntil!');
    return { value: result.value };
  }, patience);
  if (!value) throw error;
  return value;
}
