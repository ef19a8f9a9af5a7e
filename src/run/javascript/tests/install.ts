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
import { createExpect } from './expect.ts';
import { timerControls } from './fake-timers.ts';
import type { Framework, TestHost } from './host.ts';
import { jasmineGlobals } from './jasmine.ts';
import { moduleMocks } from './module-mocks.ts';
import { nodeTestModule } from './node-test.ts';
import { Skip } from './suite.ts';
import { TestRun } from './test-run.ts';

/** What `jest` and `vi` both are. */
function mockingTools(run: TestRun, host: TestHost): object {
  const stubbed: [name: string, original: unknown][] = [];
  return {
    ...{ fn, spyOn, isMockFunction, clearAllMocks, resetAllMocks, restoreAllMocks },
    ...timerControls,
    ...moduleMocks(host),
    mocked: (value: unknown) => value,
    setTimeout(limit: number): void {
      run.defaultTimeout = limit;
    },
    stubGlobal(name: string, value: unknown): void {
      stubbed.unshift([name, Reflect.get(globalThis, name)]);
      Reflect.set(globalThis, name, value);
    },
    unstubAllGlobals(): void {
      for (const [name, original] of stubbed.splice(0)) Reflect.set(globalThis, name, original);
    },
  };
}

/** Adds the globals and the modules of every framework, since a file does not say which it is for. */
export default function install(host: TestHost): Framework {
  const run = new TestRun(host);
  const declarations = new Declarations(run, host);
  const expect = createExpect(run);
  const tools = mockingTools(run, host);
  const globals = { ...declarations.functions({}), expect, jest: tools, vi: tools };
  Object.assign(globalThis, globals, { chai }, jasmineGlobals(run, expect));

  const skip = (): never => {
    throw new Skip();
  };
  const ofVitest = declarations.functions({
    argumentsFor: (test) => [{ expect, skip, task: { name: test?.title } }],
  });
  const modules = {
    '@jest/globals': globals,
    chai: { ...chai },
    mocha: globals,
    'node:test': nodeTestModule(declarations, run, host),
    vitest: { ...ofVitest, expect, vi: tools, assert: chai.assert, chai },
  };
  for (const [name, exports] of Object.entries(modules)) host.loader.provided.set(name, exports);

  return {
    isUsed: () => declarations.isUsed,
    interrupt: (error) => run.interrupt(error),
    async finish() {
      await Promise.all(declarations.pending);
      await run.finish();
    },
  };
}
