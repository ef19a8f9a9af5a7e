import { utf8, type Bytes } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { encodePath, extension, folderOf } from '../../base/paths.ts';
import { safePath } from '../zip/add-files.ts';
import { isRemote, splitAddress } from './addresses.ts';
import { joinPath, readText } from './book-files.ts';
import type { BuildContext } from './build-context.ts';
import { lineAt } from './report.ts';

/** After `url(` or `@import`, in either kind of quotes; or bare, inside `url()`. */
const CSS_ADDRESS =
  /(?<=url\(\s{0,9}|@import\s{1,9})(?:"([^"\n]{1,500})"|'([^'\n]{1,500})')|(?<=url\(\s{0,9})([^\s"'()]{1,500})(?=\s{0,9}\))/gi;

export function addressesInCss(css: string): string[] {
  return [...css.matchAll(CSS_ADDRESS)].map(addressOf);
}

function addressOf(match: RegExpExecArray): string {
  return match[1] ?? match[2] ?? match[3] ?? '';
}

/** The files that go into the zip beside the pages. Nothing goes in unless the book refers to it. */
export class Assets {
  readonly contents = new Map<string, Bytes>();
  readonly #context: BuildContext;
  #size = 0;

  constructor(context: BuildContext) {
    this.#context = context;
  }

  /** Copies a file, and returns its address from a page; null when the book has no such file. */
  async add(path: string | null): Promise<string | null> {
    if (!path) return null;
    const file = this.#context.files.get(path);
    if (!file) return null;
    const name = safePath(path);
    if (!this.contents.has(name)) {
      // Listed first, because stylesheets can import each other.
      this.contents.set(name, new Uint8Array());
      const bytes = extension(path) === 'css' ? await this.#stylesheet(path) : await file.read();
      this.#size += bytes.length;
      checkLimit('export', this.#size);
      this.contents.set(name, bytes as Bytes);
    }
    return encodePath(name);
  }

  /** As UTF-8, with the fonts, pictures and other stylesheets that it names. */
  async #stylesheet(file: string): Promise<Bytes> {
    const { files, report, job } = this.#context;
    const text = ((await readText(files, file)) ?? '').replace(/^@charset "[^"]*";/, '');
    const toRoot = '../'.repeat(file.split('/').length - 1);
    let result = '';
    let at = 0;
    for (const match of text.matchAll(CSS_ADDRESS)) {
      await job.step();
      const address = addressOf(match);
      const { path, hash } = splitAddress(address);
      if (!path || isRemote(address)) continue;
      const folder = path.startsWith('/') ? '' : folderOf(file);
      const copied = await this.add(joinPath(folder, path));
      if (copied) {
        result += `${text.slice(at, match.index)}"${toRoot}${copied}${hash}"`;
        at = match.index + match[0].length;
      } else {
        const message = `There is no file “${path}” in the book.`;
        report.notes.push({ file, line: lineAt(text, match.index), message });
      }
    }
    return utf8(result + text.slice(at));
  }
}
