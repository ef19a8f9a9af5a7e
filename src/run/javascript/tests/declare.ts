// `describe`, `it` and the hooks. The frameworks differ only in what a test's function is given.
import { rowsOf, titleOf } from './each.ts';
import type { Framework, TestHost } from './host.ts';
import { newSuite, type Action, type Body, type HookName, type Suite, type Test } from './suite.ts';
import type { TestRun } from './test-run.ts';

interface Marks {
  isSkipped?: boolean;
  isOnly?: boolean;
  shouldFail?: boolean;
  /** Of `each`. */
  row?: unknown[];
  /** Of `for`, which gives a test its row whole, and then its context. */
  isRowWhole?: boolean;
}

export interface Declared extends Marks {
  title: string;
  body?: Body;
  timeout?: number;
}

type Declare = (...values: unknown[]) => unknown;

export interface Dialect {
  argumentsFor?: Action['argumentsFor'];
  /** What declaring a test returns. */
  onDeclared?: () => unknown;
  ignoresOnly?: boolean;
  isVitest?: boolean;
}

/** The title, options, function and time-out may come in several orders. */
export function readDeclaration(values: unknown[]): Declared {
  const [first] = values;
  const body = values.findLast((value): value is Body => typeof value === 'function');
  const options: Record<string, unknown> = Object(
    values.find((value) => typeof value === 'object'),
  );
  const timeout = [...values.slice(1), options.timeout].find((value) => typeof value === 'number');
  const title = typeof first === 'function' ? first.name : String(first);
  const isSkipped = Boolean(options.skip || options.todo);
  return {
    title,
    body,
    timeout,
    isSkipped,
    isOnly: options.only === true,
    shouldFail: options.fails === true,
  };
}

export class Declarations {
  #isUsed = false;
  /** Of groups whose function is asynchronous. */
  readonly #pending: unknown[] = [];
  readonly #run: TestRun;
  readonly #host: TestHost;
  #suite: Suite;

  constructor(run: TestRun, host: TestHost) {
    this.#run = run;
    this.#host = host;
    this.#suite = run.root;
  }

  get framework(): Framework {
    return {
      isUsed: () => this.#isUsed,
      interrupt: (error) => this.#run.interrupt(error),
      finish: async () => {
        await Promise.all(this.#pending);
        await this.#run.finish();
      },
    };
  }

  functions(dialect: Dialect): Record<string, Declare> {
    const group = (declared: Declared): unknown => this.#addSuite(declared, dialect);
    const single = (declared: Declared): unknown => this.#addTest(declared, dialect);
    const hook =
      (name: HookName): Declare =>
      (...values) => {
        const { body, timeout } = readDeclaration(values);
        if (!body) return;
        const { argumentsFor, isVitest: isOfVitest } = dialect;
        const hooks = this.#suite.hooks[name];
        // Vitest undoes things in the opposite order.
        const isReversed = isOfVitest && name.startsWith('after');
        hooks.splice(isReversed ? 0 : hooks.length, 0, { body, timeout, argumentsFor, isOfVitest });
      };
    const describe = this.#withModifiers(group, {});
    const test = this.#withModifiers(single, {});
    const skippedTest = this.#withModifiers(single, { isSkipped: true });
    return {
      describe,
      context: describe,
      suite: describe,
      fdescribe: this.#withModifiers(group, { isOnly: true }),
      xdescribe: this.#withModifiers(group, { isSkipped: true }),
      test,
      it: test,
      specify: test,
      fit: this.#withModifiers(single, { isOnly: true }),
      xit: skippedTest,
      xtest: skippedTest,
      before: hook('beforeAll'),
      beforeAll: hook('beforeAll'),
      after: hook('afterAll'),
      afterAll: hook('afterAll'),
      beforeEach: hook('beforeEach'),
      afterEach: hook('afterEach'),
    };
  }

  /** Gives a declaring function its `.skip`, `.only.each` and so on. */
  #withModifiers(add: (declared: Declared) => unknown, marks: Marks): Declare {
    const marked = (more: Marks): Declare => this.#withModifiers(add, { ...marks, ...more });
    const declare: Declare = (...values) => add({ ...readDeclaration(values), ...marks });
    const forRows =
      (isRowWhole: boolean) =>
      (table: unknown[], ...cells: unknown[]): Declare =>
      (pattern, ...rest) => {
        for (const [index, row] of rowsOf(table, cells).entries()) {
          const title = titleOf(String(pattern), row, index, this.#host.format);
          const isSpread = !isRowWhole || 'raw' in table;
          marked({ row: isSpread ? row : [table[index]], isRowWhole })(title, ...rest);
        }
      };
    const modifiers: Record<string, Marks> = {
      skip: { isSkipped: true },
      todo: { isSkipped: true },
      only: { isOnly: true },
      failing: { shouldFail: true },
      fails: { shouldFail: true },
      concurrent: {},
      sequential: {},
      shuffle: {},
    };
    for (const [name, more] of Object.entries(modifiers))
      Object.defineProperty(declare, name, { get: () => marked(more) });
    return Object.assign(declare, {
      each: forRows(false),
      for: forRows(true),
      extend: () => this.#host.refuse('test.extend'),
      skipIf: (condition: unknown) => marked({ isSkipped: Boolean(condition) }),
      runIf: (condition: unknown) => marked({ isSkipped: !condition }),
    });
  }

  #add(entry: Suite | Test, dialect: Dialect): void {
    this.#isUsed = true;
    if (entry.isOnly && !dialect.ignoresOnly) this.#run.hasOnly = true;
    this.#suite.children.push(entry);
  }

  #addSuite({ title, body, row = [], ...marks }: Declared, dialect: Dialect): void {
    const outer = this.#suite;
    const suite = Object.assign(newSuite(title, outer), marks);
    this.#add(suite, dialect);
    const settings = {
      timeout(limit: number): void {
        suite.timeout = limit;
      },
    };
    this.#suite = suite;
    try {
      this.#pending.push(body?.apply(Object.setPrototypeOf(settings, suite.shared), row));
    } finally {
      this.#suite = outer;
    }
  }

  #addTest({ body, timeout, row, isRowWhole, ...marks }: Declared, dialect: Dialect): unknown {
    const argumentsFor = (test: Test | undefined): unknown[] => {
      if (row && !isRowWhole) return row;
      return [...(row ?? []), ...(dialect.argumentsFor?.(test) ?? [])];
    };
    const isOfVitest = dialect.isVitest;
    const action: Action | undefined = body && { body, timeout, argumentsFor, isOfVitest };
    this.#add({ ...marks, parent: this.#suite, place: this.#host.here(), action }, dialect);
    if (dialect.onDeclared) return dialect.onDeclared();
    // Mocha's `it(…).timeout(100)`.
    return { timeout: (limit: number) => Object.assign(action ?? {}, { timeout: limit }) };
  }
}
