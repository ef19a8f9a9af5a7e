import { LRUCache } from 'lru-cache';
import type { Job } from '../../base/job.ts';
import { applyPatch, type Merged, type Patch } from '../../diff/merge-tree.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { leaves, updateStep, type Draft } from './draft.ts';

export interface Replayed {
  /** The trees around each step that could be made, in order. */
  trees: Map<string, Patch>;
  /** Where it stopped. `onto` is the tree that patch number `patch` did not fit. */
  stop: (Merged & { key: string; patch: number; onto: string }) | null;
  finalTree: string;
}

/** Works out each step's trees. Merges are remembered, so an unchanged stretch costs nothing. */
export class Replayer {
  readonly store: OverlayStore;
  readonly #known = new LRUCache<string, Merged>({ max: 100_000 });

  constructor(store: OverlayStore) {
    this.store = store;
  }

  async apply(patch: Patch, onto: string): Promise<Merged> {
    if (onto === patch.before) return { tree: patch.after, conflicts: [] };
    const key = patch.before + patch.after + onto;
    const merged = this.#known.get(key) ?? (await applyPatch(this.store, patch, onto));
    this.#known.set(key, merged);
    return merged;
  }

  /** Stops at the first conflict, or just before the step `until`. */
  async replay(
    { baseTree, steps }: Pick<Draft, 'baseTree' | 'steps'>,
    job: Job,
    until?: string,
  ): Promise<Replayed> {
    const trees = new Map<string, Patch>();
    const all = leaves(steps);
    let tree = baseTree;
    for (const { key, patches } of all) {
      if (key === until) break;
      const before = tree;
      for (const [patch, each] of patches.entries()) {
        const merged = await this.apply(each, tree);
        if (merged.conflicts.length > 0)
          return { trees, stop: { ...merged, key, patch, onto: tree }, finalTree: before };
        tree = merged.tree;
      }
      trees.set(key, { before, after: tree });
      await job.step({ phase: 'Replaying the steps', done: trees.size, total: all.length });
    }
    return { trees, stop: null, finalTree: tree };
  }

  /**
   * Makes a step end in `tree`, whatever comes before it. An operation that only moves changes about
   * pins the last step that it touched, so no later step, and no final file, can differ.
   */
  async pin(draft: Draft, key: string, tree: string, job: Job): Promise<Draft> {
    const { stop, finalTree } = await this.replay(draft, job, key);
    if (stop) return draft;
    return {
      ...draft,
      steps: updateStep(draft.steps, key, (step) => ({
        ...step,
        patches: [{ before: finalTree, after: tree }],
      })),
    };
  }
}
