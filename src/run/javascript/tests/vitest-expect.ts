import {
  ASYMMETRIC_MATCHERS_OBJECT,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  type ExpectStatic,
} from '@vitest/expect';
import * as chai from 'chai';
import type { TestHost } from './host.ts';
import type { TestRun } from './test-run.ts';
import { SNAPSHOT_MATCHERS } from './tools.ts';
import { waitFor, type Patience } from './vitest-wait.ts';

/** Stands for a chain such as `.not.toBe(1)`, and gives `finish` a way to follow it from an assertion. */
function chain(
  finish: (follow: (start: unknown) => unknown) => unknown,
  names: string[] = [],
): object {
  return new Proxy(() => {}, {
    get: (_, name: string) => chain(finish, [...names, name]),
    apply: (_, __, values) =>
      finish((start) => {
        const owner = names.slice(0, -1).reduce((reached, name) => Object(reached)[name], start);
        return Object(owner)[names.at(-1) ?? ''](...values);
      }),
  });
}

/** Vitest's `expect`, which has chai's words too. */
export function createExpect(run: TestRun, host: TestHost): ExpectStatic {
  for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers])
    chai.use(plugin);
  for (const name of SNAPSHOT_MATCHERS) chai.Assertion.addMethod(name, () => host.refuse(name));

  const expect = ((value: unknown, message?: string) => {
    setState({ assertionCalls: getState(expect).assertionCalls + 1 }, expect);
    return chai.expect(value, message);
  }) as unknown as ExpectStatic;
  const demand = (isRight: (calls: number) => boolean, wanted: string): void => {
    // Made now, so that it has the line of the demand.
    const error = new chai.AssertionError('');
    run.attempts.at(-1)?.checks.push(() => {
      const calls = getState(expect).assertionCalls;
      if (isRight(calls)) return;
      throw Object.assign(error, { message: `expected ${wanted} of expect, but got ${calls}` });
    });
  };
  const soft = (value: unknown, message?: string): object =>
    chain((follow) => {
      try {
        return follow(expect(value, message));
      } catch (error) {
        return run.attempts.at(-1)?.errors.push(error);
      }
    });
  Object.assign(expect, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
    getState: () => getState(expect),
    setState: (state: object) => setState(state, expect),
    extend: (matchers: object) =>
      Reflect.get(chai.expect, 'extend').call(chai.expect, expect, matchers),
    addEqualityTesters: addCustomEqualityTesters,
    assert: chai.assert,
    soft,
    poll: (read: () => unknown, patience?: Patience) =>
      chain((follow) => waitFor(async () => follow(expect(await read())), patience)),
    unreachable: (message = '') => chai.assert.fail(`expected not to be reached. ${message}`),
    assertions: (count: number) => demand((calls) => calls === count, `${count} calls`),
    hasAssertions: () => demand((calls) => calls > 0, 'a call'),
  });
  Reflect.set(globalThis, GLOBAL_EXPECT, expect);
  expect.extend(customMatchers);
  setState({ assertionCalls: 0 }, expect);
  run.onStart.push(() => setState({ assertionCalls: 0 }, expect));
  return expect;
}
