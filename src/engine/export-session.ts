import { BUILD } from '../base/build.ts';
import type { Job } from '../base/job.ts';
import type { LibraryEntry } from '../library/library.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { siteAssets } from '../publish/app-files.ts';
import { decide, offer } from '../publish/outgoing/decide.ts';
import type { Offer, OfferedQuotation, Ticks } from '../publish/outgoing/offer.ts';
import { offerQuotations } from '../publish/outgoing/text-quotations.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import type { TutorialView } from '../publish/outgoing/view.ts';
import { tutorialPublication, type PagedOptions } from '../publish/paged/tutorial.ts';
import { measureSnapshots, type SnapshotSize } from '../publish/site/snapshots.ts';
import { writeSite, type SiteOptions } from '../publish/site/write-site.ts';
import { isWorthRunning } from '../run/worth-running.ts';
import { identifySteps } from './identity/step-ids.ts';
import { jobFrom } from './job-port.ts';
import { needSteps, quotable } from './needed.ts';

/** A tutorial as a site, an EPUB or printed pages, and what is to be said beforehand. */
export class ExportSession {
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;

  constructor(entry: LibraryEntry, selected: Selected) {
    this.#entry = entry;
    this.#selected = selected;
  }

  async hasResult(port: MessagePort): Promise<boolean> {
    const job = jobFrom(port);
    const { evidence, outline } = this.#selected;
    await this.#needSteps(job);
    // What cannot be looked through is for the export itself to refuse.
    return isWorthRunning(evidence.objects, numberSteps(outline.steps), job).catch(() => false);
  }

  async offer(port: MessagePort): Promise<Offer> {
    const job = jobFrom(port);
    await this.#needSteps(job);
    return offer(this.#entry, asTutorial(this.#selected, quotable(this.#entry, job)), job);
  }

  async quotations(port: MessagePort): Promise<OfferedQuotation[]> {
    const job = jobFrom(port);
    await this.#needSteps(job);
    return offerQuotations(this.#entry, this.#selected, job);
  }

  async measureSnapshots(ticks: Ticks, port: MessagePort): Promise<SnapshotSize> {
    const job = jobFrom(port);
    const { objects, outline } = await this.#view(ticks, job);
    return measureSnapshots(objects, numberSteps(outline.steps), job);
  }

  async exportSite(
    options: SiteOptions,
    ticks: Ticks,
    appUrl: string,
    port: MessagePort,
  ): Promise<Blob> {
    const job = jobFrom(port);
    const assets = siteAssets(appUrl, job);
    const identity = await identifySteps(this.#entry, this.#selected);
    const all = { ...options, assets, identity, build: BUILD };
    return writeSite(await this.#view(ticks, job), all, job);
  }

  async exportEpub(options: PagedOptions, ticks: Ticks, port: MessagePort): Promise<Blob> {
    const job = jobFrom(port);
    const { writeEpub } = await import('../publish/paged/epub.ts');
    return writeEpub(await tutorialPublication(await this.#view(ticks, job), options, job), job);
  }

  async printedPages(options: PagedOptions, ticks: Ticks, port: MessagePort): Promise<string[]> {
    const job = jobFrom(port);
    const { printedPages } = await import('../publish/paged/print.ts');
    return printedPages(await tutorialPublication(await this.#view(ticks, job), options, job), job);
  }

  async #view(ticks: Ticks, job: Job): Promise<TutorialView> {
    await this.#needSteps(job);
    const way = asTutorial(this.#selected, quotable(this.#entry, job));
    return (await decide(this.#entry, way, ticks, job)).view;
  }

  #needSteps(job: Job): Promise<void> {
    return needSteps(this.#entry.repository, this.#selected, job);
  }
}
