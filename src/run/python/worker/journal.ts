// A worker in the sandbox cannot block, so a program that cannot pause at an input() is halted,
// and run again from the start once there is one. The journal holds all that came from outside, so
// that the replay takes the same path. Nothing is shown until it has caught up.
import type { Happening } from '../turtle/commands.ts';

export class Journal {
  readonly answers: (string | null)[] = [];
  readonly #readings: { time: number; count: number }[] = [];
  /** By the pause in which each was handled. */
  readonly happenings = new Map<number, Happening>();
  #answered = 0;
  #reading = 0;
  #repeats = 0;

  get isReplaying(): boolean {
    return this.#answered < this.answers.length;
  }

  get hasAnswer(): boolean {
    return this.isReplaying || this.answers.at(-1) === null;
  }

  rewind(): void {
    this.#answered = 0;
    this.#reading = 0;
    this.#repeats = 0;
  }

  /** Undefined if it has not been typed yet. */
  nextAnswer(): string | null | undefined {
    if (this.isReplaying) return this.answers[this.#answered++];
    return this.answers.at(-1) === null ? null : undefined;
  }

  /** What the clock said at this point of the program; the first time round, that is `now`. */
  reading(now: number): number {
    if (!this.isReplaying) {
      const last = this.#readings.at(-1);
      if (last?.time === now) last.count++;
      else this.#readings.push({ time: now, count: 1 });
      return now;
    }
    const { time = now, count = 1 } = this.#readings[this.#reading] ?? {};
    this.#repeats++;
    if (this.#repeats >= count) {
      this.#reading++;
      this.#repeats = 0;
    }
    return time;
  }
}
