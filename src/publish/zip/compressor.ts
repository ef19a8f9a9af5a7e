import { compressNatively } from './compress-natively.ts';
import type { Compressed } from './zip-writer.ts';

export interface Request {
  id: number;
  content: Uint8Array | string;
}
export type Answer = 'ready' | 'failed' | { id: number; compressed: Compressed };

interface Waiting extends Request {
  resolve(compressed: Compressed | Promise<Compressed>): void;
}

/**
 * Compresses in a second worker, while this one renders. Until that has started, or if it fails,
 * the work is done here, with the same result.
 */
export class Compressor {
  readonly #waiting = new Map<number, Waiting>();
  #worker?: Worker;
  #isReady = false;
  #requests = 0;

  startWorker(): void {
    if (typeof Worker === 'undefined') return;
    this.#worker = new Worker(new URL('./compress-worker.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => this.#receive(data);
    this.#worker.onerror = (event) => {
      // Stop the error here, or the page would take it for a failure of the engine's worker.
      event.preventDefault();
      this.#takeBack();
    };
  }

  compress(content: Uint8Array | string): Promise<Compressed> {
    if (!this.#isReady) return compressNatively(content);
    const id = this.#requests++;
    // Posting a view would send the whole buffer behind it.
    const request: Request = { id, content: content.slice() };
    this.#worker?.postMessage(request);
    return new Promise((resolve) => this.#waiting.set(id, { id, content, resolve }));
  }

  stop(): void {
    this.#isReady = false;
    this.#worker?.terminate();
  }

  #receive(answer: Answer): void {
    if (answer === 'ready') this.#isReady = true;
    else if (answer === 'failed') this.#takeBack();
    else {
      this.#waiting.get(answer.id)?.resolve(answer.compressed);
      this.#waiting.delete(answer.id);
    }
  }

  #takeBack(): void {
    this.stop();
    for (const { content, resolve } of this.#waiting.values()) resolve(compressNatively(content));
    this.#waiting.clear();
  }
}
