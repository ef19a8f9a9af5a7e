import { TreeringError } from '../base/errors.ts';
import { withoutSignIn } from '../base/hosts.ts';
import type { Job } from '../base/job.ts';
import { unpushedCommits } from '../git/pushed-refs.ts';
import type { Repository } from '../git/repository.ts';
import { repositoryFinder } from '../library/find-repository.ts';
import type { GivenFile } from '../library/import/given-files.ts';
import { readRepository, type LibraryEntry } from '../library/library.ts';
import { listRecords, type Origin } from '../library/records.ts';
import type { Selected } from '../outline/selection.ts';
import { siteAssets } from '../publish/app-files.ts';
import { branchesRead } from '../publish/refs-read.ts';
import {
  chooseRefs,
  offerRefs,
  type ChosenRefs,
  type Reading,
} from '../publish/repository-site/chosen-refs.ts';
import { writeDefaultSite } from '../publish/repository-site/default/write-default-site.ts';
import { readConfiguration } from '../publish/repository-site/gitsy/configuration.ts';
import { namedRepositories } from '../publish/repository-site/gitsy/match-repositories.ts';
import { Theme } from '../publish/repository-site/gitsy/theme.ts';
import { writeGitsySite } from '../publish/repository-site/gitsy/write-gitsy-site.ts';
import type { RefOffer, Ticks } from '../publish/repository-site/ref-choice.ts';
import type { BuiltSite, SiteSource } from '../publish/repository-site/source.ts';
import { addSite, type SiteOptions } from '../publish/site/write-site.ts';
import type { ZipTarget } from '../publish/zip/zip-writer.ts';
import { jobFrom } from './job-port.ts';
import { whole, withAllRefs } from './needed.ts';

export interface ListedRepository {
  id: string;
  name: string;
  /** Where it came from; may be empty. */
  url: string;
  isImported: boolean;
}

/** A repository of the library, and what is being read of it. */
type Stored = ListedRepository & Reading & { load(): Promise<Repository> };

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
    return (await this.#stored()).map(({ id, name, url, isImported }) => ({
      id,
      name,
      url,
      isImported,
    }));
  }

  async refs(id: string, port: MessagePort, { all = false } = {}): Promise<RefOffer> {
    const stored = (await this.#stored()).find((each) => each.id === id);
    if (!stored) return { refs: [], revision: '', defaultBranch: null };
    const job = jobFrom(port);
    const repository = await stored.load();
    if (all) await whole(repository, job);
    return offerRefs(repository, stored, job);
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
      const open = async (): Promise<ChosenRefs> => {
        const repository = await whole(await stored.load(), job);
        const chosen = await chooseRefs(repository, { ...stored, ticks }, job);
        contents.add(chosen.account);
        return chosen;
      };
      const { showsWebPictures } = options;
      sources.push({
        ...stored,
        showsWebPictures,
        clone: withoutSignIn(clone.trim()),
        open,
      });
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
    const { origin, repository } = this.#entry;
    const { range, outline } = this.#selected;
    const unpushed = await unpushedCommits(
      repository,
      { isImported: origin.kind === 'import' },
      job,
    );
    const warning = unpushed.has(outline.to) ? ', which is not pushed' : '';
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
    const addTutorial = (zip: ZipTarget): Promise<void> => this.#addTutorial(zip, tutorial, job);
    return writeDefaultSite(sources, { title, addTutorial }, job);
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
      { ...options, assets, findRepository: withAllRefs(repositoryFinder(this.#entry), job) },
      job,
    );
  }

  async #theme(files?: GivenFile[]): Promise<Theme> {
    if (files) return Theme.ofGiven(files);
    const { objects } = this.#entry.repository;
    return Theme.ofTree(objects, (await objects.commit(this.#selected.outline.to)).tree);
  }

  async #stored(): Promise<Stored[]> {
    const { id, origin, repository } = this.#entry;
    const describe = ({ name, kind, url }: Origin): Omit<Stored, 'id' | 'load'> => ({
      name,
      url: kind === 'bundle' ? '' : withoutSignIn(url),
      isImported: kind === 'import',
    });
    const revision = this.#selected.range.to;
    const lessonBranches = branchesRead(this.#selected);
    const open = {
      ...describe(origin),
      id,
      revision,
      lessonBranches,
      load: async () => repository,
    };
    // Where the browser allows no storage, the open repository is all there is.
    const records = await listRecords().catch(() => []);
    const others = records
      .filter((record) => record.id !== id && record.size > 0)
      .map((record) => ({
        ...describe(record),
        id: record.id,
        load: () => readRepository(record.id),
      }));
    return [open, ...others];
  }
}
