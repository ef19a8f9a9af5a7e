const DAY_MS = 86_400_000;

/** For a run that nobody watches. Two that start on one day see the same times, so their outputs can be compared. */
export class PretendClock {
  /** Noon, UTC. */
  readonly origin: number;
  readonly #readingMs: number;
  #elapsed = 0;

  /** It moves by `readingMs` whenever it is read, or a loop that watches it would never end. */
  constructor(startedAt: number, readingMs: number) {
    this.origin = startedAt - (startedAt % DAY_MS) + DAY_MS / 2;
    this.#readingMs = readingMs;
  }

  get elapsed(): number {
    return this.#elapsed;
  }

  read(): number {
    this.pass(this.#readingMs);
    return this.#elapsed;
  }

  pass(ms: number): void {
    this.#elapsed += ms;
  }
}
