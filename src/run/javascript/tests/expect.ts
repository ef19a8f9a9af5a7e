import {
  ASYMMETRIC_MATCHERS_OBJECT,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
} from '@vitest/expect';
import * as chai from 'chai';
import { Skip } from './suite.ts';
import type { TestRun } from './test-run.ts';

/** The default of 40 hides the very part of two values that differs. */
const LONGEST_VALUE = 400;

/** Jest's and Vitest's `expect`, which has chai's words too. */
export function createExpect(run: TestRun): ExpectStatic {
  for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
  chai.config.truncateThreshold = LONGEST_VALUE;
  for (const name of ['toMatchSnapshot', 'toMatchInlineSnapshot', 'toThrowErrorMatchingSnapshot']) {
    chai.Assertion.addMethod(name, () => {
      throw new Skip();
    });
  }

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
  Object.assign(expect, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
    getState: () => getState(expect),
    setState: (state: object) => setState(state, expect),
    extend: (matchers: object) => Reflect.get(chai.expect, 'extend')(expect, matchers),
    soft: expect,
    assertions: (count: number) => demand((calls) => calls === count, `${count} calls`),
    hasAssertions: () => demand((calls) => calls > 0, 'a call'),
  });
  Reflect.set(globalThis, GLOBAL_EXPECT, expect);
  expect.extend(customMatchers);
  setState({ assertionCalls: 0 }, expect);
  run.onStart.push(() => setState({ assertionCalls: 0 }, expect));
  return expect;
}
