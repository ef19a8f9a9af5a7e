import type { Job } from '../../base/job.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import type { TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { leaves, type Draft, type DraftStep } from '../draft/draft.ts';

/** The steps' files as the source has them, which is what a draft is measured against. */
export class SourceTrees {
  readonly #store: ObjectStore;
  readonly #trees: Set<string>;
  /** Null for a commit that several steps stand for, as in a course of folders. */
  readonly #byCommit = new Map<string, string | null>();
  #versions: Map<string, TreeFile[]> | undefined;

  /** `unedited` is a fresh draft. */
  constructor(store: ObjectStore, unedited: Draft) {
    this.#store = store;
    this.#trees = new Set([unedited.baseTree]);
    for (const { source, patches } of leaves(unedited.steps)) {
      const tree = patches.at(-1)?.after;
      if (!tree) continue;
      this.#trees.add(tree);
      if (source) this.#byCommit.set(source, this.#byCommit.has(source) ? null : tree);
    }
  }

  /** What the source has for a step that now ends in `tree`. Null for a step that it lacks. */
  treeFor({ source, patches }: DraftStep, tree: string): string | null {
    const own = patches.map(({ after }) => after).filter((after) => this.#trees.has(after));
    if (own.includes(tree)) return tree;
    return this.#byCommit.get(source ?? '') ?? own[0] ?? null;
  }

  /** Every version of a file, the latest first. */
  async versionsOf(path: string, job: Job): Promise<TreeFile[]> {
    this.#versions ??= await this.#findVersions(job);
    return this.#versions.get(path)?.toReversed() ?? [];
  }

  async #findVersions(job: Job): Promise<Map<string, TreeFile[]>> {
    const versions = new Map<string, TreeFile[]>();
    const trees = [...this.#trees];
    for (const [index, tree] of trees.slice(1).entries()) {
      for (const { path, before, after } of await diffTrees(
        this.#store,
        trees[index] ?? tree,
        tree,
      )) {
        const ofPath = versions.get(path) ?? (before ? [before] : []);
        if (after) ofPath.push(after);
        versions.set(path, ofPath);
      }
      await job.step();
    }
    return versions;
  }
}
