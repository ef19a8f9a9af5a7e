import { Job } from '../base/job.ts';
import { diffTrees } from '../diff/tree-diff.ts';
import type { PartialCopy } from '../git/partial/partial-copy.ts';
import type { Evidence } from '../outline/evidence.ts';
import type { NumberedStep } from '../outline/outline.ts';
import { searchSteps, type SearchEntry, type SearchHit } from '../outline/search.ts';
import { isMarkdownChange } from '../render/diff/added-text.ts';
import { searchEntry } from '../render/step-heading.ts';
import { StepRenderer } from '../render/step-renderer.ts';

const PATIENCE_MS = 3000;

/** Finds a tutorial's steps by their words and the names of their files. */
export class TutorialSearch {
  readonly #steps: readonly NumberedStep[];
  readonly #evidence: Evidence;
  readonly #copy: PartialCopy | null;
  #entries?: Promise<SearchEntry[]>;
  #waited?: Promise<unknown>;

  constructor(steps: readonly NumberedStep[], evidence: Evidence, copy: PartialCopy | null) {
    this.#steps = steps;
    this.#evidence = evidence;
    this.#copy = copy;
  }

  async find(query: string): Promise<SearchHit[]> {
    if (!this.#entries && !(await this.#hasFiles()))
      return searchSteps(
        this.#steps.map((step) => searchEntry(step, [], '')),
        query,
      );
    this.#entries ??= this.#readEntries();
    return searchSteps(await this.#entries, query);
  }

  /** Listing every step's files in a partial copy would take a request for each. */
  async #hasFiles(): Promise<boolean> {
    if (!this.#copy) return true;
    this.#waited ??= Promise.race([
      this.#copy.settled(),
      new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
    ]);
    await this.#waited;
    return this.#copy.hasRange(this.#evidence.history, new Job());
  }

  async #readEntries(): Promise<SearchEntry[]> {
    const { objects } = this.#evidence;
    const job = new Job();
    const entries: SearchEntry[] = [];
    for (const step of this.#steps) {
      // A step whose files cannot be listed can still be found by its words.
      const changes = await diffTrees(objects, step.before, step.after).catch(() => []);
      const addedText = changes.some(isMarkdownChange)
        ? await new StepRenderer(objects, step).searchedText().catch(() => '')
        : '';
      entries.push(searchEntry(step, changes, addedText));
      await job.step();
    }
    return entries;
  }
}
