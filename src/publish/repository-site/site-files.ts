import { utf8 } from '../../base/bytes.ts';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { safePath } from '../zip/add-files.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';

/** File systems take 255 bytes in a name. This leaves room for a number and an extension. */
const LONGEST_STEM_BYTES = 230;

/** Windows and macOS see names that differ only in case or in the form of an accent as one. */
const keyOf = (path: string): string => path.normalize().toLowerCase();

function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

function shortened(name: string): string {
  const characters = [...name].slice(0, LONGEST_STEM_BYTES);
  while (utf8(characters.join('')).length > LONGEST_STEM_BYTES) characters.pop();
  return characters.join('');
}

/** The zip of a site. No path leads out of it, and none is written twice. */
export class SiteFiles {
  readonly zip = new ZipWriter();
  readonly paths: string[] = [];
  /** Of all files, unzipped. */
  bytes = 0;
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();
  readonly #reserved = new Set<string>();

  /** False, with nothing written, when a file or a folder is in the way. */
  add(wanted: string, content: string | Uint8Array): boolean {
    const path = safePath(wanted);
    const folders = foldersOf(path);
    const isBlocked = this.#folders.has(path) || folders.some((folder) => this.#files.has(folder));
    if (isBlocked || this.#files.has(path)) return false;
    const compressed = compress(content);
    this.zip.add(path, compressed);
    this.#files.add(path);
    for (const folder of folders) this.#folders.add(folder);
    this.paths.push(path);
    this.bytes += compressed.size;
    return true;
  }

  finish(): Blob {
    // A design may bring its own.
    if (!this.#files.has(NO_JEKYLL) && !this.#folders.has(NO_JEKYLL)) this.zip.add(NO_JEKYLL, '');
    return this.zip.finish();
  }

  /** A path for `name` inside `folder` that no other has on any file system. */
  reserve(folder: string, name: string, extension = ''): string {
    const stem = folder + safePath(shortened(name.replaceAll('/', '-')));
    let path = stem + extension;
    for (let n = 2; this.#reserved.has(keyOf(path)); n++) path = `${stem}~${n}${extension}`;
    this.#reserved.add(keyOf(path));
    return path;
  }
}
