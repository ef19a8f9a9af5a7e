import { Job } from '../base/job.ts';
import { sleep } from '../base/sleep.ts';
import { diffTrees } from '../diff/tree-diff.ts';
import type { Repository } from '../git/repository.ts';
import { numberSteps } from '../outline/outline.ts';
import { searchSteps, type SearchEntry, type SearchHit } from '../outline/search.ts';
import type { Selected } from '../outline/selection.ts';
import { isMarkdownChange } from '../render/diff/added-text.ts';
import { searchEntry } from '../render/step-heading.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { hasSteps } from './needed.ts';

const PATIENCE_MS = 3000;

/** Finds a tutorial's steps by their words and the names of their files. */
export class TutorialSearch {
  readonly #selected: Selected;
  readonly #whole: () => Promise<Selected>;
  readonly #repository: Repository;
  #entries?: Promise<SearchEntry[]>;
  #waited?: Promise<unknown>;

  constructor(selected: Selected, whole: () => Promise<Selected>, repository: Repository) {
    this.#selected = selected;
    this.#whole = whole;
    this.#repository = repository;
  }

  async find(query: string): Promise<SearchHit[]> {
    if (!this.#entries && !(await this.#hasFiles()))
      return searchSteps(
        numberSteps(this.#selected.outline.steps).map((step) => searchEntry(step, [], '')),
        query,
      );
    this.#entries ??= this.#readEntries();
    return searchSteps(await this.#entries, query);
  }

  /** Listing every step's files in a partial copy would take a request for each. */
  async #hasFiles(): Promise<boolean> {
    this.#waited ??= Promise.race([this.#repository.copy?.settled(), sleep(PATIENCE_MS)]);
    await this.#waited;
    return hasSteps(this.#repository, this.#selected, new Job());
  }

  async #readEntries(): Promise<SearchEntry[]> {
    const { evidence, outline } = await this.#whole();
    const { objects } = evidence;
    const job = new Job();
    const entries: SearchEntry[] = [];
    for (const step of numberSteps(outline.steps)) {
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
