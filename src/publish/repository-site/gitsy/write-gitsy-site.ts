import { TreeringError } from '../../../base/errors.ts';
import type { Job } from '../../../base/job.ts';
import { checkLimit } from '../../../base/limits.ts';
import type { Table } from '../../../tera/values.ts';
import { SiteFiles } from '../site-files.ts';
import type { BuiltSite, SiteSource } from '../source.ts';
import { readAsset, syntaxStyles } from './assets.ts';
import { readConfiguration, type Configuration } from './configuration.ts';
import { matchRepositories, type Matched } from './match-repositories.ts';
import { fillPath, RepositoryPages, type PlannedPage } from './pages.ts';
import { readRepositoryData, repositoryVariables } from './repository-data.ts';
import { loadTemplates, type RenderTemplate } from './templates.ts';
import { joinPath, type Theme } from './theme.ts';

export interface GitsyOptions {
  theme: Theme;
  /** The path of its TOML file. */
  configuration: string;
  /** The repositories that a section may name, beyond the chosen ones. */
  library: readonly SiteSource[];
  /** Leaves `site_url` out, as Itsy-Gitsy's `--local` does. */
  isLocal: boolean;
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
  );
  const renderTemplate = await loadTemplates(options.theme, configuration);
  const { matched, missing } = matchRepositories(configuration, chosen, options.library);
  if (matched.length === 0) {
    throw new TreeringError(
      'missing-repository',
      'None of the configuration’s repositories is in the library, and no other is chosen.',
      missing.length > 0
        ? `Open or import ${missing.join(', ')}, or tick a repository.`
        : 'Tick a repository.',
    );
  }
  const site = await new GitsySite(configuration, renderTemplate, options, job).write(matched);
  const absent = missing.map(
    (name) => `${name} is left out: it is not in the library. Open or import it first.`,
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
    const { site_name, site_description, site_url, gitsy_extra } = configuration.site;
    const url = isLocal ? undefined : site_url?.replace(/\/$/, '');
    if (url)
      this.#notes.add(
        `Links may lead to ${url}, as site_url asks. To read the site from a folder, tick “Leave out site_url”.`,
      );
    const optional = Object.entries({
      site_name,
      site_description,
      site_url: url || undefined,
      extra: gitsy_extra,
    });
    this.#variables = {
      ...Object.fromEntries(
        optional.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
      ),
      site_assets: configuration.globalAssets,
      site_generated_ts: Math.floor(Date.now() / 1000),
      site_generated_offset: new Date().getTimezoneOffset() * -60,
    };
  }

  async write(repositories: readonly Matched[]): Promise<BuiltSite> {
    const { outputs, site, globalAssets } = this.#configuration;
    const repos: Table[] = [];
    for (const repository of repositories) repos.push(await this.#writeRepository(repository));
    for (const { kind, template, path } of outputs) {
      if (kind !== 'repo_list' && kind !== 'error') continue;
      this.#render({ template, path: fillPath(path, {}), variables: { repos } });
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
    const { paths, zip } = this.#files;
    const list = outputs.find(({ kind }) => kind === 'repo_list');
    const entry = list ? fillPath(list.path, {}) : (paths[0] ?? '');
    return { zip: zip.finish(), fileCount: paths.length, entry, notes: [...this.#notes] };
  }

  async #writeRepository({ source, settings }: Matched): Promise<Table> {
    const { outputs, syntaxCss, repositoryAssets } = this.#configuration;
    const data = await readRepositoryData(source, settings, this.#job);
    const variables = repositoryVariables(data);
    const pages = new RepositoryPages(data, outputs, this.#job);
    const {
      limit_repo_size = Infinity,
      limit_total_size = Infinity,
      syntax_highlight_theme,
    } = settings;
    const start = this.#files.bytes;
    for await (const page of pages.all()) {
      const isFull = this.#files.bytes - start > limit_repo_size;
      if (isFull || this.#files.bytes > limit_total_size) {
        this.#notes.add(
          `Some pages of ${data.name} are left out, because ${isFull ? 'limit_repo_size' : 'limit_total_size'} was reached.`,
        );
        break;
      }
      this.#render({ ...page, variables: { ...variables, ...page.variables } });
      await this.#job.step({ phase: `Writing ${data.name}`, done: this.#files.paths.length });
    }
    if (outputs.some(({ kind }) => kind === 'file')) {
      this.#files.add(pages.pathOf(syntaxCss), syntaxStyles(syntax_highlight_theme));
      if (syntax_highlight_theme)
        this.#notes.add('syntax_highlight_theme chooses only between light and dark colours.');
    }
    for (const asset of settings.asset_files ?? []) {
      const { name, bytes } = await readAsset(asset, this.#theme, this.#configuration, data);
      this.#add(joinPath(repositoryAssets && pages.pathOf(repositoryAssets), name), bytes);
      await this.#job.step();
    }
    return variables;
  }

  #render({ template, path, variables }: PlannedPage): void {
    // Itsy-Gitsy gives an absolute folder. A relative one works wherever the zip is unpacked.
    const site_dir =
      Array(path.split('/').length - 1)
        .fill('..')
        .join('/') || '.';
    this.#add(path, this.#renderTemplate(template, { ...this.#variables, site_dir, ...variables }));
  }

  #add(path: string, content: string | Uint8Array): void {
    // Equal files, and branches at one commit, have one id and are meant to share a page.
    if (!this.#files.add(path, content) && !/[\da-f]{40}/.test(path)) this.#clash ??= path;
    // Counted unzipped, since a template can write gigabytes that pack into very little.
    checkLimit('export', this.#files.bytes);
  }
}
