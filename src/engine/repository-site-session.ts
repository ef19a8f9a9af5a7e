import { TreeringError } from '../base/errors.ts';
import { Job } from '../base/job.ts';
import { repositoryFinder } from '../library/find-repository.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { readRepository, type LibraryEntry } from '../library/library.ts';
import { listRecords, type Origin } from '../library/records.ts';
import type { Selected } from '../outline/selection.ts';
import { siteAssets } from '../publish/app-files.ts';
import { writeDefaultSite } from '../publish/repository-site/default/write-default-site.ts';
import { Theme } from '../publish/repository-site/gitsy/theme.ts';
import { writeGitsySite } from '../publish/repository-site/gitsy/write-gitsy-site.ts';
import type { BuiltSite, SiteSource } from '../publish/repository-site/source.ts';
import { addSite, type SiteOptions } from '../publish/site/write-site.ts';
import type { ZipTarget } from '../publish/zip/zip-writer.ts';
import { jobFrom } from './job-port.ts';
import { whole } from './needed.ts';

export interface RepositorySiteOptions {
  title: string;
  /** Ids in the library. */
  repositories: string[];
  /** Null for the default site. Without `files`, the path is in the open repository. */
  configuration: { path: string; files?: GivenFile[]; isLocal: boolean } | null;
  /** How to write the open tutorial into the default site; null to leave it out. */
  tutorial: (SiteOptions & { appUrl: string }) | null;
}

/** A published address must not carry a sign-in. */
function cloneAddress({ kind, url }: Origin): string {
  return kind === 'bundle' ? '' : url.replace(/^(https?:\/\/)[^/]*@/i, '$1');
}

/** Writes repository sites. It keeps nothing between requests. */
export class RepositorySiteSession {
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;

  constructor(entry: LibraryEntry, selected: Selected) {
    this.#entry = entry;
    this.#selected = selected;
  }

  /** The open repository, then the rest of the library. */
  async repositories(): Promise<{ id: string; name: string }[]> {
    return [...(await this.#sources())].map(([id, { name }]) => ({ id, name }));
  }

  /** The Itsy-Gitsy configurations among `files`, or else in the open repository. */
  async configurations(files?: GivenFile[]): Promise<string[]> {
    const found = await (await this.#theme(files)).configurations();
    if (found.length > 0 || !files) return found;
    throw new TreeringError(
      'bad-configuration',
      'None of those files is a TOML file with a [gitsy_outputs] section.',
      'Choose the folder or zip that holds config.toml and its templates.',
    );
  }

  async write(options: RepositorySiteOptions, port: MessagePort): Promise<BuiltSite> {
    const job = jobFrom(port);
    const { title, repositories, configuration, tutorial } = options;
    const sources = await this.#sources(job);
    const chosen = [...sources]
      .filter(([id]) => repositories.includes(id))
      .map(([, source]) => source);
    if (configuration) {
      const { path, files, isLocal } = configuration;
      const theme = await this.#theme(files);
      const library = [...sources.values()];
      return writeGitsySite(chosen, { theme, configuration: path, library, isLocal }, job);
    }
    if (!tutorial || !repositories.includes(this.#entry.id))
      return writeDefaultSite(chosen, { title }, job);
    const addTutorial = (zip: ZipTarget): Promise<void> => this.#addTutorial(zip, tutorial, job);
    return writeDefaultSite(chosen, { title, addTutorial }, job);
  }

  async #addTutorial(
    zip: ZipTarget,
    options: SiteOptions & { appUrl: string },
    job: Job,
  ): Promise<void> {
    const { evidence, outline } = this.#selected;
    const assets = siteAssets(options.appUrl, job);
    await addSite(
      zip,
      evidence.objects,
      outline,
      { ...options, assets, findRepository: repositoryFinder(this.#entry) },
      job,
    );
  }

  async #theme(files?: GivenFile[]): Promise<Theme> {
    if (files) return Theme.ofGiven(files);
    const { objects } = this.#entry.repository;
    return Theme.ofTree(objects, (await objects.commit(this.#selected.outline.to)).tree);
  }

  async #sources(job = new Job()): Promise<Map<string, SiteSource>> {
    const { id, origin, repository } = this.#entry;
    const sources = new Map<string, SiteSource>();
    sources.set(id, {
      name: origin.name,
      url: cloneAddress(origin),
      revision: this.#selected.range.to,
      open: () => whole(repository, job),
    });
    // Where the browser allows no storage, the open repository is all there is.
    const records = await listRecords().catch(() => []);
    for (const record of records) {
      if (record.id === id || record.size === 0) continue;
      sources.set(record.id, {
        name: record.name,
        url: cloneAddress(record),
        open: async () => whole(await readRepository(record.id), job),
      });
    }
    return sources;
  }
}
