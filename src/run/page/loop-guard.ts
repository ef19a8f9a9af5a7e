// Where frames share the reader's process, a page that never yields would freeze Stop as well.
import { message, type Message } from '../../messages/messages.ts';
import type { Place } from '../protocol.ts';
import type { Hooks } from './hooks.ts';

const PATIENCE_MS = 4000;
/** A timer may start the same loop again at once. */
const PATIENCE_AFTER_A_STOP_MS = 100;
/** How long every turn is watched, to tell the endless loop from those inside it. */
const WATCH_MS = 250;
/** Reading the clock costs as much as many quick turns, so checks thin out while turns are quick. */
const MOST_TURNS_UNCHECKED = 1024;
const SLOW_TURNS_MS = 20;
/** A longer gap between checks may be a debugger's pause, or a closed lid. */
const LONGEST_GAP_MS = 1000;
/** No person answers sooner. A browser that has been told to show no more dialogs does. */
const QUICKEST_ANSWER_MS = 100;
const MOST_DIALOGS = 30;
const MESSAGE = message(
  'This loop kept the page busy for too long, so it was stopped. Does it ever reach its end?',
);

export class EndlessLoopError extends Error {}

type Suspect = Required<Place> & { depth: number };

/** Ends loops that keep the page from its next task. One that awaits a timer, or yields, is left. */
export function guardLoops(
  goOn: string,
  onStop: (why: Message, place: Place) => void,
): Pick<Hooks, 'fuel' | 'check'> {
  const now = performance.now.bind(performance);
  const suspects = new Map<string, Suspect>();
  let patience = PATIENCE_MS;
  let checkedAt: number | null = null;
  let busyFor = 0;
  let stride = 1;
  let dialogs = 0;
  let isStopping = false;

  // Unlike a timer, a message is not held back in a hidden tab.
  const nextTask = new MessageChannel();
  nextTask.port1.onmessage = () => {
    checkedAt = null;
    busyFor = 0;
    stride = 1;
    guard.fuel = 0;
    dialogs = 0;
    isStopping = false;
    suspects.clear();
  };
  const sinceLastCheck = (): number => {
    if (checkedAt === null) nextTask.port2.postMessage(null);
    const time = now();
    const gap = time - (checkedAt ?? time);
    checkedAt = time;
    return Math.min(gap, LONGEST_GAP_MS);
  };

  const stop = (place: Place): never => {
    // Every loop fails until the task is over, so that a `catch` cannot keep one going.
    if (!isStopping && patience === PATIENCE_MS) onStop(MESSAGE, place);
    isStopping = true;
    patience = PATIENCE_AFTER_A_STOP_MS;
    // The key is the English, and `say` would add its library to every page.
    throw new EndlessLoopError(MESSAGE.key);
  };

  const ask = confirm.bind(window);
  const guard = {
    fuel: 0,
    check(path: string, line: number): void {
      guard.fuel = 0;
      if (isStopping) stop({ path, line });
      // While a dialog is open, Stop cannot be pressed.
      if (dialogs >= MOST_DIALOGS) {
        dialogs = 0;
        if (!ask(goOn)) stop({ path, line });
      }
      const gap = sinceLastCheck();
      busyFor += gap;
      if (busyFor < patience) {
        stride = gap < SLOW_TURNS_MS ? Math.min(stride * 2, MOST_TURNS_UNCHECKED) : 1;
        guard.fuel = stride - 1;
        return;
      }
      const key = `${line} ${path}`;
      if (!suspects.has(key)) suspects.set(key, { path, line, depth: stackDepth() });
      if (patience < PATIENCE_MS || busyFor > patience + WATCH_MS) stop(outermost(suspects));
    },
  };

  for (const name of ['alert', 'confirm', 'prompt', 'print'] as const) {
    const show = window[name];
    const shown = (...values: unknown[]): unknown => {
      sinceLastCheck();
      const answer: unknown = Reflect.apply(show, window, values);
      const wait = sinceLastCheck();
      busyFor += wait;
      if (wait > QUICKEST_ANSWER_MS) {
        busyFor = 0;
        dialogs++;
        guard.fuel = 0;
      }
      return answer;
    };
    Object.assign(window, { [name]: shown });
  }
  return guard;
}

function stackDepth(): number {
  const limited = Error as { stackTraceLimit?: number };
  const limit = limited.stackTraceLimit;
  limited.stackTraceLimit = 200;
  const { stack = '' } = new Error();
  limited.stackTraceLimit = limit;
  return stack.split('\n').length;
}

function outermost(suspects: Map<string, Suspect>): Place {
  const [first] = [...suspects.values()].sort((a, b) => a.depth - b.depth || a.line - b.line);
  return { path: first?.path, line: first?.line };
}
