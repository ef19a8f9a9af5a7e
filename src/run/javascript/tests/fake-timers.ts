// Jest and Vitest both wrap this library.
import { withGlobal, type Clock, type FakeMethod } from '@sinonjs/fake-timers';

interface Options {
  now?: number | Date;
  toFake?: FakeMethod[];
  doNotFake?: FakeMethod[];
  shouldAdvanceTime?: boolean;
  advanceTimers?: boolean | number;
}

const TIMERS = 'setTimeout clearTimeout setInterval clearInterval setImmediate clearImmediate';
const FAKED = `${TIMERS} Date performance hrtime requestAnimationFrame cancelAnimationFrame`;
const realNow = Date.now;

let installed: Clock | undefined;

export function useRealTimers(): void {
  installed?.uninstall();
  installed = undefined;
}

/** Jest, unlike the others, fakes the queues of ticks too. */
export function useFakeTimers(options: Options = {}, alsoFaked: FakeMethod[] = []): void {
  const { now = Date.now(), doNotFake = [], shouldAdvanceTime, advanceTimers } = options;
  useRealTimers();
  const maker = withGlobal(globalThis as never);
  const usual = [...(FAKED.split(' ') as FakeMethod[]), ...alsoFaked];
  installed = maker.install({
    now,
    toFake: (options.toFake ?? usual).filter(
      (name) => name in maker.timers && !doNotFake.includes(name),
    ),
    loopLimit: 100_000,
    shouldClearNativeTimers: true,
    shouldAdvanceTime: Boolean(shouldAdvanceTime ?? advanceTimers),
  });
}

export const isFakeTimers = (): boolean => installed !== undefined;

export function fakeClock(): Clock {
  if (!installed) throw new Error('The timers are real. Call useFakeTimers() first.');
  return installed;
}

/** Those that need fake timers, as `jest` and `vi` name them. */
export const clockControls = {
  advanceTimersByTime: (time: number) => void fakeClock().tick(time),
  advanceTimersByTimeAsync: async (time: number) => void (await fakeClock().tickAsync(time)),
  advanceTimersToNextTimer(steps = 1): void {
    for (let step = 0; step < steps; step++) {
      fakeClock().next();
      fakeClock().tick(0);
    }
  },
  async advanceTimersToNextTimerAsync(steps = 1): Promise<void> {
    for (let step = 0; step < steps; step++) {
      await fakeClock().nextAsync();
      await fakeClock().tickAsync(0);
    }
  },
  advanceTimersToNextFrame: () => void fakeClock().runToFrame(),
  runAllTicks: () => void fakeClock().runMicrotasks(),
  runAllTimers: () => void fakeClock().runAll(),
  runAllTimersAsync: async () => void (await fakeClock().runAllAsync()),
  runOnlyPendingTimers: () => void fakeClock().runToLast(),
  runOnlyPendingTimersAsync: async () => void (await fakeClock().runToLastAsync()),
  getTimerCount: () => fakeClock().countTimers(),
  setSystemTime: (now: number | Date | string) => fakeClock().setSystemTime(new Date(now)),
};

export const timerControls = {
  useRealTimers,
  clearAllTimers: () => void installed?.reset(),
  getRealSystemTime: realNow,
};
