import type { Job } from '../../../base/job.ts';
import { baseName } from '../../../base/paths.ts';
import type { Table } from '../../../tera/values.ts';
import { safePath } from '../../zip/add-files.ts';
import { paginate } from '../log.ts';
import { relativeAddress } from '../relative-address.ts';
import type { Output } from './configuration.ts';
import { listFileData, withContents, type FileData } from './file-data.ts';
import { flatName, plainName } from './library.ts';
import type { Entry, RepositoryData } from './repository-data.ts';
import { joinPath } from './theme.ts';

/** One file to render: where it goes, and what it sees beyond its repository's variables. */
export interface PlannedPage {
  template: string;
  path: string;
  variables: Table;
}

/** Fills in `%NAME%` and its like, in one pass so that a file's name is never taken for one. */
export function fillPath(path: string, values: Record<string, string>): string {
  return safePath(
    path.replace(/%(REPO|ID|PAGE|NAME|PATH|REF)%/g, (whole, name: string) => values[name] ?? whole),
  );
}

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
      const readmes = new Map<string, FileData>();
      for await (const [path, variables] of this.#pagesOf(output)) {
        const folder = joinPath(path, '..');
        const shown = readme && (readmes.get(folder) ?? (await this.#withContents(readme, path)));
        if (shown) readmes.set(folder, shown);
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

  async *#pagesOf({ kind, path }: Output): AsyncGenerator<[path: string, variables: Table]> {
    const { objects, commits, branches, tags, allFiles } = this.#data;
    const entryPath = ({ full_hash, ref_name }: Entry): string =>
      this.pathOf(path, { ID: full_hash, ...(ref_name !== null && { REF: flatName(ref_name) }) });
    switch (kind) {
      case 'summary':
        return yield [this.pathOf(path), {}];
      case 'files':
        return yield [this.pathOf(path), { all_files: allFiles }];
      case 'history':
      case 'branches':
      case 'tags':
        return yield* this.#paginated(kind, path);
      case 'commit':
        for (const commit of commits.values())
          yield [entryPath(commit), { commit, ...this.#related(commit.parents) }];
        return;
      case 'branch':
        for (const branch of branches)
          yield [entryPath(branch), { branch, ...this.#related([branch.full_hash]) }];
        return;
      case 'tag':
        for (const tag of tags) {
          const commit = commits.get(tag.tagged_id ?? '');
          yield [
            entryPath(tag),
            { tag, ...(commit && { commit }), ...this.#related([tag.tagged_id ?? '']) },
          ];
        }
        return;
      case 'dir':
        for (const dir of allFiles.filter((file) => file.kind === 'dir')) {
          yield [
            this.#filePath(path, dir),
            { dir, files: await listFileData(objects, dir, 1, this.#job) },
          ];
        }
        return;
      case 'file':
        for (const listed of allFiles.filter((file) => file.kind === 'file')) {
          const page = this.#filePath(path, listed);
          const file = await this.#withContents(listed, page);
          yield [page, { file }];
          // Itsy-Gitsy copies a README's page to the README's own name. Its light templates link
          // there, and its dark ones to that name with `.html`.
          if (this.#readmes.includes(file.path.normalize())) {
            const copy = page.slice(0, -baseName(page).length) + safePath(file.path);
            const copies = page.endsWith('.html') ? [copy, `${copy}.html`] : [copy];
            for (const each of copies) if (each !== page) yield [each, { file }];
          }
        }
    }
  }

  *#paginated(kind: 'history' | 'branches' | 'tags', path: string): Generator<[string, Table]> {
    const pages = paginate(this.#data[kind], this.#data.settings[`paginate_${kind}`] ?? 0);
    const digits = Math.max(String(pages.length).length, 2);
    const label = (number: number): string =>
      number > 1 ? String(number).padStart(digits, '0') : '';
    const pathOf = (number: number): string => this.pathOf(path, { PAGE: label(number) });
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
      const shown = entries.filter(({ full_hash }) => this.#data.commits.has(full_hash));
      const commits = Object.fromEntries(shown.map((entry) => [entry.full_hash, entry]));
      const ofHistory = kind === 'history' && { commits, ...this.#related(Object.keys(commits)) };
      yield [pathOf(number), { page, [kind]: entries, ...ofHistory }];
    }
  }

  #related(ids: readonly string[]): Table {
    const { settings, commits } = this.#data;
    return settings.limit_commit_ids_to_related
      ? { commit_ids: ids.filter((id) => commits.has(id)) }
      : {};
  }

  #filePath(pattern: string, { id, name, path }: FileData): string {
    return this.pathOf(pattern, { ID: id, NAME: plainName(name), PATH: flatName(path) });
  }

  #withContents(file: FileData, shownAt: string): Promise<FileData> {
    const { objects, tree, settings } = this.#data;
    const addressOf = (path: string): string | null => {
      const target = this.#files.get(path.normalize());
      const output = this.#outputs.find(({ kind }) => kind === target?.kind);
      return target && output
        ? relativeAddress(shownAt, this.#filePath(output.path, target))
        : null;
    };
    return withContents(file, settings, { objects, tree, headingLevel: 0, addressOf });
  }
}
