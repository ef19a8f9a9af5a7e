// Jasmine itself, which runs its own specs. This reports them, and guards against endless loops.
import parts, { type Result } from 'jasmine-core/lib/jasmine-core/jasmine.js';
import type { TestOutcome } from '../../protocol.ts';
import type { Framework, TestHost } from './host.ts';
import { NEVER_ENDS, uniqueNames, type Body } from './suite.ts';

const GROUPS = ['describe', 'fdescribe', 'xdescribe'];
const SPECS = ['it', 'fit', 'xit'];
const HOOKS = ['beforeAll', 'afterAll', 'beforeEach', 'afterEach'];

/** Jasmine's reporter, which also sees what each function throws. */
class Progress {
  readonly #host: TestHost;
  readonly #titles: string[] = [];
  readonly #uniqueName = uniqueNames();
  #spec: { name: string; wasStuck: boolean } | undefined;
  /** The outcome of a spec that threw because it cannot run here. */
  #unsupported: Omit<TestOutcome, 'name'> | undefined;

  constructor(host: TestHost) {
    this.#host = host;
  }

  readonly reporter = {
    suiteStarted: ({ description }: Result): void => void this.#titles.push(description),
    suiteDone: (result: Result): void => {
      this.#reportFailure(this.#titles.join(' › '), result);
      this.#titles.pop();
    },
    specStarted: ({ description }: Result): void => {
      const name = this.#uniqueName([...this.#titles, description].join(' › '));
      this.#spec = { name, wasStuck: this.#host.wasStuck(name) };
      this.#unsupported = undefined;
    },
    specDone: (result: Result): void => {
      const { name = '', wasStuck } = this.#spec ?? {};
      this.#spec = undefined;
      this.#host.unwatch();
      if (wasStuck) return;
      if (this.#unsupported) this.#host.report({ name, ...this.#unsupported });
      else if (result.status === 'failed') this.#reportFailure(name, result);
      else this.#host.report({ name, outcome: result.status === 'passed' ? 'passed' : 'skipped' });
    },
    jasmineDone: (result: Result): void => this.#reportFailure(this.#host.path, result),
  };

  /** A proxy, since Jasmine gives `done` to a function by its number of parameters. */
  guarded(body: Body, limit: () => number): Body {
    const place = this.#host.here();
    const note = (error: unknown): never => {
      const outcome = this.#host.explain(error);
      if (outcome.isUnsupported) this.#unsupported = outcome;
      throw error;
    };
    return new Proxy(body, {
      apply: (_, self, values) => {
        if (this.#spec?.wasStuck) throw new Error('It has been reported.');
        const name = this.#spec?.name ?? this.#host.path;
        this.#host.watch(limit(), { name, outcome: 'failed', message: NEVER_ENDS, ...place });
        try {
          const result = body.apply(self, values);
          return result instanceof Promise ? result.catch(note) : result;
        } catch (error) {
          return note(error);
        }
      },
    });
  }

  #reportFailure(name: string, { failedExpectations: failures }: Result): void {
    if (failures.length === 0) return;
    const message = failures.map((failure) => failure.message).join('\n');
    this.#host.report({ name, outcome: 'failed', message, ...this.#host.placeOf(failures[0]) });
  }
}

export default function install(host: TestHost): Framework {
  const jasmine = parts.core(parts);
  const env = jasmine.getEnv({ suppressLoadErrors: true });
  const real = parts.interface(jasmine, env);
  const progress = new Progress(host);
  // In the order of the file, so that two runs can be compared.
  env.configure({ random: false });
  env.addReporter(progress.reporter);
  Object.assign(globalThis, real);

  let isUsed = false;
  for (const name of [...GROUPS, ...SPECS, ...HOOKS]) {
    const declare = real[host.runsSkipped ? name.replace(/^[fx]/, '') : name];
    Reflect.set(globalThis, name, (...values: unknown[]) => {
      isUsed = true;
      const own = values.find((value) => typeof value === 'number');
      const limit = (): number => own ?? jasmine.DEFAULT_TIMEOUT_INTERVAL;
      const guard = (value: unknown): unknown =>
        typeof value === 'function' ? progress.guarded(value as Body, limit) : value;
      return declare?.(...values.map(guard));
    });
  }
  return {
    isUsed: () => isUsed,
    // Jasmine listens to `process` for these.
    interrupt: () => false,
    finish: async () => void (await env.execute()),
  };
}
