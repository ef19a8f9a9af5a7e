// What is used of the ports of Node's modules. Node's own types would make all of Node seem to be
// there in the rest of the app.

declare module 'events/events.js' {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each event has its own arguments.
  type Listener = (...values: any[]) => unknown;
  export default class EventEmitter {
    on(name: string, listener: Listener): this;
    once(name: string, listener: Listener): this;
    off(name: string, listener: Listener): this;
    emit(name: string, ...values: unknown[]): boolean;
    listenerCount(name: string): number;
  }
}

declare module 'readable-stream' {
  import EventEmitter from 'events/events.js';

  export class Readable extends EventEmitter {
    constructor(options: { read(): void });
    readableFlowing: boolean | null;
    push(chunk: string | null): boolean;
    pause(): this;
    resume(): this;
  }
  export class Writable extends EventEmitter {
    constructor(options: {
      decodeStrings: boolean;
      write(chunk: string | Uint8Array, encoding: string, done: () => void): void;
    });
    write(text: string): boolean;
  }
  const stream: { promises: object };
  export default stream;
}

declare module 'assert/build/assert.js' {
  type Check = (...values: unknown[]) => unknown;
  const assert: Record<string, Check> & {
    AssertionError: new (options: object) => Error;
    deepStrictEqual: Check;
    strict: Record<string, Check>;
  };
  export default assert;
}

declare module 'util/util.js' {
  const util: { promisify: { custom: symbol } };
  export default util;
}

declare module 'jsdom' {
  import EventEmitter from 'events/events.js';

  export class VirtualConsole extends EventEmitter {}
  export class JSDOM {
    constructor(html: string, options: object);
    window: Window & typeof globalThis;
    nodeLocation(node: Node): { startOffset: number } | null;
  }
}

/** The worker's own, which it gives to the runtime that holds jsdom. */
declare module 'run-as-script' {
  export default function runAsScript(source: string, file: string, window: object): unknown;
}

declare module 'jasmine-core/lib/jasmine-core/jasmine.js' {
  export interface Result {
    description: string;
    status: string;
    failedExpectations: { message: string; stack?: string }[];
  }
  interface Env {
    configure(options: object): void;
    addReporter(reporter: Record<string, (result: Result) => void>): void;
    execute(): Promise<unknown>;
  }
  interface Jasmine {
    DEFAULT_TIMEOUT_INTERVAL: number;
    getEnv(options: object): Env;
  }
  const parts: {
    core(all: unknown): Jasmine;
    interface(jasmine: Jasmine, env: Env): Record<string, (...values: unknown[]) => unknown>;
  };
  export default parts;
}
