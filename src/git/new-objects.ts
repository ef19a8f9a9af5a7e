import { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { objectId } from './hash.ts';
import type { GitObject } from './objects.ts';
import type { IndexedPack } from './pack/index-file.ts';
import { PackWriter } from './pack/pack-writer.ts';
import { serialiseCommit, type RawCommit } from './raw-commit.ts';

/** Objects that exist only in memory, until they are stored as one pack. */
export class NewObjects {
  readonly #objects = new Map<string, GitObject>();

  async add(object: GitObject): Promise<string> {
    const id = await objectId(object);
    this.put(id, object);
    return id;
  }

  put(id: string, object: GitObject): void {
    this.#objects.set(id, object);
  }

  addCommit(commit: RawCommit): Promise<string> {
    return this.add({ type: 'commit', content: serialiseCommit(commit) });
  }

  async toPack(job = new Job()): Promise<IndexedPack | null> {
    if (this.#objects.size === 0) return null;
    const writer = new PackWriter();
    for (const [done, [id, object]] of [...this.#objects].entries()) {
      writer.add(id, object);
      await job.step({ phase: message('Packing'), done, total: this.#objects.size });
    }
    return writer.finish();
  }
}
