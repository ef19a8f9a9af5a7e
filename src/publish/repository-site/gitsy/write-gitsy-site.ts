import { TreeringError } from '../../../base/errors.ts';
import type { Job } from '../../../base/job.ts';
import { checkLimit } from '../../../base/limits.ts';
import { localOffset } from '../../../tera/dates.ts';
import { quoted } from '../../../tera/errors.ts';
import type { Table, Value } from '../../../tera/values.ts';
import { SiteFiles } from '../site-files.ts';
import type { BuiltSite, SiteSource } from '../source.ts';
import { readAsset } from './assets.ts';
import { readConfiguration, type Configuration } from './configuration.ts';
import { matchRepositories, type MatchedRepository } from './match-repositories.ts';
import { RepositoryPages, type PlannedPage } from './pages.ts';
import { fillPath, joinPath, rootFrom } from './paths.ts';
import { readRepositoryData, repositoryVariables } from './repository-data.ts';
import { loadTemplates, type RenderTemplate } from './templates.ts';
import type { Theme } from './theme.ts';

export interface GitsyOptions {
  theme: Theme;
  /** The path of its TOML file. */
  configuration: string;
  /** Leaves `site_url` out, as Itsy-Gitsy's `--local` does. */
  isLocal: boolean;
  /** As for `readConfiguration`. */
  heeded?: readonly string[];
}

/** A site from Itsy-Gitsy's configuration and templates. */
export async function writeGitsySite(
  chosen: readonly SiteSource[],
  options: GitsyOptions,
  job: Job,
): Promise<BuiltSite> {
  const configuration = readConfiguration(
    options.configuration,
    await options.theme.text(options.configuration),
    options.heeded,
  );
  const renderTemplate = await loadTemplates(options.theme, configuration);
  const { matched, missing } = matchRepositories(configuration, chosen);
  if (matched.length === 0) {
    throw new TreeringError(
      'missing-repository',
      'No repository is ticked.',
      missing.length > 0
        ? `Tick one, or open or import ${missing.join(', ')}, which the configuration names.`
        : 'Tick a repository.',
    );
  }
  const site = await new GitsySite(configuration, renderTemplate, options, job).write(matched);
  const absent = missing.map(
    (name) => `${name} is left out: it is not ticked, or not in the library.`,
  );
  return { ...site, notes: [...absent, ...site.notes, ...configuration.notes] };
}

class GitsySite {
  readonly #files = new SiteFiles();
  readonly #notes = new Set<string>();
  readonly #configuration: Configuration;
  readonly #renderTemplate: RenderTemplate;
  readonly #theme: Theme;
  readonly #job: Job;
  readonly #variables: Table;
  /** The first page that could not be written, since one is enough to show the cause. */
  #clash: string | undefined;

  constructor(
    configuration: Configuration,
    renderTemplate: RenderTemplate,
    { theme, isLocal }: GitsyOptions,
    job: Job,
  ) {
    this.#configuration = configuration;
    this.#renderTemplate = renderTemplate;
    this.#theme = theme;
    this.#job = job;
    const url = isLocal ? undefined : configuration.site.site_url?.replace(/\/$/, '');
    if (url) {
      this.#notes.add(
        `Links may lead to ${url}, as site_url asks. To read the site from a folder, leave out site_url.`,
      );
    }
    this.#variables = siteVariables(configuration, url);
  }

  async write(repositories: readonly MatchedRepository[]): Promise<BuiltSite> {
    const { outputs, site, globalAssets } = this.#configuration;
    const repos: Table[] = [];
    for (const repository of repositories) repos.push(await this.#writeRepository(repository));
    for (const { kind, template, path } of outputs) {
      if (kind !== 'repo_list' && kind !== 'error') continue;
      this.#render({ template, path: fillPath(path), variables: { repos } });
      await this.#job.step();
    }
    for (const asset of site.asset_files ?? []) {
      const { name, bytes } = await readAsset(asset, this.#theme, this.#configuration);
      this.#add(joinPath(globalAssets, name), bytes);
      await this.#job.step();
    }
    if (this.#clash)
      this.#notes.add(
        `Several outputs share a name, such as ${this.#clash}, and only the first is kept. Add %REPO%, %PAGE% or %ID% to it.`,
      );
    const { paths } = this.#files;
    const list = outputs.find(({ kind }) => kind === 'repo_list');
    const entry = list ? fillPath(list.path) : (paths[0] ?? '');
    return { zip: this.#files.finish(), fileCount: paths.length, entry, notes: [...this.#notes] };
  }

  async #writeRepository({ source, settings }: MatchedRepository): Promise<Table> {
    const { outputs, syntaxCss, repositoryAssets } = this.#configuration;
    const data = await readRepositoryData(source, settings, this.#job);
    const variables = repositoryVariables(data);
    const pages = new RepositoryPages(data, outputs, this.#job);
    const start = this.#files.bytes;
    for await (const page of pages.all()) {
      const limit = this.#limitReached(settings, start);
      if (limit) {
        this.#notes.add(`Some pages of ${data.name} are left out, because ${limit} was reached.`);
        break;
      }
      this.#render({ ...page, variables: { ...variables, ...page.variables } });
      await this.#job.step({ phase: `Writing ${data.name}`, done: this.#files.paths.length });
    }
    if (outputs.some(({ kind }) => kind === 'file')) {
      await this.#writeSyntaxStyles(pages.pathOf(syntaxCss), settings);
    }
    const assetFolder = repositoryAssets ? pages.pathOf(repositoryAssets) : '';
    for (const asset of settings.asset_files ?? []) {
      const { name, bytes } = await readAsset(asset, this.#theme, this.#configuration, data);
      this.#add(joinPath(assetFolder, name), bytes);
      await this.#job.step();
    }
    return variables;
  }

  async #writeSyntaxStyles(path: string, settings: MatchedRepository['settings']): Promise<void> {
    // The themes are large, and only a site with pages for files needs them.
    const { syntaxStyles } = await import('./syntax-styles.ts');
    const wanted = settings.syntax_highlight_theme;
    const { name, css } = syntaxStyles(wanted);
    this.#files.add(path, css);
    if (!settings.syntax_highlight) return;
    const reason = wanted === undefined ? 'the default' : `the nearest to ${quoted(wanted)}`;
    this.#notes.add(`Code is coloured with highlight.js’s theme ${name}, ${reason}.`);
  }

  /** `start` is the site's size before this repository's first page. */
  #limitReached(settings: MatchedRepository['settings'], start: number): string | null {
    const { bytes } = this.#files;
    if (bytes - start > (settings.limit_repo_size ?? Infinity)) return 'limit_repo_size';
    if (bytes > (settings.limit_total_size ?? Infinity)) return 'limit_total_size';
    return null;
  }

  #render({ template, path, variables }: PlannedPage): void {
    // Itsy-Gitsy gives an absolute folder. A relative one works wherever the zip is unpacked.
    const site_dir = rootFrom(path);
    this.#add(path, this.#renderTemplate(template, { ...this.#variables, site_dir, ...variables }));
  }

  #add(path: string, content: string | Uint8Array): void {
    const isWritten = this.#files.add(path, content);
    // Equal files, and branches at one commit, have one id and are meant to share a page.
    const isNamedById = /[\da-f]{40}/.test(path);
    if (!isWritten && !isNamedById) this.#clash ??= path;
    // Counted unzipped, since a template can write gigabytes that pack into very little.
    checkLimit('export', this.#files.bytes);
  }
}

/** What every page sees. A setting that is not made stays undefined, as templates expect. */
function siteVariables({ site, globalAssets }: Configuration, url: string | undefined): Table {
  const variables: Record<string, Value> = {
    site_assets: globalAssets,
    site_generated_ts: Math.floor(Date.now() / 1000),
    site_generated_offset: localOffset(),
  };
  if (site.site_name !== undefined) variables.site_name = site.site_name;
  if (site.site_description !== undefined) variables.site_description = site.site_description;
  if (url) variables.site_url = url;
  if (site.gitsy_extra) variables.extra = site.gitsy_extra;
  return variables;
}
