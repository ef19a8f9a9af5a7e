// Time that passes only when it is told to, so that a game plays out the same way on every device.
import { withGlobal } from '@sinonjs/fake-timers';

export interface PageClock {
  pass(ms: number, eachFrame?: () => void): Promise<void>;
  hasTimers(): boolean;
  /** From now on it keeps up with real time. */
  release(): void;
}

const FRAME_MS = 16;
/** As in a browser. With less, an interval would never let time move on. */
const SHORTEST_INTERVAL_MS = 4;

/** Lets the page's other work run. A timer would not do: in a hidden frame it waits a whole second. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

export function takeOverTime(): PageClock {
  const realInterval = setInterval.bind(window);
  const clock = withGlobal(globalThis as never).install({
    now: new Date(2024, 2, 14, 15, 9, 26),
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'cancelAnimationFrame',
      'Date',
      'performance',
    ],
  });
  Object.assign(window, {
    setInterval: (work: () => void, ms?: number, ...values: []) =>
      clock.setInterval(work, Math.max(Number(ms) || 0, SHORTEST_INTERVAL_MS), ...values),
  });
  const tick = (): void => {
    try {
      clock.tick(FRAME_MS);
    } catch (error) {
      reportError(error);
    }
  };
  return {
    async pass(ms, eachFrame) {
      for (let passed = 0; passed < ms; passed += FRAME_MS) {
        eachFrame?.();
        tick();
        await nextTask();
      }
    },
    hasTimers: () => clock.countTimers() > 0,
    release: () => void realInterval(tick, FRAME_MS),
  };
}
