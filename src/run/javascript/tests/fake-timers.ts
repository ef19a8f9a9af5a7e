import { withGlobal, type Clock } from '@sinonjs/fake-timers';

const FAKED = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'Date',
] as const;

let installed: Clock | undefined;

export function useRealTimers(): void {
  installed?.uninstall();
  installed = undefined;
}

export function useFakeTimers(options?: { now?: number | Date }): void {
  useRealTimers();
  const now = options?.now ?? Date.now();
  installed = withGlobal(globalThis as never).install({ now, toFake: [...FAKED] });
}

export function fakeClock(): Clock {
  if (!installed) throw new Error('The timers are real. Call useFakeTimers() first.');
  return installed;
}

/** As `jest` and `vi` name them. */
export const timerControls = {
  useFakeTimers,
  useRealTimers,
  advanceTimersByTime: (time: number) => fakeClock().tick(time),
  advanceTimersByTimeAsync: (time: number) => fakeClock().tickAsync(time),
  advanceTimersToNextTimer: () => fakeClock().next(),
  runAllTimers: () => fakeClock().runAll(),
  runAllTimersAsync: () => fakeClock().runAllAsync(),
  runOnlyPendingTimers: () => fakeClock().runToLast(),
  runOnlyPendingTimersAsync: () => fakeClock().runToLastAsync(),
  getTimerCount: () => fakeClock().countTimers(),
  clearAllTimers: () => installed && useFakeTimers(),
  setSystemTime(now: number | Date | string): void {
    if (!installed) useFakeTimers();
    fakeClock().setSystemTime(new Date(now).getTime());
  },
};
