// Vitest, with its own `expect` and mocks.
import {
  clearAllMocks,
  fn,
  isMockFunction,
  resetAllMocks,
  restoreAllMocks,
  spyOn,
} from '@vitest/spy';
import * as chai from 'chai';
import { Declarations } from './declare.ts';
import { clockControls, isFakeTimers, timerControls, useFakeTimers } from './fake-timers.ts';
import type { Framework, TestHost } from './host.ts';
import { moduleMocks } from './module-mocks.ts';
import { Skip, type Body } from './suite.ts';
import { TestRun } from './test-run.ts';
import { tidyMocks, toolsOf } from './tools.ts';
import { automock } from './vitest-automock.ts';
import { createExpect } from './vitest-expect.ts';
import { waitFor, waitUntil } from './vitest-wait.ts';

const MISSING = 'defineHelper dynamicImportSettled resetConfig setTimerTickMode';

/** A function that replaces a property of `owner`, and one that puts them all back. */
function stubbing(owner: object): [(name: string, value: unknown) => void, () => void] {
  const originals: [string, PropertyDescriptor | undefined][] = [];
  const stub = (name: string, value: unknown): void => {
    originals.unshift([name, Object.getOwnPropertyDescriptor(owner, name)]);
    const replaced = { value, writable: true, configurable: true, enumerable: true };
    Object.defineProperty(owner, name, replaced);
  };
  const restore = (): void => {
    for (const [name, original] of originals.splice(0)) {
      if (original) Object.defineProperty(owner, name, original);
      else Reflect.deleteProperty(owner, name);
    }
  };
  return [stub, restore];
}

function createVi(run: TestRun, host: TestHost): object {
  const [stubGlobal, unstubAllGlobals] = stubbing(globalThis);
  const [stubEnv, unstubAllEnvs] = stubbing(Reflect.get(globalThis, 'process').env);
  tidyMocks(run, host, {
    clearMocks: clearAllMocks,
    mockReset: resetAllMocks,
    restoreMocks: restoreAllMocks,
    unstubGlobals: unstubAllGlobals,
    unstubEnvs: unstubAllEnvs,
  });
  const methods = {
    ...{ fn, spyOn, isMockFunction, clearAllMocks, resetAllMocks, restoreAllMocks },
    ...{ stubGlobal, unstubAllGlobals, stubEnv, unstubAllEnvs, waitFor, waitUntil },
    ...{ ...clockControls, ...timerControls, useFakeTimers, isFakeTimers },
    ...moduleMocks(host, { automock, isAlwaysEs: true }),
    mocked: (value: unknown) => value,
    mockObject: (value: unknown) => automock(value),
    hoisted: (make: () => unknown) => make(),
    getMockedSystemTime: () => (isFakeTimers() ? new Date() : null),
    setSystemTime(now: number | Date | string): void {
      if (!isFakeTimers()) useFakeTimers({ toFake: ['Date'] });
      clockControls.setSystemTime(now);
    },
    setConfig({ testTimeout = run.defaultTimeout }): void {
      run.defaultTimeout = testTimeout;
    },
  };
  return toolsOf('vi', methods, MISSING, host);
}

/** Claims about types do nothing as a test runs. */
const expectTypeOf: Body = new Proxy(() => {}, {
  get: (_, name) => (name === 'then' ? undefined : expectTypeOf),
  apply: () => expectTypeOf,
});

/** The library of epicshop's tests. Each step runs at once, and gives what its function returns. */
function workshopModule(declarations: Declarations, run: TestRun, host: TestHost): object {
  const { test } = declarations.functions({ isVitest: true });
  async function testStep(title: string | Body, body: Body): Promise<unknown> {
    let result: unknown;
    const name = typeof title === 'function' ? title({ type: 'pass' }) : title;
    test?.(name, async () => (result = await body()), 10_000);
    await run.catchUp();
    return result;
  }
  const dtl = host.loader.provided.get('@testing-library/dom')?.();
  return { testStep, dtl, expect: Reflect.get(globalThis, 'expect') };
}

export default function install(host: TestHost): Framework {
  const run = new TestRun(host);
  const declarations = new Declarations(run, host);
  const expect = createExpect(run, host);
  const vi = createVi(run, host);
  const onTestFinished = (body: Body): unknown => run.attempts.at(-1)?.cleanUps.unshift(body);
  const onTestFailed = (body: Body): unknown =>
    onTestFinished(() => run.attempts.at(-1)?.errors.length && body());
  const skip = (condition?: unknown): void => {
    if (condition !== false) throw new Skip();
  };
  const ofTests = { expect, onTestFinished, onTestFailed };
  const globals = {
    ...declarations.functions({
      argumentsFor: (test) => [{ ...ofTests, skip, task: { name: test?.title } }],
      isVitest: true,
    }),
    ...{ ...ofTests, vi, vitest: vi, assert: chai.assert, chai },
    ...{ expectTypeOf, assertType: expectTypeOf },
  };
  Object.assign(globalThis, globals);
  const { provided } = host.loader;
  provided.set('vitest', () => globals);
  provided.set('@epic-web/workshop-utils/test', () => workshopModule(declarations, run, host));
  return declarations.framework;
}
