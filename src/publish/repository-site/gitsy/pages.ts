import type { Job } from '../../../base/job.ts';
import { baseName } from '../../../base/paths.ts';
import type { Table, Value } from '../../../tera/values.ts';
import { safePath } from '../../zip/add-files.ts';
import { paginate } from '../paginate.ts';
import { relativeAddress } from '../relative-address.ts';
import type { Entry } from './entries.ts';
import { listFileData, withContents, type FileData } from './file-data.ts';
import type { Output } from './outputs.ts';
import { fillPath, flatName, joinPath, plainName } from './paths.ts';
import type { RepositoryData } from './repository-data.ts';

/** One file to render: where it goes, and what it sees beyond its repository's variables. */
export interface PlannedPage {
  template: string;
  path: string;
  variables: Table;
}

type Page = Omit<PlannedPage, 'template'>;

/** The pages that the outputs ask for, for one repository. */
export class RepositoryPages {
  readonly #data: RepositoryData;
  readonly #outputs: readonly Output[];
  readonly #job: Job;
  readonly #files: Map<string, FileData>;
  readonly #readmes: string[];

  constructor(data: RepositoryData, outputs: readonly Output[], job: Job) {
    this.#data = data;
    this.#outputs = outputs;
    this.#job = job;
    this.#files = new Map(data.allFiles.map((file) => [file.path.normalize(), file]));
    this.#readmes = (data.settings.readme_files ?? []).map((name) => name.normalize());
  }

  async *all(): AsyncGenerator<PlannedPage> {
    const readme = this.#readmes
      .map((name) => this.#files.get(name))
      .find((file) => file?.tree_depth === 0);
    for (const output of this.#outputs) {
      // Links in a README are relative, so it is rendered once for each folder that shows it.
      const readmeByFolder = new Map<string, FileData>();
      for await (const { path, variables } of this.#pagesOf(output)) {
        const folder = joinPath(path, '..');
        if (readme && !readmeByFolder.has(folder)) {
          readmeByFolder.set(folder, await this.#withContents(readme, path));
        }
        const shown = readmeByFolder.get(folder);
        yield {
          template: output.template,
          path,
          variables: shown ? { readme: shown, ...variables } : variables,
        };
      }
    }
  }

  pathOf(pattern: string, values: Record<string, string> = {}): string {
    return fillPath(pattern, { REPO: plainName(this.#data.name), ...values });
  }

  #pagesOf({ kind, path: pattern }: Output): Iterable<Page> | AsyncIterable<Page> {
    const { commits, branches, tags, allFiles } = this.#data;
    switch (kind) {
      case 'summary':
        return [{ path: this.pathOf(pattern), variables: {} }];
      case 'files':
        return [{ path: this.pathOf(pattern), variables: { all_files: allFiles } }];
      case 'history':
      case 'branches':
      case 'tags':
        return this.#listPages(pattern, kind);
      case 'commit':
        return [...commits.values()].map((commit) => this.#commitPage(pattern, commit));
      case 'branch':
        return branches.map((branch) => this.#branchPage(pattern, branch));
      case 'tag':
        return tags.map((tag) => this.#tagPage(pattern, tag));
      case 'dir':
        return this.#folderPages(pattern);
      case 'file':
        return this.#filePages(pattern);
      // These belong to the whole site.
      case 'repo_list':
      case 'error':
        return [];
    }
  }

  #commitPage(pattern: string, commit: Entry): Page {
    const variables = { commit, ...this.#related(commit.parents) };
    return { path: this.#entryPath(pattern, commit), variables };
  }

  #branchPage(pattern: string, branch: Entry): Page {
    const variables = { branch, ...this.#related([branch.full_hash]) };
    return { path: this.#entryPath(pattern, branch), variables };
  }

  #tagPage(pattern: string, tag: Entry): Page {
    const id = tag.tagged_id ?? '';
    const variables: Record<string, Value> = { tag, ...this.#related([id]) };
    const commit = this.#data.commits.get(id);
    if (commit) variables.commit = commit;
    return { path: this.#entryPath(pattern, tag), variables };
  }

  async *#folderPages(pattern: string): AsyncGenerator<Page> {
    const { objects, allFiles } = this.#data;
    for (const dir of allFiles.filter(({ kind }) => kind === 'dir')) {
      const files = await listFileData(objects, dir, 1, this.#job);
      yield { path: this.#filePath(pattern, dir), variables: { dir, files } };
    }
  }

  async *#filePages(pattern: string): AsyncGenerator<Page> {
    for (const listed of this.#data.allFiles.filter(({ kind }) => kind === 'file')) {
      const path = this.#filePath(pattern, listed);
      const variables = { file: await this.#withContents(listed, path) };
      yield { path, variables };
      if (!this.#readmes.includes(listed.path.normalize())) continue;
      for (const copy of readmeCopies(path, listed)) yield { path: copy, variables };
    }
  }

  *#listPages(pattern: string, kind: 'history' | 'branches' | 'tags'): Generator<Page> {
    const pages = paginate(this.#data[kind], this.#data.settings[`paginate_${kind}`] ?? 0);
    const digits = Math.max(String(pages.length).length, 2);
    const label = (number: number): string =>
      number > 1 ? String(number).padStart(digits, '0') : '';
    const pathOf = (number: number): string => this.pathOf(pattern, { PAGE: label(number) });
    const nameOf = (number: number): string | null =>
      pages[number - 1] ? baseName(pathOf(number)) : null;
    for (const [index, entries] of pages.entries()) {
      const number = index + 1;
      const page = {
        pages: pages.length,
        page_idx: number,
        page_str: label(number),
        cur_page: nameOf(number),
        prev_page: nameOf(number - 1),
        next_page: nameOf(number + 1),
      };
      const commits = kind === 'history' ? this.#commitsAmong(entries) : {};
      yield { path: pathOf(number), variables: { page, [kind]: entries, ...commits } };
    }
  }

  /** A page of the history sees only its own commits. */
  #commitsAmong(entries: readonly Entry[]): Table {
    const withPages = entries.filter(({ full_hash }) => this.#data.commits.has(full_hash));
    const commits = Object.fromEntries(withPages.map((entry) => [entry.full_hash, entry]));
    return { commits, ...this.#related(Object.keys(commits)) };
  }

  /** Narrows `commit_ids` to these, if the settings ask for that. */
  #related(ids: readonly string[]): Table {
    const { settings, commits } = this.#data;
    return settings.limit_commit_ids_to_related
      ? { commit_ids: ids.filter((id) => commits.has(id)) }
      : {};
  }

  #entryPath(pattern: string, { full_hash, ref_name }: Entry): string {
    if (ref_name === null) return this.pathOf(pattern, { ID: full_hash });
    return this.pathOf(pattern, { ID: full_hash, REF: flatName(ref_name) });
  }

  #filePath(pattern: string, { id, name, path }: FileData): string {
    return this.pathOf(pattern, { ID: id, NAME: plainName(name), PATH: flatName(path) });
  }

  #withContents(file: FileData, shownAt: string): Promise<FileData> {
    const { objects, tree, settings, showsWebPictures } = this.#data;
    const addressOf = (path: string): string | null => {
      const target = this.#files.get(path.normalize());
      const output = this.#outputs.find(({ kind }) => kind === target?.kind);
      return target && output
        ? relativeAddress(shownAt, this.#filePath(output.path, target))
        : null;
    };
    return withContents(file, settings, {
      objects,
      tree,
      repository: this.#data.name,
      headingLevel: 0,
      showsWebPictures,
      addressOf,
    });
  }
}

/**
 * Itsy-Gitsy copies a README's page to the README's own name. Its light templates link there, and
 * its dark ones to that name with `.html`.
 */
function readmeCopies(page: string, readme: FileData): string[] {
  const copy = page.slice(0, -baseName(page).length) + safePath(readme.path);
  const copies = page.endsWith('.html') ? [copy, `${copy}.html`] : [copy];
  return copies.filter((path) => path !== page);
}
