import { message, type Message } from '../../../messages/messages.ts';
import type { TestOutcome } from '../../protocol.ts';
import type { TestHost } from './host.ts';
import {
  fullName,
  NEVER_ENDS,
  newSuite,
  uniqueNames,
  type Body,
  Skip,
  suitesAround,
  type Action,
  type Suite,
  type Test,
} from './suite.ts';

const LEFT_WAITING = message(
  'It never finished: it waits for a promise, or a call of done, that does not come.',
);

/** A failure that we found, where the test threw nothing. */
export class RunnerFault {
  readonly words: Message;

  constructor(words: Message) {
    this.words = words;
  }
}

/** A test as it runs. */
export interface Attempt {
  failure: TestOutcome;
  errors: unknown[];
  /** Run after the test's own function; what they throw fails it. */
  checks: (() => unknown)[];
  /** Run after its `afterEach` hooks, the last first. */
  cleanUps: Body[];
}

/** Runs tests one at a time, with their hooks and time-outs. */
export class TestRun {
  readonly root = newSuite('');
  defaultTimeout = 5000;
  hasOnly = false;
  /** Called before each test and its hooks. */
  readonly onStart: ((attempt: Attempt) => void)[] = [];
  /** The innermost last, since `node:test` has tests within tests. */
  readonly attempts: Attempt[] = [];
  readonly #host: TestHost;
  readonly #uniqueName = uniqueNames();
  readonly #waits: { fail(error: unknown): void; setLimit(limit: number): void }[] = [];
  #queue = Promise.resolve();

  constructor(host: TestHost) {
    this.#host = host;
    host.loop.onIdle = () => this.interrupt(new RunnerFault(LEFT_WAITING));
    Object.assign(this.root.shared, {
      timeout: (limit: number) => this.#waits.at(-1)?.setLimit(limit),
      slow() {},
      retries() {},
      skip() {
        throw new Skip();
      },
    });
  }

  interrupt(error: unknown): boolean {
    this.#waits.at(-1)?.fail(error);
    return this.#waits.length > 0;
  }

  /** Runs what has been declared so far. */
  catchUp(): Promise<void> {
    this.#queue = this.#queue.then(() => this.#runChildren(this.root));
    return this.#queue;
  }

  async finish(): Promise<void> {
    await this.catchUp();
    await this.tearDown(this.root);
  }

  async runTest(test: Test, suites = suitesAround(test)): Promise<TestOutcome['outcome']> {
    const named = { name: this.#uniqueName(fullName(test)), ...test.place };
    if (this.#host.wasStuck(named.name)) return 'failed';
    const errors = await this.#errorsOf(test, suites, { ...named, outcome: 'failed' });
    const outcome = this.#outcomeOf(errors);
    this.#host.report({ ...named, ...outcome });
    return outcome.outcome;
  }

  async tearDown(suite: Suite): Promise<void> {
    if (!suite.setUp) return;
    const name = fullName({ title: 'after all', parent: suite, place: {} });
    if (this.#host.wasStuck(name)) return;
    const attempt: Attempt = {
      failure: { name, outcome: 'failed' },
      errors: [],
      checks: [],
      cleanUps: [],
    };
    for (const hook of [...suite.hooks.afterAll, ...lastFirst(suite.setUp.cleanUps)])
      await this.#perform(hook, suite, attempt);
    if (attempt.errors.length > 0) this.#host.report({ name, ...this.#outcomeOf(attempt.errors) });
  }

  async #runChildren({ children }: Suite): Promise<void> {
    for (let child = children.shift(); child; child = children.shift()) {
      if ('children' in child) {
        await this.#runChildren(child);
        await this.tearDown(child);
      } else {
        await this.runTest(child);
      }
    }
  }

  #outcomeOf(errors: unknown[]): Omit<TestOutcome, 'name'> {
    if (errors.length === 0) return { outcome: 'passed' };
    const faults = errors.filter((error) => !(error instanceof Skip));
    const [fault] = faults;
    if (faults.length === 0) return { outcome: 'skipped' };
    if (fault instanceof RunnerFault) return { outcome: 'failed', message: fault.words };
    if (typeof fault === 'string') return { outcome: 'failed', message: fault };
    return this.#host.explain(fault);
  }

  async #errorsOf(test: Test, suites: Suite[], failure: TestOutcome): Promise<unknown[]> {
    const line = [...suites, test];
    const isLeftOut = this.hasOnly && !line.some(({ isOnly }) => isOnly);
    const isSkipped = isLeftOut || line.some((each) => each.isSkipped);
    if (!test.action || (isSkipped && !this.#host.runsSkipped)) return [new Skip()];

    const attempt: Attempt = { failure, errors: [], checks: [], cleanUps: [] };
    for (const suite of suites) {
      await this.#setUp(suite, failure);
      if (suite.setUp?.errors.length) return suite.setUp.errors;
    }
    this.attempts.push(attempt);
    this.#host.loop.resetTimerCount();
    for (const start of this.onStart) start(attempt);
    for (const hook of suites.flatMap(({ hooks }) => hooks.beforeEach)) {
      if (attempt.errors.length === 0) await this.#perform(hook, test.parent, attempt, test);
    }
    if (attempt.errors.length === 0) await this.#perform(test.action, test.parent, attempt, test);
    const checks = attempt.checks.map((body) => ({ body: () => body() }));
    const afterHooks = suites.toReversed().flatMap(({ hooks }) => hooks.afterEach);
    for (const hook of [...checks, ...afterHooks])
      await this.#perform(hook, test.parent, attempt, test);
    for (const hook of lastFirst(attempt.cleanUps))
      await this.#perform(hook, test.parent, attempt, test);
    this.attempts.pop();
    const wasLeft = attempt.errors.some(
      (error) => error instanceof Skip || 'need' in Object(error),
    );
    if (!test.shouldFail || wasLeft) return attempt.errors;
    return attempt.errors.length > 0
      ? []
      : [new RunnerFault(message('It was meant to fail, but it passed.'))];
  }

  async #setUp(suite: Suite, failure: TestOutcome): Promise<void> {
    if (suite.setUp) return;
    const attempt: Attempt = { failure, errors: [], checks: [], cleanUps: [] };
    suite.setUp = attempt;
    for (const hook of suite.hooks.beforeAll) {
      if (attempt.errors.length === 0) await this.#perform(hook, suite, attempt);
    }
  }

  async #perform(action: Action, suite: Suite, attempt: Attempt, test?: Test): Promise<void> {
    const { loop, watch, unwatch } = this.#host;
    const inherited = [...suitesAround(suite), suite].findLast(
      ({ timeout }) => timeout !== undefined,
    );
    let stopTimer = (): void => {};
    try {
      const result = await new Promise((resolve, fail) => {
        const setLimit = (limit: number): void => {
          stopTimer();
          // To Mocha, 0 is no limit.
          if (!(limit > 0 && limit < 2 ** 30)) return unwatch();
          const late = message('It did not finish within {seconds} s.', { seconds: limit / 1000 });
          const timer = loop.addTimer(() => fail(new RunnerFault(late)), limit, false);
          stopTimer = () => loop.removeTimer(timer);
          watch(limit, { ...attempt.failure, message: NEVER_ENDS });
        };
        this.#waits.push({ fail, setLimit });
        setLimit(action.timeout ?? inherited?.timeout ?? this.defaultTimeout);
        call(action, suite, test).then(resolve, fail);
      });
      if (action.isOfVitest && action !== test?.action && typeof result === 'function')
        attempt.cleanUps.push(result as Body);
    } catch (error) {
      attempt.errors.push(error);
    }
    stopTimer();
    unwatch();
    this.#waits.pop();
  }
}

function lastFirst(cleanUps: Body[]): Action[] {
  return cleanUps.toReversed().map((body) => ({ body: () => body() }));
}

/** Settles when the action has finished, by returning, by its promise or by calling `done`. */
async function call(
  { body, argumentsFor, isOfVitest }: Action,
  suite: Suite,
  test?: Test,
): Promise<unknown> {
  const values = argumentsFor?.(test) ?? [];
  if (isOfVitest || body.length <= values.length) return body.apply(suite.shared, values);
  return new Promise((resolve, reject) => {
    const done = (error?: unknown): void => (error ? reject(error) : resolve(undefined));
    const result = body.call(suite.shared, ...values, Object.assign(done, { fail: reject }));
    if (result instanceof Promise) result.catch(reject);
  });
}
