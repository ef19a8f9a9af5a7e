import { message } from '../../messages/messages.ts';
import type { RunnerHost, Running, RunRequest, TestOutcome } from '../protocol.ts';
import { RUNTIME, type FromWorker, type Job, type ToWorker } from './messages.ts';

/** The worker's own time-out goes first, if it is able to. */
const GRACE_MS = 1000;
const MOST_STUCK = 3;

let workerAddress: string | undefined;
/** Started ahead, so that the next run does not wait for its script to be read. */
let spare: Worker | undefined;

function newWorker(host: RunnerHost): Worker {
  if (!workerAddress) {
    // Named, so that a printed stack is the same from run to run.
    const parts = [host.runtime(RUNTIME.node), '\n//# sourceURL=node:internal'];
    workerAddress = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  }
  return new Worker(workerAddress);
}

class JavaScriptRun implements Running {
  readonly #host: RunnerHost;
  readonly #job: Job;
  #worker: Worker | undefined;
  #isBlocked = false;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(request: RunRequest, host: RunnerHost) {
    const names = request.target.runtimes.filter(
      (name) => name !== RUNTIME.runner && name !== RUNTIME.node,
    );
    const libraries = Object.fromEntries(names.map((name) => [name, host.runtime(name)]));
    this.#host = host;
    this.#job = { request, libraries, startedAt: Date.now(), answers: [], stuck: [] };
    this.#launch();
  }

  answer(line: string | null): void {
    this.#job.answers.push({ line, at: Date.now() - this.#job.startedAt });
    if (this.#isBlocked) this.#launch();
    else this.#send({ kind: 'answer', line });
  }

  stop(): void {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBlocked = false;
    spare ??= newWorker(this.#host);
  }

  #launch(): void {
    const worker = spare ?? newWorker(this.#host);
    spare = undefined;
    this.#worker = worker;
    this.#isBlocked = false;
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (worker === this.#worker) this.#hear(data);
    };
    worker.onerror = ({ message: reason = '' }) => {
      if (worker !== this.#worker) return;
      this.#host.tell({
        kind: 'error',
        message: message('JavaScript could not be run here. {reason}', { reason }),
      });
      this.#end();
    };
    this.#send({ kind: 'job', job: this.#job });
  }

  #send(message: ToWorker): void {
    this.#worker?.postMessage(message);
  }

  #hear(message: FromWorker): void {
    switch (message.kind) {
      case 'blocked':
        this.stop();
        this.#isBlocked = true;
        return this.#host.tell({ kind: 'input' });
      case 'watch':
        clearTimeout(this.#watchdog);
        this.#watchdog = setTimeout(() => this.#giveUp(message.failure), message.limit + GRACE_MS);
        return;
      case 'unwatch':
        return clearTimeout(this.#watchdog);
      case 'end':
        return this.#end();
      default:
        this.#host.tell(message);
    }
  }

  #giveUp(failure: TestOutcome): void {
    const { stuck, request } = this.#job;
    this.#host.tell({ kind: 'test', ...failure });
    stuck.push(failure.name);
    if (failure.name === request.target.path) return this.#end();
    if (stuck.length >= MOST_STUCK) {
      const why = message(
        '{n, plural, one {# test} other {# tests}} never finished, so any others were not run.',
        { n: stuck.length },
      );
      this.#host.tell({ kind: 'error', message: why });
      return this.#end();
    }
    this.stop();
    this.#launch();
  }

  #end(): void {
    this.stop();
    this.#host.tell({ kind: 'end' });
  }
}

/** Runs a Node program, or a file of tests, in a worker of its own. */
export default function runJavaScript(request: RunRequest, host: RunnerHost): Running {
  return new JavaScriptRun(request, host);
}
