import { BUILD } from '../base/build.ts';
import { TreeringError } from '../base/errors.ts';
import { withoutSecrets } from '../base/hosts.ts';
import { Job } from '../base/job.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { readEntry, type LibraryEntry } from '../library/library.ts';
import { listRecords, type Origin } from '../library/records.ts';
import type { Selected } from '../outline/selection.ts';
import { siteAssets } from '../publish/app-files.ts';
import { asCode, describeCode } from '../publish/outgoing/code.ts';
import { decide, offer } from '../publish/outgoing/decide.ts';
import type { Offer, Ticks } from '../publish/outgoing/offer.ts';
import { asQuotation } from '../publish/outgoing/quotations.ts';
import { branchesRead } from '../publish/outgoing/refs-read.ts';
import { isServed } from '../publish/outgoing/standing.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import type { RepositoryView } from '../publish/outgoing/view.ts';
import { writeDefaultSite } from '../publish/repository-site/default/write-default-site.ts';
import { readConfiguration } from '../publish/repository-site/gitsy/configuration.ts';
import { namedRepositories } from '../publish/repository-site/gitsy/match-repositories.ts';
import { Theme } from '../publish/repository-site/gitsy/theme.ts';
import { writeGitsySite } from '../publish/repository-site/gitsy/write-gitsy-site.ts';
import type { BuiltSite, SiteSource } from '../publish/repository-site/source.ts';
import { addSite, type SiteOptions } from '../publish/site/write-site.ts';
import type { ZipTarget } from '../publish/zip/zip-writer.ts';
import { identifySteps } from './identity/step-ids.ts';
import { jobFrom } from './job-port.ts';
import { quotable, whole } from './needed.ts';

export interface ListedRepository {
  id: string;
  name: string;
  /** Where it came from; may be empty. */
  url: string;
  /** The same, but empty where that is no sign that others can clone it. */
  servedAt: string;
}

/** A repository of the library, and what is being read of it. */
type Stored = ListedRepository & { selected?: Selected; load(): Promise<LibraryEntry> };

export interface RepositorySiteOptions {
  title: string;
  /** Ids in the library. */
  repositories: string[];
  /** By id. One that is left out has its default branches and tags, and no Clone line. */
  choices: Record<string, { ticks: Ticks; clone: string }>;
  showsWebPictures: boolean;
  /** Null for the default site. Without `files`, the path is in the open repository. */
  configuration: { path: string; files?: GivenFile[]; isLocal: boolean } | null;
  /** How to write the open tutorial into the default site; null to leave it out. */
  tutorial: (SiteOptions & { appUrl: string }) | null;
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
  async repositories(): Promise<ListedRepository[]> {
    return (await this.#stored()).map(({ id, name, url, servedAt }) => ({
      id,
      name,
      url,
      servedAt,
    }));
  }

  async refs(id: string, port: MessagePort, { all = false } = {}): Promise<Offer | null> {
    const stored = (await this.#stored()).find((each) => each.id === id);
    if (!stored) return null;
    const job = jobFrom(port);
    const entry = await stored.load();
    if (all) await whole(entry.repository, job);
    return offer(entry, asCode(stored.selected), job);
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

  /** The ids of the repositories that a configuration names, so that they can be ticked in plain sight. */
  async namedBy({ path, files }: { path: string; files?: GivenFile[] }): Promise<string[]> {
    const theme = await this.#theme(files);
    const configuration = readConfiguration(path, await theme.text(path));
    return namedRepositories(configuration, await this.#stored()).map(({ id }) => id);
  }

  /** `contents` says what went in. */
  async write(
    options: RepositorySiteOptions,
    port: MessagePort,
  ): Promise<BuiltSite & { contents: string[] }> {
    const job = jobFrom(port);
    const contents = new Set<string>();
    const sources: SiteSource[] = [];
    for (const stored of await this.#stored()) {
      if (!options.repositories.includes(stored.id)) continue;
      const { ticks = {}, clone = '' } = options.choices[stored.id] ?? {};
      const open = async (): Promise<RepositoryView> => {
        const entry = await stored.load();
        await whole(entry.repository, job);
        const outgoing = await decide(entry, asCode(stored.selected), ticks, job);
        contents.add(await describeCode(entry, outgoing, job));
        return outgoing.view;
      };
      const { name, url } = stored;
      const { showsWebPictures } = options;
      sources.push({ name, url, showsWebPictures, clone: withoutSecrets(clone.trim()), open });
    }
    const site = await this.#write(options, sources, job);
    if (this.#tutorialOf(options)) {
      const readFrom = new Set([this.#selected.range.to, ...branchesRead(this.#selected)]);
      contents.add(
        `The tutorial went in whole, from ${[...readFrom].join(', ')}, whichever branches are ticked.`,
      );
    }
    if (options.configuration && !options.configuration.files)
      contents.add(await this.#designNote(job));
    return { ...site, contents: [...contents] };
  }

  /** A design in the repository is read where the tutorial is, which may be on no ticked branch. */
  async #designNote(job: Job): Promise<string> {
    const { range, outline } = this.#selected;
    const { unpushed } = await offer(this.#entry, asQuotation([outline.to]), job);
    const warning = unpushed.ending ? ', which is not pushed' : '';
    return `The design and its files came from ${range.to}${warning}.`;
  }

  /** Only the default site of the open repository has a place for it. */
  #tutorialOf(options: RepositorySiteOptions): RepositorySiteOptions['tutorial'] {
    const hasPlace = !options.configuration && options.repositories.includes(this.#entry.id);
    return hasPlace ? options.tutorial : null;
  }

  async #write(
    options: RepositorySiteOptions,
    sources: SiteSource[],
    job: Job,
  ): Promise<BuiltSite> {
    const { title, configuration } = options;
    if (configuration) {
      const { path, files, isLocal } = configuration;
      const theme = await this.#theme(files);
      return writeGitsySite(sources, { theme, configuration: path, isLocal }, job);
    }
    const tutorial = this.#tutorialOf(options);
    if (!tutorial) return writeDefaultSite(sources, { title }, job);
    const { ticks = {} } = options.choices[this.#entry.id] ?? {};
    const addTutorial = async (zip: ZipTarget): Promise<void> => {
      const assets = siteAssets(tutorial.appUrl, job);
      const way = asTutorial(this.#selected, quotable(this.#entry, job));
      const { view } = await decide(this.#entry, way, ticks, job);
      const identity = await identifySteps(this.#entry, this.#selected);
      await addSite(zip, view, { ...tutorial, assets, identity, build: BUILD }, job);
    };
    return writeDefaultSite(sources, { title, addTutorial }, job);
  }

  async #theme(files?: GivenFile[]): Promise<Theme> {
    if (files) return Theme.ofGiven(files);
    const { to } = this.#selected.outline;
    const { view } = await decide(this.#entry, asQuotation([to]), {}, new Job());
    const { objects } = view.repository;
    return Theme.ofTree(objects, (await objects.commit(to)).tree);
  }

  async #stored(): Promise<Stored[]> {
    const { id, origin } = this.#entry;
    const describe = (each: Origin): Omit<ListedRepository, 'id'> => {
      const url = each.kind === 'bundle' ? '' : withoutSecrets(each.url);
      return { name: each.name, url, servedAt: isServed(each) ? url : '' };
    };
    const open = {
      ...describe(origin),
      id,
      selected: this.#selected,
      load: async () => this.#entry,
    };
    // Where the browser allows no storage, the open repository is all there is.
    const records = await listRecords().catch(() => []);
    const others = records
      .filter((record) => record.id !== id && record.size > 0)
      .map((record) => ({
        ...describe(record),
        id: record.id,
        load: () => readEntry(record.id),
      }));
    return [open, ...others];
  }
}
