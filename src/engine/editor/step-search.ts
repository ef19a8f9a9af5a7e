import { LRUCache } from 'lru-cache';
import { folderOf } from '../../base/paths.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { allSteps, leaves, type DraftStep } from '../../rewrite/draft/draft.ts';

const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds the steps of a draft by their words, and by the files that they change. */
export class StepSearch {
  readonly #paths = new LRUCache<string, string[]>({ max: 50_000 });

  /** Every file that a step changes, and every folder of such files with its slash, in order. */
  async changedPaths(context: DraftContext): Promise<string[]> {
    const paths = new Set<string>();
    for (const step of leaves(context.draft.steps)) {
      for (const path of await this.#pathsOf(context, step)) {
        for (let part = path; part && !paths.has(part); part = folderOf(part.slice(0, -1)))
          paths.add(part);
      }
    }
    return [...paths].sort();
  }

  /** A file's or folder's whole path finds the steps that change it, and no others. */
  async find(context: DraftContext, query: string): Promise<string[]> {
    const typed = query.trim();
    const words = folded(typed).split(/\s+/);
    const isMeant = (path: string): boolean =>
      typed.endsWith('/') ? path.startsWith(typed) : path === typed;
    const byFile: string[] = [];
    const byWords: string[] = [];
    for (const step of allSteps(context.draft.steps)) {
      const paths = await this.#pathsOf(context, step);
      const text = folded([step.title, step.prose, ...paths].join('\n'));
      if (paths.some(isMeant)) byFile.push(step.key);
      if (words.every((word) => text.includes(word))) byWords.push(step.key);
    }
    return byFile.length > 0 ? byFile : byWords;
  }

  async #pathsOf(
    { replayed, replayer, job }: DraftContext,
    { key, patches }: DraftStep,
  ): Promise<string[]> {
    const made = replayed.trees.get(key);
    const lists: string[][] = [];
    // Behind a conflict, there is only what the step is meant to do.
    const changes = made ? [made] : patches;
    for (const { before, after } of changes) {
      const paths =
        this.#paths.get(before + after) ??
        (await diffTrees(replayer.store, before, after)).map(({ path }) => path);
      this.#paths.set(before + after, paths);
      lists.push(paths);
    }
    await job.step();
    return lists.flat();
  }
}
