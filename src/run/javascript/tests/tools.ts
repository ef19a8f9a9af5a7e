// What `jest` and `vi` have in common.
import type { TestHost } from './host.ts';
import type { Body } from './suite.ts';
import type { TestRun } from './test-run.ts';

export const SNAPSHOT_MATCHERS =
  'toMatchSnapshot toMatchInlineSnapshot toMatchFileSnapshot toThrowErrorMatchingSnapshot toThrowErrorMatchingInlineSnapshot'.split(
    ' ',
  );

/** The methods that set something, and so can be chained. */
const RETURNS_ITSELF =
  /^(use\w+Timers|\w+AllMocks|(do|dont|set|un|doUn)?[mM]ock|resetModules|setTimeout|(un)?stub\w+|setSystemTime)$/;

/** The object `jest` or `vi`. `missing` names the methods of the real one that it lacks. */
export function toolsOf(owner: string, methods: object, missing: string, host: TestHost): object {
  const tools: Record<string, Body> = {};
  for (const name of missing.split(' ')) tools[name] = () => host.refuse(`${owner}.${name}`);
  for (const [name, method] of Object.entries(methods)) {
    tools[name] = (...values) => {
      const result = method(...values);
      return RETURNS_ITSELF.test(name) ? tools : result;
    };
  }
  return tools;
}

/** Calls these before each test, where the configuration has the option that is their key. */
export function tidyMocks(run: TestRun, host: TestHost, ways: Record<string, () => void>): void {
  for (const [option, tidy] of Object.entries(ways)) if (host.isSet(option)) run.onStart.push(tidy);
}
