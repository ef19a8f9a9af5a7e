import type { Bytes } from '../../../base/bytes.ts';
import { isUnicode } from '../../../base/encodings.ts';
import { TreeringError } from '../../../base/errors.ts';
import { baseName, extension } from '../../../base/paths.ts';
import { decodeText } from '../../../base/text.ts';
import { listFiles } from '../../../git/files.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import {
  folderOf,
  readGivenFile,
  type Folder,
  type GivenFile,
} from '../../../library/import/given-files.ts';
import { folderOfZip, isZip } from '../../../library/import/zip-folder.ts';
import { joinPath } from './paths.ts';

const MOST_CANDIDATES = 500;

/** Line endings are made alike, so that a file gives the same site wherever it was saved. */
export function textFrom(path: string, bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  if (isUnicode(encoding)) return text.replace(/\r\n?/g, '\n');
  // A code page can only be guessed, and a wrong guess would be published on every page.
  const line = new TextDecoder().decode(bytes).split('\ufffd')[0]?.split('\n').length;
  throw new TreeringError(
    'bad-configuration',
    `${path}, line ${line}: This text is not UTF-8.`,
    'Save the file as UTF-8, then try again.',
  );
}

/** The files that hold configurations, templates and assets. Nothing outside them can be read. */
export class Theme {
  readonly #folder: Folder;
  /** The folder's own spelling of each path. */
  readonly #spellings: Map<string, string>;

  constructor(folder: Folder) {
    this.#folder = folder;
    const paths = folder.paths.filter((path) => !/(^|\/)\.git\//.test(path));
    this.#spellings = new Map(paths.map((path) => [joinPath(path), path]));
  }

  static async ofGiven(files: readonly GivenFile[]): Promise<Theme> {
    const [first] = files;
    if (first && files.length === 1) {
      const bytes = await readGivenFile(first);
      if (isZip(bytes)) return new Theme(await folderOfZip(bytes));
    }
    return new Theme(folderOf(files));
  }

  static async ofTree(objects: ObjectStore, tree: string): Promise<Theme> {
    const files = (await listFiles(objects, tree)).filter(({ kind }) => kind !== 'submodule');
    const ids = new Map(files.map(({ path, id }) => [path, id]));
    return new Theme({
      paths: [...ids.keys()],
      async read(paths) {
        const contents = new Map<string, Bytes>();
        for (const path of paths)
          contents.set(path, (await objects.blob(ids.get(path) ?? '')) as Bytes);
        return contents;
      },
    });
  }

  get paths(): string[] {
    return [...this.#spellings.keys()];
  }

  /** A path that is not there is left out. */
  async readAll(paths: readonly string[]): Promise<Map<string, Bytes>> {
    const spellings = paths
      .map((path) => this.#spellings.get(path))
      .filter((spelling) => spelling !== undefined);
    const contents = await this.#folder.read(spellings);
    return new Map([...contents].map(([spelling, bytes]) => [joinPath(spelling), bytes]));
  }

  async read(path: string): Promise<Bytes | undefined> {
    return (await this.readAll([path])).get(path);
  }

  async text(path: string): Promise<string> {
    const bytes = await this.read(path);
    if (bytes) return textFrom(path, bytes);
    throw new TreeringError(
      'bad-configuration',
      `There is no file ${path}.`,
      'Choose the configuration again.',
    );
  }

  /** The TOML files that are Itsy-Gitsy's, the likeliest first. */
  async configurations(): Promise<string[]> {
    const candidates = this.paths
      .filter((path) => extension(path) === 'toml')
      .sort((a, b) => unlikelihood(a) - unlikelihood(b))
      .slice(0, MOST_CANDIDATES);
    const contents = await this.readAll(candidates);
    return candidates.filter((path) => {
      const bytes = contents.get(path);
      return bytes !== undefined && decodeText(bytes).text.includes('gitsy_outputs');
    });
  }
}

/** A configuration is likelier near the top, and then when it has the usual name. */
function unlikelihood(path: string): number {
  const depth = path.split('/').length;
  return baseName(path) === 'config.toml' ? depth : depth + 0.5;
}
