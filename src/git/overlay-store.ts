import { objectId } from './hash.ts';
import { ObjectStore, type Lack } from './object-store.ts';
import type { GitObject } from './objects.ts';
import type { Repository } from './repository.ts';

/** A repository's objects, with new trees and blobs on top that exist only in memory. */
export class OverlayStore extends ObjectStore {
  readonly #repository: Repository;
  readonly #added: Map<string, GitObject>;

  constructor(repository: Repository, added: Iterable<[string, GitObject]> = []) {
    super([], repository.manifest.shallow);
    this.#repository = repository;
    this.chosenEncodings = repository.objects.chosenEncodings;
    this.#added = new Map(added);
  }

  get added(): ReadonlyMap<string, GitObject> {
    return this.#added;
  }

  override get isPartial(): boolean {
    return this.#repository.objects.isPartial;
  }

  override get isFrugal(): boolean {
    return this.#repository.objects.isFrugal;
  }

  override prefetch(ids: readonly (string | undefined)[], lack: Lack): Promise<void> {
    if (!this.isPartial) return Promise.resolve();
    return this.#repository.objects.prefetch(
      ids.filter((id) => !this.#added.has(id ?? '')),
      lack,
    );
  }

  override has(id: string): boolean {
    return this.#added.has(id) || this.#repository.objects.has(id);
  }

  override async find(id: string): Promise<GitObject | null> {
    return this.#added.get(id) ?? this.#repository.objects.find(id);
  }

  async add(object: GitObject): Promise<string> {
    const id = await objectId(object);
    // The empty tree can be read without being stored, but git wants it in the pack.
    if (!this.has(id) || object.content.length === 0) this.#added.set(id, object);
    return id;
  }

  /** The new objects that these trees are made of. */
  async addedBelow(trees: Iterable<string>): Promise<Map<string, GitObject>> {
    const found = new Map<string, GitObject>();
    const queue = new Set(trees);
    for (const id of queue) {
      const object = this.#added.get(id);
      if (!object) continue;
      found.set(id, object);
      if (object.type !== 'tree') continue;
      for (const entry of await this.tree(id)) queue.add(entry.id);
    }
    return found;
  }
}
