// The `mock` of `node:test`, which records calls in a shape of its own.
import { fakeClock, useFakeTimers, useRealTimers } from './fake-timers.ts';
import type { Body } from './suite.ts';

interface Call {
  arguments: unknown[];
  this: unknown;
  result?: unknown;
  error?: unknown;
}

function spyFor(original: Body, first: Body, restore?: () => void): Body {
  const calls: Call[] = [];
  const once: Body[] = [];
  let usual = first;
  function spy(this: unknown, ...values: unknown[]): unknown {
    const call: Call = { arguments: values, this: this };
    const implementation = once.shift() ?? usual;
    calls.push(call);
    try {
      call.result = new.target
        ? Reflect.construct(implementation, values)
        : implementation.apply(this, values);
      return call.result;
    } catch (error) {
      call.error = error;
      throw error;
    }
  }
  const mock = {
    calls,
    callCount: () => calls.length,
    resetCalls: () => calls.splice(0),
    mockImplementationOnce: (implementation: Body) => once.push(implementation),
    mockImplementation(implementation: Body): void {
      usual = implementation;
    },
    restore(): void {
      usual = original;
      restore?.();
    },
  };
  return Object.assign(spy, { mock });
}

export class MockTracker {
  readonly #undo: (() => void)[] = [];

  readonly timers = {
    enable: (options?: { now?: number | Date }): void => {
      useFakeTimers({ now: options?.now ?? 0 });
      this.#undo.push(useRealTimers);
    },
    tick: (time = 1) => fakeClock().tick(time),
    runAll: () => fakeClock().runToLast(),
    setTime: (time: number) => fakeClock().setSystemTime(time),
    reset: useRealTimers,
  };

  fn(original: Body = () => {}, implementation = original): Body {
    return spyFor(original, implementation);
  }

  method(owner: Record<string, Body>, name: string, implementation?: Body): Body {
    const original = owner[name];
    if (typeof original !== 'function')
      throw new TypeError(`There is no method “${name}” to mock.`);
    const restore = (): void => {
      owner[name] = original;
    };
    const spy = spyFor(original, implementation ?? original, restore);
    owner[name] = spy;
    this.#undo.push(restore);
    return spy;
  }

  restoreAll(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  reset(): void {
    this.restoreAll();
  }
}
