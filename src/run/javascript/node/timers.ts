import { loop, type Timer } from './loop.ts';
import { util } from './util.ts';

type Callback = (...values: unknown[]) => unknown;

const LONGEST_DELAY = 2 ** 31 - 1;
const byNumber = new Map<number, Timeout>();
let lastNumber = 0;

export function checkCallback(callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new TypeError(
    `The "callback" argument must be of type function. Received ${util.inspect(callback)}`,
  );
}

class Timeout {
  readonly #number = ++lastNumber;
  readonly #task: () => void;
  readonly #delay: number;
  readonly #repeats: boolean;
  #timer: Timer;

  constructor(callback: Callback, delay: unknown, values: unknown[], repeats: boolean) {
    checkCallback(callback);
    const wanted = Math.trunc(Number(delay));
    this.#delay = wanted >= 1 && wanted <= LONGEST_DELAY ? wanted : 1;
    this.#repeats = repeats;
    this.#task = () => {
      if (this.#repeats) this.refresh();
      callback.apply(this, values);
    };
    this.#timer = loop.addTimer(this.#task, this.#delay);
  }

  refresh(): this {
    loop.removeTimer(this.#timer);
    this.#timer = loop.addTimer(this.#task, this.#delay, this.hasRef());
    return this;
  }

  close(): void {
    loop.removeTimer(this.#timer);
    byNumber.delete(this.#number);
  }

  hasRef(): boolean {
    return this.#timer.keepsAlive;
  }

  ref(): this {
    this.#timer.keepsAlive = true;
    return this;
  }

  unref(): this {
    this.#timer.keepsAlive = false;
    return this;
  }

  [Symbol.toPrimitive](): number {
    byNumber.set(this.#number, this);
    return this.#number;
  }
}

function clear(timeout: unknown): void {
  if (timeout instanceof Timeout) timeout.close();
  else byNumber.get(Number(timeout))?.close();
}

export const timers = {
  setTimeout: (callback: Callback, delay?: unknown, ...values: unknown[]): Timeout =>
    new Timeout(callback, delay, values, false),
  setInterval: (callback: Callback, delay?: unknown, ...values: unknown[]): Timeout =>
    new Timeout(callback, delay, values, true),
  setImmediate(callback: Callback, ...values: unknown[]): object {
    checkCallback(callback);
    const task = (): unknown => callback(...values);
    loop.addImmediate(task);
    return task;
  },
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate(task: () => void): void {
    loop.removeImmediate(task);
  },
};

const { setTimeout, setImmediate } = timers;

function sleep(
  delay?: number,
  value?: unknown,
  options?: { signal?: AbortSignal },
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = options?.signal;
    signal?.throwIfAborted();
    const timeout = setTimeout(resolve, delay, value);
    signal?.addEventListener('abort', () => {
      timeout.close();
      reject(signal.reason);
    });
  });
}

export const timerPromises = {
  setTimeout: sleep,
  setImmediate: (value?: unknown): Promise<unknown> =>
    new Promise((resolve) => setImmediate(resolve, value)),
  async *setInterval(delay?: number, value?: unknown): AsyncGenerator<unknown> {
    for (;;) yield await sleep(delay, value);
  },
};

Object.defineProperty(setTimeout, util.promisify.custom, { value: sleep });
Object.defineProperty(setImmediate, util.promisify.custom, { value: timerPromises.setImmediate });
