import { Job } from '../../base/job.ts';
import type { TreeFile } from '../../git/files.ts';
import type { Repository } from '../../git/repository.ts';
import type { CodeHits } from '../../outline/search.ts';
import type { Selected } from '../../outline/selection.ts';
import type { FollowedFile } from '../../render/tutorial.ts';
import { hasSteps } from '../needed.ts';
import { CodeSearch } from './code-search.ts';
import { followFile } from './follow-file.ts';
import { lineageOf, type Lineage } from './lineage.ts';

/** Answers questions about the code of all a tutorial's steps. */
export class TutorialCode {
  readonly #selected: Selected;
  readonly #whole: (job: Job) => Promise<Selected>;
  readonly #repository: Repository;
  #lineage?: Lineage;
  #search?: CodeSearch;

  constructor(selected: Selected, whole: (job: Job) => Promise<Selected>, repository: Repository) {
    this.#selected = selected;
    this.#whole = whole;
    this.#repository = repository;
  }

  async search(text: string, from: number): Promise<CodeHits> {
    // Each diff of such a set is a hidden solution, so its history is not worth a download.
    if (this.#selected.readWhole) return { hits: [], next: null, skipsSolutions: true };
    const lineage = await this.#readLineage(new Job());
    this.#search ??= new CodeSearch(lineage);
    return this.#search.find(text, from);
  }

  async follow(
    { number, file, mayDownload }: { number: string; file: TreeFile; mayDownload: boolean },
    job: Job,
  ): Promise<FollowedFile | null> {
    if (!mayDownload && !(await hasSteps(this.#repository, this.#selected, job))) return null;
    return followFile(await this.#readLineage(job), number, file, job);
  }

  async #readLineage(job: Job): Promise<Lineage> {
    const selected = await this.#whole(job);
    this.#lineage ??= lineageOf(selected);
    return this.#lineage;
  }
}
