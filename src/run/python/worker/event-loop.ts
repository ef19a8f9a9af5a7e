import type { Gesture, Happening } from '../turtle/commands.ts';
import { $B, call, type Py } from './brython.ts';
import type { Clock } from './clock.ts';
import type { Journal } from './journal.ts';
import { type Steps, stepsOf } from './pausable.ts';
import type { WatchedRun } from './watched-run.ts';

const LONGEST_BUSY_MS = 20;
const MOST_WAITING = 16;
const MOST_NESTED = 8;
/** Browsers do not time shorter rests, so these are saved up. */
const SHORTEST_REST_MS = 4;
const IDLE_MS = 1000;
/** A handler is left to finish, unless it takes so long that it may hold the game's loop. */
const UNDISTURBED_MS = 250;

function toPython(happening: Happening): Py[] {
  if (happening.type === 'timer') return [happening.type, happening.id];
  if ('key' in happening) return [happening.type, happening.key];
  const { type, button, x, y } = happening;
  return [type, button, $B.fast_float(x), $B.fast_float(y)];
}

/** What happens when a program pauses: it rests, and the turtle's handlers get their turn. */
export class EventLoop {
  /** Python's function from a happening to the calls that it leads to. */
  handlersFor: Py;
  hasHandlers = false;
  /** The program has called `done()`, and goes no further while anything can still happen. */
  isIdle = false;
  readonly #journal: Journal;
  readonly #clock: Clock;
  readonly #isUnattended: boolean;
  readonly #watched: WatchedRun;
  /** What is still to happen again, by turn, where a run that was watched is being recorded. */
  readonly #repeated: Map<number, Happening>;
  readonly #gestures: Gesture[] = [];
  readonly #timers = new Map<number, number>();
  #turn = 0;
  #depth = 0;
  /** When the innermost handler that is running began. */
  #handlingSince = -Infinity;
  #rested = performance.now();

  constructor(journal: Journal, clock: Clock, watched: WatchedRun, isUnattended: boolean) {
    this.#journal = journal;
    this.#clock = clock;
    this.#isUnattended = isUnattended;
    this.#watched = watched;
    this.#repeated = watched.happenings();
  }

  get isRepeating(): boolean {
    return this.#repeated.size > 0;
  }

  hear(gesture: Gesture): void {
    if (gesture.type === 'drag' && this.#gestures.at(-1)?.type === 'drag') this.#gestures.pop();
    // A key that is held down repeats faster than a slow turtle can follow.
    const canDrop = gesture.type === 'press' && this.#gestures.length >= MOST_WAITING;
    if (this.handlersFor && !canDrop) this.#gestures.push(gesture);
  }

  setTimer(id: number, ms: number): void {
    this.#timers.set(id, this.#clock.elapsed() + ms);
  }

  *pause(): Steps {
    const staysIdle = this.isIdle && this.#depth === 0;
    this.isIdle = false;
    for (;;) {
      do yield* this.#rest();
      while (yield* this.#handleNext());
      if (!staysIdle || !this.#canHappen()) return;
      yield* this.#awaitHappening();
    }
  }

  *finish(): Steps {
    this.isIdle = true;
    yield* this.pause();
    while (this.#clock.owed() > 0) yield this.#clock.owed();
  }

  #canHappen(): boolean {
    return this.isRepeating || this.#timers.size > 0 || (this.hasHandlers && !this.#isUnattended);
  }

  *#rest(): Steps {
    if (this.#journal.isReplaying || this.#isUnattended) return;
    const isBusy = performance.now() - this.#rested > LONGEST_BUSY_MS;
    if (this.#clock.owed() < SHORTEST_REST_MS && !(isBusy && this.handlersFor)) return;
    do yield this.#clock.owed();
    while (this.#clock.owed() >= 1);
    this.#rested = performance.now();
  }

  *#awaitHappening(): Steps {
    if (this.isRepeating) return;
    const wait = Math.min(...this.#timers.values()) - this.#clock.elapsed();
    if (this.#isUnattended) this.#clock.owe(Math.max(0, wait));
    else if (!this.#journal.isReplaying) yield Math.min(wait, IDLE_MS);
  }

  #next(): Happening | undefined {
    this.#turn++;
    if (this.isRepeating) return this.#repeat();
    if (this.#journal.isReplaying && !this.#isUnattended)
      return this.#journal.happenings.get(this.#turn);
    if (!this.handlersFor || this.#depth >= MOST_NESTED) return undefined;
    const now = this.#clock.elapsed();
    if (now - this.#handlingSince < UNDISTURBED_MS) return undefined;
    const happening = this.#gestures.shift() ?? this.#dueTimer(now);
    if (!happening) return undefined;
    this.#journal.happenings.set(this.#turn, happening);
    this.#watched.noteHappening(this.#turn, happening);
    return happening;
  }

  #repeat(): Happening | undefined {
    const happening = this.#repeated.get(this.#turn);
    this.#repeated.delete(this.#turn);
    const due = happening?.type === 'timer' ? this.#timers.get(happening.id) : undefined;
    if (due !== undefined) this.#clock.owe(Math.max(0, due - this.#clock.elapsed()));
    return happening;
  }

  #dueTimer(now: number): Happening | undefined {
    const [id, due] = [...this.#timers].sort((a, b) => a[1] - b[1])[0] ?? [0, Infinity];
    return due <= now ? { type: 'timer', id } : undefined;
  }

  *#handleNext(): Generator<number, boolean, void> {
    const happening = this.#next();
    if (!happening) return false;
    if (happening.type === 'timer') this.#timers.delete(happening.id);
    const outer = this.#handlingSince;
    this.#handlingSince = this.#clock.elapsed();
    this.#depth++;
    try {
      for (const [handler, ...values] of call(this.handlersFor, ...toPython(happening)))
        yield* stepsOf(handler, values);
    } finally {
      this.#handlingSince = outer;
      this.#depth--;
    }
    return true;
  }
}
