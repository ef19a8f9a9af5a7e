import { toProblem, type Problem } from '../../base/errors.ts';
import type { Progress } from '../../base/job.ts';
import { t, type Words } from '../../messages/messages.ts';
import { runJob } from './engine-client.ts';

/** Sends one request of a task to the worker. */
export type Ask = <T>(request: (port: MessagePort) => Promise<T>) => Promise<T>;

/** The state of one thing that the user is waiting for. Starting it again drops the earlier run. */
export class Task {
  progress = $state.raw<Progress | null>(null);
  problem = $state.raw<Problem | null>(null);
  /** How the last run ended, when it did not fail. */
  outcome = $state('');
  #controller: AbortController | null = null;

  get isRunning(): boolean {
    return this.progress !== null;
  }

  /** `work` may return a sentence that reports its success. */
  async run(phase: Words, work: (ask: Ask) => Promise<unknown>): Promise<void> {
    this.reset();
    const controller = new AbortController();
    this.#controller = controller;
    const isLatest = (): boolean => this.#controller === controller;
    const ask: Ask = async (request) => {
      const answer = await runJob(request, controller.signal, (progress) => {
        if (isLatest()) this.progress = progress;
      });
      if (!isLatest()) controller.signal.throwIfAborted();
      return answer;
    };
    this.progress = { phase };
    try {
      const outcome = await work(ask);
      if (isLatest() && typeof outcome === 'string') this.outcome = outcome;
    } catch (error) {
      if (!isLatest()) return;
      const problem = toProblem(error);
      if (problem.code === 'cancelled') this.outcome = t('Cancelled.');
      else this.problem = problem;
    } finally {
      if (isLatest()) this.progress = null;
    }
  }

  /** Asks the worker to stop. Work that is past its point of no return still reports success. */
  cancel(): void {
    this.#controller?.abort();
  }

  reset(): void {
    this.cancel();
    this.#controller = null;
    this.progress = null;
    this.problem = null;
    this.outcome = '';
  }
}
