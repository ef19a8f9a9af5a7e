import type { Words } from '../messages/messages.ts';

export interface Progress {
  phase: Words;
  done?: number;
  total?: number;
  /** What `done` counts, when it is not a share of `total`. */
  unit?: 'bytes';
}

const SLICE_MS = 40;

/** One long piece of work: it reports progress, lets other requests in, and can be cancelled. */
export class Job {
  readonly signal: AbortSignal;
  readonly #onProgress: (progress: Progress) => void;
  #sliceStart = performance.now();
  #phase = '';

  constructor(signal = new AbortController().signal, onProgress: (p: Progress) => void = () => {}) {
    this.signal = signal;
    this.#onProgress = onProgress;
  }

  /** A job that is cancelled with this one, or on its own by `signal`. */
  until(signal: AbortSignal): Job {
    const either = new AbortController();
    for (const each of [this.signal, signal]) {
      if (each.aborted) either.abort(each.reason);
      each.addEventListener('abort', () => either.abort(each.reason), { once: true });
    }
    return new Job(either.signal, this.#onProgress);
  }

  /**
   * Reports progress, lets other work run now and then, and throws if the job is cancelled. Cheap
   * enough for an inner loop.
   */
  async step(progress?: Progress): Promise<void> {
    const due = performance.now() - this.#sliceStart > SLICE_MS;
    if (progress && (due || keyOf(progress.phase) !== this.#phase)) {
      this.#phase = keyOf(progress.phase);
      this.#onProgress(progress);
    }
    if (due) {
      await nextTask();
      this.#sliceStart = performance.now();
    }
    this.signal.throwIfAborted();
  }
}

function keyOf(phase: Words): string {
  return typeof phase === 'string' ? phase : phase.key;
}

/** Yields by posting a message, because browsers slow timers to one a second in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
