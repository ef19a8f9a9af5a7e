import type { Job } from '../base/job.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { repositoryFinder, type FindRepository } from '../library/find-repository.ts';
import type { LibraryEntry } from '../library/library.ts';
import { numberSteps, type Outline } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { siteAssets } from '../publish/app-files.ts';
import type { Publication } from '../publish/paged/publication.ts';
import { tutorialPublication, type PagedOptions } from '../publish/paged/tutorial.ts';
import { quotedElsewhere } from '../publish/quoted-elsewhere.ts';
import { measureSnapshots, type SnapshotSize } from '../publish/site/snapshots.ts';
import { writeSite, type SiteOptions } from '../publish/site/write-site.ts';
import { describeUnpushedSources } from '../publish/unpushed-sources.ts';
import { isWorthRunning } from '../run/worth-running.ts';
import { jobFrom } from './job-port.ts';
import { needSteps, withAllRefs } from './needed.ts';

/** A tutorial as a site, an EPUB or printed pages, and what is to be said beforehand. */
export class ExportSession {
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;
  readonly #objects: ObjectStore;
  readonly #outline: Outline;

  constructor(entry: LibraryEntry, selected: Selected) {
    this.#entry = entry;
    this.#selected = selected;
    this.#objects = selected.evidence.objects;
    this.#outline = selected.outline;
  }

  async hasResult(port: MessagePort): Promise<boolean> {
    const job = jobFrom(port);
    await this.#needSteps(job);
    // What cannot be looked through is for the export itself to refuse.
    return isWorthRunning(this.#objects, numberSteps(this.#outline.steps), job).catch(() => false);
  }

  async quotedElsewhere(port: MessagePort): Promise<string[]> {
    const job = jobFrom(port);
    const { origin, repository } = this.#entry;
    await this.#needSteps(job);
    return quotedElsewhere({ name: origin.name, repository }, this.#selected, job);
  }

  /** As the end of a sentence; empty when there are none. */
  unpushedSources(port: MessagePort): Promise<string> {
    const { origin, repository } = this.#entry;
    const source = { repository, isImported: origin.kind === 'import' };
    return describeUnpushedSources(source, this.#selected, jobFrom(port));
  }

  async measureSnapshots(port: MessagePort): Promise<SnapshotSize> {
    const job = jobFrom(port);
    await this.#needSteps(job);
    return measureSnapshots(this.#objects, numberSteps(this.#outline.steps), job);
  }

  async exportSite(options: SiteOptions, appUrl: string, port: MessagePort): Promise<Blob> {
    const job = jobFrom(port);
    const assets = siteAssets(appUrl, job);
    await this.#needSteps(job);
    return writeSite(
      this.#objects,
      this.#outline,
      { ...options, assets, findRepository: this.#finder(job) },
      job,
    );
  }

  async exportEpub(options: PagedOptions, port: MessagePort): Promise<Blob> {
    const job = jobFrom(port);
    const { writeEpub } = await import('../publish/paged/epub.ts');
    return writeEpub(await this.#publication(options, job), job);
  }

  async printedPages(options: PagedOptions, port: MessagePort): Promise<string[]> {
    const job = jobFrom(port);
    const { printedPages } = await import('../publish/paged/print.ts');
    return printedPages(await this.#publication(options, job), job);
  }

  async #publication(options: PagedOptions, job: Job): Promise<Publication> {
    await this.#needSteps(job);
    return tutorialPublication(
      this.#objects,
      this.#outline,
      { ...options, findRepository: this.#finder(job) },
      job,
    );
  }

  #finder(job: Job): FindRepository {
    return withAllRefs(repositoryFinder(this.#entry), job);
  }

  #needSteps(job: Job): Promise<void> {
    return needSteps(this.#entry.repository, this.#selected, job);
  }
}
