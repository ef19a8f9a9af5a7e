import { LRUCache } from 'lru-cache';
import type { Job } from '../../base/job.ts';
import { applyPatch, type FindNewName, type Merged, type Patch } from '../../diff/merge-tree.ts';
import { changedFiles } from '../../diff/renames.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message } from '../../messages/messages.ts';
import { leaves, updateStep, type Draft } from './draft.ts';

/** Where a replay stopped: `onto` is the tree that `length` patches from number `patch` did not fit. */
export interface Stop extends Merged {
  key: string;
  patch: number;
  length: number;
  onto: string;
}

export interface Replayed {
  /** The trees around each step that could be made, in order. */
  trees: Map<string, Patch>;
  stop: Stop | null;
  finalTree: string;
}

/** Patches that were made one straight after another, as they are while an author types. */
function runsOf(patches: readonly Patch[]): Patch[][] {
  const runs: Patch[][] = [];
  for (const patch of patches) {
    const run = runs.at(-1);
    if (run?.at(-1)?.after === patch.before) run.push(patch);
    else runs.push([patch]);
  }
  return runs;
}

/** Works out each step's trees. Merges are remembered, so an unchanged stretch costs nothing. */
export class Replayer {
  readonly store: OverlayStore;
  readonly #known = new LRUCache<string, Merged>({ max: 100_000 });
  readonly #renames = new LRUCache<string, Map<string, string>>({ max: 100_000 });

  constructor(store: OverlayStore) {
    this.store = store;
  }

  /** `earlier` are the patches that led to `onto`, which tell what became of a missing file. */
  async apply(patch: Patch, onto: string, earlier: readonly Patch[] = []): Promise<Merged> {
    if (onto === patch.before) return { tree: patch.after, conflicts: [] };
    const key = patch.before + patch.after + onto;
    const known = this.#known.get(key);
    if (known) return known;
    let restsOnEarlier = false;
    const findNewName: FindNewName = (path) => {
      restsOnEarlier = true;
      return this.#nameAfter(earlier, path);
    };
    const merged = await applyPatch(this.store, patch, onto, findNewName);
    if (!restsOnEarlier) this.#known.set(key, merged);
    return merged;
  }

  async #nameAfter(patches: readonly Patch[], path: string): Promise<string> {
    let name = path;
    for (const patch of patches) name = (await this.#renamesIn(patch)).get(name) ?? name;
    return name;
  }

  async #renamesIn(patch: Patch): Promise<Map<string, string>> {
    const key = patch.before + patch.after;
    const known = this.#renames.get(key);
    if (known) return known;
    const renames = new Map<string, string>();
    for (const { before, after } of await changedFiles(this.store, patch.before, patch.after)) {
      if (before && after && before.path !== after.path) renames.set(before.path, after.path);
    }
    this.#renames.set(key, renames);
    return renames;
  }

  /**
   * Applies a run of patches one by one, which follows renames best. After a conflict it applies
   * them as one, so that the author is asked once, and never about a half-typed line.
   */
  async #applyRun(run: readonly Patch[], onto: string, earlier: readonly Patch[]): Promise<Merged> {
    let merged: Merged = { tree: onto, conflicts: [] };
    for (const patch of run) {
      merged = await this.apply(patch, merged.tree, earlier);
      if (merged.conflicts.length > 0) break;
    }
    const [first] = run;
    const last = run.at(-1);
    if (merged.conflicts.length === 0 || !first || !last || first === last) return merged;
    return this.apply({ before: first.before, after: last.after }, onto, earlier);
  }

  /** Stops at the first conflict, or just before the step `until`. */
  async replay(
    { baseTree, steps, isSet }: Pick<Draft, 'baseTree' | 'steps' | 'isSet'>,
    job: Job,
    until?: string,
  ): Promise<Replayed> {
    const trees = new Map<string, Patch>();
    const all = leaves(steps);
    const earlier: Patch[] = [];
    let tree = baseTree;
    for (const { key, patches } of all) {
      if (key === until) break;
      if (isSet) tree = baseTree;
      const before = tree;
      let patch = 0;
      for (const run of runsOf(patches)) {
        const merged = await this.#applyRun(run, tree, earlier);
        if (merged.conflicts.length > 0) {
          const stop = { ...merged, key, patch, length: run.length, onto: tree };
          return { trees, stop, finalTree: before };
        }
        tree = merged.tree;
        patch += run.length;
        earlier.push(...run);
      }
      trees.set(key, { before, after: tree });
      await job.step({
        phase: message('Replaying the steps'),
        done: trees.size,
        total: all.length,
      });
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
