import { PretendClock } from '../../pretend-clock.ts';
import type { Journal } from './journal.ts';

const READING_MS = 1;
/** How far a program may get ahead of its drawing, where it has no chance to pause. */
const MOST_AHEAD = 500;

/** In milliseconds. */
export interface Clock {
  /** The time of day, as the program sees it. */
  read(): number;
  /** For timers. */
  elapsed(): number;
  /** The wait is owed, and paid at the next pause, or else by `settle`. */
  owe(ms: number): void;
  owed(): number;
  settle(): void;
}

/** `tell` is given each new reading. */
export function realClock(journal: Journal, tell: (time: number) => void): Clock {
  let until = 0;
  const owed = (): number => Math.max(0, until - performance.now());
  const spin = (leaving: number): void => {
    while (owed() > leaving);
  };
  return {
    read() {
      spin(0);
      const time = journal.reading(performance.timeOrigin + performance.now());
      if (!journal.isReplaying) tell(time);
      return time;
    },
    elapsed: () => performance.now(),
    owe(ms) {
      if (journal.isReplaying) return;
      spin(MOST_AHEAD);
      until = Math.max(until, performance.now()) + ms;
    },
    owed,
    settle: () => spin(0),
  };
}

/** It never waits. It first repeats `readings`, and goes on from the last of them. */
export function pretendClock(readings: readonly number[]): Clock {
  const clock = new PretendClock(Date.now(), READING_MS);
  let { origin } = clock;
  let count = 0;
  return {
    read() {
      const elapsed = clock.read();
      const repeated = readings[count++];
      if (repeated === undefined) return origin + elapsed;
      origin = repeated - elapsed;
      return repeated;
    },
    elapsed: () => clock.elapsed,
    owe: (ms) => clock.pass(ms),
    owed: () => 0,
    settle() {},
  };
}
