// Jest, with its own `expect` and mocks. Mocha's tests and those of `node:test` run here too.
import { expect as latestExpect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import { Declarations } from './declare.ts';
import { clockControls, isFakeTimers, timerControls, useFakeTimers } from './fake-timers.ts';
import type { Framework, TestHost } from './host.ts';
import { moduleMocks } from './module-mocks.ts';
import { nodeTestModule } from './node-test.ts';
import type { Body } from './suite.ts';
import { TestRun } from './test-run.ts';
import { SNAPSHOT_MATCHERS, tidyMocks, toolsOf } from './tools.ts';

const MISSING =
  'autoMockOn enableAutomock deepUnmock getSeed isolateModulesAsync onGenerateMock retryTimes runAllImmediates setTimerTickMode';
const OF_THE_MOCKER =
  'fn spyOn replaceProperty mocked isMockFunction clearAllMocks resetAllMocks restoreAllMocks';

/** Jest 30 dropped these, and most courses were written before it. */
const OLD_NAMES = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toThrowError: 'toThrow',
};

const expect = new Proxy(latestExpect, {
  apply(original, self, values) {
    const made = Reflect.apply(original, self, values);
    for (const matchers of [made, made.resolves, made.rejects]) {
      for (const [old, name] of Object.entries(OLD_NAMES)) {
        matchers[old] ??= matchers[name];
        matchers.not[old] ??= matchers.not[name];
      }
    }
    return made;
  },
});

/** With real timers, Jest only warns. */
function withWarning(control: Body): Body {
  return (...values) => {
    if (isFakeTimers()) return control(...values);
    console.warn('The timers are real. Call jest.useFakeTimers() first.');
    return undefined;
  };
}

function createJest(run: TestRun, host: TestHost): object {
  const mocker = new ModuleMocker(globalThis);
  const automock = (exports: unknown): unknown =>
    mocker.generateFromMetadata(mocker.getMetadata(exports) ?? {});
  const ofMocker = OF_THE_MOCKER.split(' ').map((name) => [
    name,
    Reflect.get(mocker, name).bind(mocker),
  ]);
  const ofClock = Object.entries(clockControls).map(([name, control]) => [
    name,
    withWarning(control as Body),
  ]);
  tidyMocks(run, host, {
    clearMocks: () => mocker.clearAllMocks(),
    resetMocks: () => mocker.resetAllMocks(),
    restoreMocks: () => mocker.restoreAllMocks(),
  });
  const methods = {
    ...Object.fromEntries([...ofMocker, ...ofClock]),
    ...timerControls,
    ...moduleMocks(host, { automock, isAlwaysEs: false }),
    useFakeTimers: (options: unknown) =>
      useFakeTimers(Object(options), ['nextTick', 'queueMicrotask']),
    now: () => Date.now(),
    disableAutomock() {},
    autoMockOff() {},
    setTimeout(limit: number): void {
      run.defaultTimeout = limit;
    },
  };
  return toolsOf('jest', methods, MISSING, host);
}

export default function install(host: TestHost): Framework {
  const run = new TestRun(host);
  const declarations = new Declarations(run, host);
  for (const name of SNAPSHOT_MATCHERS) expect.extend({ [name]: () => host.refuse(name) });
  run.onStart.push(({ checks, failure }) => {
    expect.extractExpectedAssertionsErrors();
    expect.setState({ currentTestName: failure.name.replaceAll(' › ', ' ') });
    checks.push(() => {
      const [unmet] = expect.extractExpectedAssertionsErrors();
      if (unmet) throw unmet.error;
    });
  });
  const globals = { ...declarations.functions({}), expect, jest: createJest(run, host) };
  Object.assign(globalThis, globals);
  const modules = {
    '@jest/globals': globals,
    expect: { __esModule: true, default: expect, expect },
    mocha: globals,
    'node:test': nodeTestModule(declarations, run, host),
  };
  for (const [name, exports] of Object.entries(modules))
    host.loader.provided.set(name, () => exports);
  return declarations.framework;
}
