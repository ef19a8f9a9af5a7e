import { message } from '../../../messages/messages.ts';
import { readDeclaration, type Declarations } from './declare.ts';
import type { TestHost } from './host.ts';
import { MockTracker } from './node-mock.ts';
import { newSuite, Skip, type Body, type Test } from './suite.ts';
import { RunnerFault, type TestRun } from './test-run.ts';

/** The `t` that a test is given. A hook for a whole group has no `test`. */
function contextOf(test: Test | undefined, run: TestRun, host: TestHost): object {
  const attempt = run.attempts.at(-1);
  const inner = newSuite(test?.title ?? '', test?.parent);
  const mock = new MockTracker();
  const argumentsFor = (subtest?: Test): unknown[] => [contextOf(subtest, run, host)];
  const skip = (): unknown => attempt?.errors.push(new Skip());
  const cleanUps: Body[] = [];
  let subtests = Promise.resolve();

  const context = {
    name: test?.title,
    assert: host.loader.provided.get('assert')?.(),
    mock,
    skip,
    todo: skip,
    plan() {},
    diagnostic: (message: string) => console.log(message),
    before: (body: Body) => inner.hooks.beforeAll.push({ body, argumentsFor }),
    beforeEach: (body: Body) => inner.hooks.beforeEach.push({ body, argumentsFor }),
    afterEach: (body: Body) => inner.hooks.afterEach.push({ body, argumentsFor }),
    after: (body: Body) => cleanUps.push(body),
    test(...values: unknown[]): Promise<void> {
      const { body, timeout, title, isSkipped } = readDeclaration(values);
      const action = body && { body, timeout, argumentsFor };
      const subtest = { title, isSkipped, action, parent: inner, place: host.here() };
      subtests = subtests.then(async () => {
        const outcome = await run.runTest(subtest, [inner]);
        if (outcome === 'failed')
          attempt?.errors.push(new RunnerFault(message('A test inside it failed.')));
      });
      return subtests;
    },
  };
  attempt?.checks.push(async () => {
    await subtests;
    mock.restoreAll();
    for (const cleanUp of cleanUps) await cleanUp(context);
  });
  return context;
}

/** The module `node:test`. */
export function nodeTestModule(declarations: Declarations, run: TestRun, host: TestHost): object {
  const { test, it, describe, suite, before, after, beforeEach, afterEach } =
    declarations.functions({
      argumentsFor: (each) => [contextOf(each, run, host)],
      // A file may wait for a test before it declares the next.
      onDeclared: () => ({ then: (resolve: () => void) => run.catchUp().then(resolve) }),
      ignoresOnly: true,
    });
  const members = { test, it, describe, suite, before, after, beforeEach, afterEach };
  return Object.assign(test as object, members, { mock: new MockTracker() });
}
