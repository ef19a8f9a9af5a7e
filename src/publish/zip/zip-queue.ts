import type { Compressor } from './compressor.ts';
import type { Compressed, ZipTarget } from './zip-writer.ts';

interface QueuedFile {
  path: string;
  content: Promise<Compressed>;
  executable: boolean;
}

/** Where a site's files go: into a zip, or straight into a folder. */
export type FileQueue = Pick<ZipQueue, 'compress' | 'add'>;

/** At most two batches wait, so that memory stays bounded however long the tutorial is. */
const BATCH_BYTES = 4 * 1024 * 1024;
const BATCH_FILES = 5000;

/** Puts files into a zip in the order given, without waiting for each to be compressed. */
export class ZipQueue {
  readonly #zip: ZipTarget;
  readonly #compressor: Compressor;
  #older: QueuedFile[] = [];
  #batch: QueuedFile[] = [];
  #bytes = 0;

  constructor(zip: ZipTarget, compressor: Compressor) {
    this.#zip = zip;
    this.#compressor = compressor;
  }

  /** The result can be added under any number of paths. */
  compress(content: Uint8Array | string): Promise<Compressed> {
    this.#bytes += content.length;
    const compressing = this.#compressor.compress(content);
    // A failure is reported when the file's turn comes.
    compressing.catch(() => {});
    return compressing;
  }

  async add(
    path: string,
    given: Promise<Compressed> | Uint8Array | string,
    executable = false,
  ): Promise<void> {
    const content = given instanceof Promise ? given : this.compress(given);
    this.#batch.push({ path, content, executable });
    if (this.#bytes > BATCH_BYTES || this.#batch.length > BATCH_FILES) await this.#nextBatch();
  }

  async finish(): Promise<void> {
    await this.#nextBatch();
    await this.#nextBatch();
  }

  async #nextBatch(): Promise<void> {
    for (const { path, content, executable } of this.#older) {
      this.#zip.add(path, await content, executable);
    }
    this.#older = this.#batch;
    this.#batch = [];
    this.#bytes = 0;
  }
}
