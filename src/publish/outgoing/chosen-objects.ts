import { ObjectStore, type Lack } from '../../git/object-store.ts';
import {
  EMPTY_TREE,
  parseCommit,
  parseTagTarget,
  parseTree,
  type Commit,
  type GitObject,
  type TreeEntry,
} from '../../git/objects.ts';

/**
 * Another store's objects, but only those that `roots` lead to: any other is missing. An object is
 * let in when one that names it is read, so nothing is walked or downloaded in advance.
 */
export class ChosenObjects extends ObjectStore {
  readonly #source: ObjectStore;
  readonly #treeOf: ReadonlyMap<string, string>;
  readonly #allowed = new Set<string>();
  /** Allowed objects whose contents have not been let in yet. */
  readonly #unopened = { history: new Set<string>(), trees: new Set<string>() };

  /** The commits in `treeOf` are shown with those trees, and without their history. */
  constructor(
    source: ObjectStore,
    roots: { tips?: Iterable<string>; trees?: Iterable<string> },
    treeOf: ReadonlyMap<string, string> = new Map(),
  ) {
    super([]);
    this.#source = source;
    this.chosenEncodings = source.chosenEncodings;
    this.#treeOf = treeOf;
    for (const id of roots.tips ?? []) this.#allow(id, this.#unopened.history);
    for (const id of [EMPTY_TREE, ...(roots.trees ?? []), ...treeOf.values()])
      this.#allow(id, this.#unopened.trees);
  }

  override get isFrugal(): boolean {
    return this.#source.isFrugal;
  }

  override prefetch(ids: readonly (string | undefined)[], lack: Lack): Promise<void> {
    return this.#source.prefetch(ids, lack);
  }

  override has(id: string): boolean {
    return this.#source.has(id);
  }

  override async expand(prefix: string): Promise<string[]> {
    await this.#reaches(prefix);
    return [...this.#allowed].filter((id) => id.startsWith(prefix));
  }

  override async find(id: string): Promise<GitObject | null> {
    if (!this.#allowed.has(id) && !(await this.#reaches(id))) return null;
    const object = await this.#source.find(id);
    if (object) this.#open(id, object);
    return object;
  }

  override async peel(id: string): Promise<string | null> {
    if (!(await this.#reaches(id))) return null;
    const commit = await this.#source.peel(id);
    if (commit) this.#allow(commit, this.#unopened.history);
    return commit;
  }

  override async commit(id: string): Promise<Commit> {
    const tree = this.#treeOf.get(id);
    if (tree) return { ...(await this.#source.commit(id)), tree, parents: [] };
    if (!this.#allowed.has(id)) await this.#require(id);
    return this.#openCommit(await this.#source.commit(id));
  }

  override async tree(id: string): Promise<TreeEntry[]> {
    if (!this.#allowed.has(id)) await this.#require(id);
    return this.#openTree(id, await this.#source.tree(id));
  }

  override async blob(id: string): Promise<Uint8Array> {
    if (!this.#allowed.has(id)) await this.#require(id);
    return this.#source.blob(id);
  }

  #allow(id: string, unopened?: Set<string>): void {
    if (this.#allowed.has(id)) return;
    this.#allowed.add(id);
    unopened?.add(id);
  }

  #open(id: string, { type, content }: GitObject): void {
    const { history, trees } = this.#unopened;
    if (!history.has(id) && !trees.has(id)) return;
    if (type === 'commit') this.#openCommit(parseCommit(id, content));
    if (type === 'tree') this.#openTree(id, parseTree(id, content));
    if (type === 'tag') this.#allow(parseTagTarget(id, content), history);
    history.delete(id);
  }

  #openCommit(commit: Commit): Commit {
    const { history, trees } = this.#unopened;
    history.delete(commit.id);
    this.#allow(commit.tree, trees);
    for (const parent of commit.parents) this.#allow(parent, history);
    return commit;
  }

  #openTree(id: string, entries: TreeEntry[]): TreeEntry[] {
    const { history, trees } = this.#unopened;
    // A tag can point at a tree.
    if (!trees.delete(id) && !history.delete(id)) return entries;
    for (const entry of entries) {
      if (entry.kind === 'folder') this.#allow(entry.id, trees);
      else if (entry.kind !== 'submodule') this.#allow(entry.id);
    }
    return entries;
  }

  /** For an id that came from elsewhere, such as a cache. It opens what is allowed until it is found. */
  async #reaches(id: string): Promise<boolean> {
    for (const unopened of [this.#unopened.history, this.#unopened.trees]) {
      for (const next of unopened) {
        if (this.#allowed.has(id)) return true;
        const object = await this.#source.find(next);
        if (object) this.#open(next, object);
      }
    }
    return this.#allowed.has(id);
  }

  async #require(id: string): Promise<void> {
    if (await this.#reaches(id)) return;
    throw new Error(`An output asked for ${id}, which was not chosen to go out.`);
  }
}
