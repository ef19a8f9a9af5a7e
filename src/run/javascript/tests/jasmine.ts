// Jasmine's spies and matchers, where they differ from Jest's.
import type { ExpectStatic } from '@vitest/expect';
import { fn, spyOn, type Mock } from '@vitest/spy';
import * as chai from 'chai';
import { fakeClock, useFakeTimers, useRealTimers } from './fake-timers.ts';
import { Skip, type Body } from './suite.ts';
import type { TestRun } from './test-run.ts';

function asJasmineSpy(spy: Mock, original?: Body): Mock {
  const callAt = (index: number): object => ({
    args: spy.mock.calls.at(index),
    object: spy.mock.contexts.at(index),
    returnValue: spy.mock.results.at(index)?.value,
  });
  const and = {
    returnValue: (value: unknown) => spy.mockImplementation(() => value),
    returnValues: (...values: unknown[]) => spy.mockImplementation(() => values.shift()),
    resolveTo: (value: unknown) => spy.mockResolvedValue(value),
    rejectWith: (error: unknown) => spy.mockRejectedValue(error),
    callFake: (fake: Body) => spy.mockImplementation(fake),
    callThrough: () => spy.mockImplementation(original ?? (() => {})),
    stub: () => spy.mockImplementation(() => {}),
    throwError: (error: unknown) =>
      spy.mockImplementation(() => {
        throw typeof error === 'string' ? new Error(error) : error;
      }),
  };
  const calls = {
    any: () => spy.mock.calls.length > 0,
    count: () => spy.mock.calls.length,
    argsFor: (index: number) => spy.mock.calls[index] ?? [],
    allArgs: () => spy.mock.calls,
    all: () => spy.mock.calls.map((_, index) => callAt(index)),
    first: () => callAt(0),
    mostRecent: () => callAt(-1),
    reset: () => spy.mockClear(),
  };
  return Object.assign(and.stub(), { and, calls });
}

function createSpy(name = 'spy', original?: Body): Mock {
  return asJasmineSpy(fn().mockName(name), original);
}

/** The methods are a list of names, or names with what each returns. */
function createSpyObj(...values: unknown[]): object {
  const methods = values.find((value) => typeof value === 'object') ?? [];
  const entries = Array.isArray(methods) ? methods.map((name) => [name]) : Object.entries(methods);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, createSpy(name).mockImplementation(() => value)]),
  );
}

function addMatchers(): void {
  const { Assertion, util } = chai;
  const add = (
    name: string,
    check: (assertion: Chai.Assertion, ...values: never[]) => unknown,
  ): void =>
    Assertion.addMethod(name, function (...values) {
      return check(this as unknown as Chai.Assertion, ...(values as never[]));
    });
  add('toBeTrue', (assertion) => assertion.equal(true));
  add('toBeFalse', (assertion) => assertion.equal(false));
  add('toHaveSize', (assertion, size: number) => {
    const value = util.flag(assertion, 'object');
    util.flag(assertion, 'object', value.size ?? value.length ?? Object.keys(value).length);
    assertion.equal(size);
  });
  add('toHaveBeenCalledOnceWith', (assertion, ...values) =>
    Reflect.get(assertion, 'toHaveBeenCalledExactlyOnceWith').apply(assertion, values),
  );
  add('withContext', (assertion, message: unknown) => {
    util.flag(assertion, 'message', message);
    return assertion;
  });
  // Jasmine's takes a class and then a message.
  add('toThrowError', (assertion, ...expected) => {
    const check = Reflect.get(assertion, 'toThrow');
    if (expected.length < 2) return check.apply(assertion, expected);
    return assertion.throws(expected[0], expected[1]);
  });
}

export function jasmineGlobals(run: TestRun, expect: ExpectStatic): object {
  addMatchers();
  const spies: Mock[] = [];
  // Those made outside a test last for the whole file.
  run.onEnd.push(() => {
    for (const spy of spies.splice(0).reverse()) spy.mockRestore();
  });
  const clock = {
    install() {
      useFakeTimers();
      return clock;
    },
    uninstall: useRealTimers,
    tick: (time: number) => fakeClock().tick(time),
    mockDate: (date = new Date()) => fakeClock().setSystemTime(date),
  };
  const { any, anything, arrayContaining, objectContaining, stringContaining, stringMatching } =
    expect;
  return {
    jasmine: {
      ...{ any, anything, arrayContaining, objectContaining, stringContaining, stringMatching },
      createSpy,
      createSpyObj,
      clock: () => clock,
      set DEFAULT_TIMEOUT_INTERVAL(limit: number) {
        run.defaultTimeout = limit;
      },
    },
    spyOn(owner: Record<string, Body>, name: string): Mock {
      const original = owner[name];
      const spy = asJasmineSpy(spyOn(owner, name) as Mock, original);
      if (run.attempts.length > 0) spies.push(spy);
      return spy;
    },
    expectAsync: (promise: Promise<unknown>) => ({
      toBeResolved: () => promise,
      toBeResolvedTo: (value: unknown) => expect(promise).resolves.toEqual(value),
      toBeRejected: () => expect(promise).rejects.toSatisfy(() => true),
      toBeRejectedWith: (value: unknown) => expect(promise).rejects.toEqual(value),
      async toBeRejectedWithError(...expected: string[]): Promise<void> {
        for (const each of expected) await expect(promise).rejects.toThrow(each);
        await expect(promise).rejects.toBeInstanceOf(Error);
      },
    }),
    fail(reason: unknown = 'Failed'): never {
      throw reason instanceof Error ? reason : new chai.AssertionError(String(reason));
    },
    pending(): never {
      throw new Skip();
    },
  };
}
