// Node's event loop. It is ours so that it knows when nothing is pending, can skip a wait, and
// does things in the same order on every run.
import { message } from '../../../messages/messages.ts';
import { hasEnded, isCatchingUp, tell } from '../channel.ts';
import { elapsed, skipTo } from './clock.ts';

type Task = () => void;

export interface Timer {
  task: Task;
  /** Its place in the order, which does not depend on how fast the computer is. */
  turn: number;
  due: number;
  keepsAlive: boolean;
}

const realSetTimeout = setTimeout.bind(globalThis);
const realClearTimeout = clearTimeout.bind(globalThis);
const channel = new MessageChannel();
/** With no waiting, an interval that is never cleared would spin for ever. */
const MOST_UNATTENDED_TIMERS = 10_000;

/** Resolves once every promise callback that is ready has run. */
function promisesSettled(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
}

export class Loop {
  isUnattended = false;
  onError: (error: unknown) => void = () => {};
  onIdle: Task = () => {};
  /** Asks for a line of input if the program is ready for one, and says whether it is. */
  pollInput = (): boolean => false;
  readonly #immediates = new Set<Task>();
  readonly #timers = new Set<Timer>();
  readonly #ticks: Task[] = [];
  readonly #completions: Task[] = [];
  #turn = 0;
  #timersRun = 0;
  /** How many answers the world outside owes it. */
  #awaited = 0;
  #wantsInput = false;
  #wake: Task = () => {};

  fail = (error: unknown): void => {
    if (!hasEnded()) this.onError(error);
    this.#wake();
  };

  attempt(task: Task): void {
    try {
      task();
    } catch (error) {
      this.fail(error);
    }
  }

  addImmediate(task: Task): void {
    this.#immediates.add(task);
    this.#wake();
  }

  removeImmediate(task: Task): void {
    this.#immediates.delete(task);
  }

  addTimer(task: Task, delay: number, keepsAlive = true): Timer {
    const timer = { task, turn: this.#turn + delay, due: elapsed() + delay, keepsAlive };
    this.#timers.add(timer);
    this.#wake();
    return timer;
  }

  removeTimer(timer: Timer): void {
    this.#timers.delete(timer);
  }

  nextTick(task: Task): void {
    this.#ticks.push(task);
    this.#wake();
  }

  /** Runs `task` where Node runs the callbacks of input and output. */
  complete(task: Task): void {
    this.#completions.push(task);
    this.#wake();
  }

  /** Keeps the program alive until `work`, which the browser does, has settled. */
  async waitFor<T>(work: Promise<T>): Promise<T> {
    this.#awaited++;
    try {
      return await work;
    } finally {
      await new Promise<void>((resolve) => this.complete(resolve));
      this.#awaited--;
    }
  }

  /** Gives a test an allowance of timers of its own. */
  resetTimerCount(): void {
    this.#timersRun = 0;
  }

  /** Runs `main`, and then all that it left pending. */
  async run(main: Task): Promise<void> {
    await this.#perform(main);
    while (!hasEnded()) {
      if (this.#isIdle()) {
        // A browser reports an unhandled rejection in a task of its own.
        await new Promise((resolve) => realSetTimeout(resolve));
        await this.#perform(() => {});
        if (this.#isIdle()) await this.#perform(this.onIdle);
        if (this.#isIdle()) return;
      }
      if (!this.#hasWorkReady()) await this.#wait();
      await this.#goRound();
    }
  }

  async #goRound(): Promise<void> {
    this.#turn++;
    for (let timer = this.#nextTimer(); timer; timer = this.#nextTimer()) {
      if (timer.turn > this.#turn || hasEnded()) break;
      const left = this.#skipsWaits() ? 0 : timer.due - elapsed();
      if (left > 0) await this.#sleep(left);
      if (!this.#timers.delete(timer)) continue;
      skipTo(timer.due);
      this.#countTimer();
      await this.#perform(timer.task);
    }
    for (const task of this.#completions.splice(0)) await this.#perform(task);
    for (const task of [...this.#immediates]) {
      if (this.#immediates.delete(task)) await this.#perform(task);
    }
    if (this.#ticks.length > 0) await this.#perform(() => {});
  }

  async #perform(task: Task): Promise<void> {
    if (hasEnded()) return;
    this.attempt(task);
    do {
      for (const tick of this.#ticks) this.attempt(tick);
      this.#ticks.length = 0;
      await promisesSettled();
    } while (this.#ticks.length > 0 && !hasEnded());
    this.#wantsInput = this.pollInput();
  }

  /** Until the next timer is due, or something comes from outside. */
  async #wait(): Promise<void> {
    const timer = this.#nextTimer();
    if (!timer || (this.isUnattended && this.#awaitsOutside())) return this.#sleep(Infinity);
    if (!this.#skipsWaits()) await this.#sleep(timer.due - elapsed());
    const left = this.#skipsWaits() ? 0 : Math.max(0, timer.due - elapsed());
    this.#turn = Math.max(this.#turn, Math.floor(timer.turn - left) - 1);
  }

  #sleep(duration: number): Promise<void> {
    return new Promise((resolve) => {
      const alarm = duration < Infinity ? realSetTimeout(resolve, Math.ceil(duration)) : undefined;
      this.#wake = () => {
        realClearTimeout(alarm);
        resolve();
      };
    });
  }

  #countTimer(): void {
    this.#timersRun++;
    if (!this.#hasRunTooLong()) return;
    tell({ kind: 'note', message: message('Its timers would go on for ever, so it was stopped.') });
    this.#timers.clear();
  }

  #hasRunTooLong(): boolean {
    return this.isUnattended && this.#timersRun > MOST_UNATTENDED_TIMERS;
  }

  #skipsWaits(): boolean {
    return this.isUnattended || isCatchingUp();
  }

  #nextTimer(): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.#timers) if (!next || timer.turn < next.turn) next = timer;
    return next;
  }

  #hasWorkReady(): boolean {
    return this.#ticks.length + this.#completions.length + this.#immediates.size > 0;
  }

  #awaitsOutside(): boolean {
    return this.#awaited > 0 || this.#wantsInput;
  }

  #isIdle(): boolean {
    if (this.#hasWorkReady() || this.#awaitsOutside()) return false;
    return this.#hasRunTooLong() || ![...this.#timers].some(({ keepsAlive }) => keepsAlive);
  }
}

export const loop = new Loop();
