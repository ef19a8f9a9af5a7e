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
    this.#objects.set(id, object);
    return id;
  }

  addCommit(commit: RawCommit): Promise<string> {
    return this.add({ type: 'commit', content: serialiseCommit(commit) });
  }

  async toPack(): Promise<IndexedPack | null> {
    if (this.#objects.size === 0) return null;
    const writer = new PackWriter();
    for (const [id, object] of this.#objects) writer.add(id, object);
    return writer.finish();
  }
}
