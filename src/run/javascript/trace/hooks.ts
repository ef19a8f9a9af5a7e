// What the code from instrument.ts calls as a program runs.
import type { Recorder } from '../../trace/recorder.ts';
import type { Call } from '../../trace/watcher.ts';
import { ABSENT, ownValue } from './values.ts';

type Reader = () => Record<string, unknown>;

/** The call that is running. */
let current: Hooks | undefined;

/** One call of a function, or the top level of a file. */
export class Hooks implements Call {
  readonly name: string;
  readonly path: string;
  readonly file: Call | undefined;
  line = 0;
  depth = 0;
  caller: Hooks | undefined;
  /** For a file: the names that it gives values to without declaring them. */
  globals: string[] = [];
  readonly #recorder: Recorder;
  #read: Reader = () => ({});
  #result: { value: unknown } | undefined;
  #isPaused = true;
  #hasFailed = false;

  constructor(recorder: Recorder, name: string, path: string, file?: Call) {
    this.#recorder = recorder;
    this.name = name;
    this.path = path;
    this.file = file;
    this.resume();
  }

  variables(): Record<string, unknown> {
    const variables = this.#read();
    for (const name of this.globals) variables[name] = ownValue(globalThis, name, ABSENT);
    return variables;
  }

  at(line: number, read: Reader): void {
    this.reaches(read);
    this.#recorder.line(this, line);
  }

  reaches(read: Reader): void {
    this.resume();
    this.#read = read;
    this.#hasFailed = false;
  }

  /** A variable may not have been initialised, and nor may `this`. */
  peek(read: () => unknown): unknown {
    try {
      return read();
    } catch {
      return ABSENT;
    }
  }

  ifSet(value: unknown): unknown {
    return value === undefined ? ABSENT : value;
  }

  result<T>(value: T): T {
    this.#result = { value };
    return value;
  }

  expectError(): void {
    this.#recorder.expectError();
  }

  threw(error: unknown): void {
    this.resume();
    this.#hasFailed = true;
    this.#recorder.threw(this, error);
  }

  leave(): void {
    this.resume();
    if (!this.#hasFailed && this.line > 0) this.#recorder.gives('return', this, this.#result);
    this.pause();
  }

  /** The end of a file. Its variables live on, for its functions to use. */
  finish(read: Reader): void {
    this.reaches(read);
    this.pause();
    this.caller = undefined;
  }

  yields<T>(value: T): T {
    this.resume();
    this.#recorder.gives('yield', this, { value });
    return this.pause(value) as T;
  }

  pause(value?: unknown): unknown {
    if (!this.#isPaused) current = this.caller;
    this.#isPaused = true;
    return value;
  }

  /** Whatever is running when a call goes on, after an `await` or a `yield`, is its caller now. */
  resume(value?: unknown): unknown {
    if (this.#isPaused) {
      this.caller = current;
      this.depth = current ? current.depth + 1 : 0;
    }
    this.#isPaused = false;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    return value;
  }
}
