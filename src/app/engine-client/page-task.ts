import { Job } from '../../base/job.ts';
import type { Words } from '../../messages/messages.ts';
import { Task, type Ask } from './task.svelte.ts';

/** A task whose work is done on the page, so that Cancel has to reach it there too. */
export class PageTask extends Task {
  #stopper = new AbortController();

  override cancel(): void {
    this.#stopper.abort();
    super.cancel();
  }

  runHere(phase: Words, work: (job: Job, ask: Ask) => Promise<unknown>): Promise<void> {
    return this.run(phase, (ask) => {
      this.#stopper = new AbortController();
      const { signal } = this.#stopper;
      const job = new Job(signal, (progress) => {
        if (!signal.aborted) this.progress = progress;
      });
      return work(job, ask);
    });
  }
}
