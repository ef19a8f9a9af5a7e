import { decodePath, encodePath } from '../../base/paths.ts';
import { isRemote, splitAddress, type Assets } from './assets.ts';
import { folderOfPath, joinPath } from './book-files.ts';
import type { BookChapter } from './book.ts';
import { anchorsOf, rewriteAddresses } from './markup.ts';
import { lineAt, type Report } from './report.ts';

export const INDEX_PAGE = 'index.html';
export const OWN_STYLESHEET = 'treering-book.css';

export function pageAddress({ name }: Pick<BookChapter, 'name'>): string {
  return `${encodePath(name)}.html`;
}

/** Points a page's addresses at what the zip holds, and notes those that lead nowhere. */
export class Linker {
  /** By the name of the page, and by the path of its Markdown. */
  readonly #pages = new Map<string, { address: string; anchors: Set<string> }>();
  readonly #assets: Assets;
  readonly #report: Report;

  constructor(chapters: readonly BookChapter[], assets: Assets, report: Report) {
    this.#assets = assets;
    this.#report = report;
    for (const chapter of chapters) {
      const page = { address: pageAddress(chapter), anchors: anchorsOf(chapter.html) };
      this.#pages.set(`${chapter.name}.html`, page).set(chapter.source, page);
    }
  }

  /** `text` is the source in `file` that `html` was made from. */
  link(html: string, file: string, text: string): Promise<string> {
    return rewriteAddresses(html, async (address) => {
      if (isRemote(address)) return address;
      const { path, hash } = splitAddress(address);
      const note = (message: string): void => {
        const line = lineAt(
          text,
          Math.max(text.indexOf(address), text.indexOf(decodePath(address))),
        );
        const { notes } = this.#report;
        if (!notes.some((each) => each.file === file && each.message === message))
          notes.push({ file, line, message });
      };
      // bookingit starts from the book's folder, and a Markdown editor from the chapter's.
      for (const target of path ? [joinPath(path), joinPath(folderOfPath(file), path)] : [file]) {
        if (target === '' || target === INDEX_PAGE) return INDEX_PAGE + hash;
        if (target === OWN_STYLESHEET) return target;
        const page = this.#pages.get(target ?? '');
        if (page && hash.length > 1 && !page.anchors.has(decodePath(hash.slice(1)).normalize()))
          note(`The link “${decodePath(address)}” leads to no heading.`);
        if (!path) return address;
        const found = page?.address ?? (await this.#assets.add(target));
        if (found) return found + hash;
      }
      note(`There is no file “${path}” in the book.`);
      return address;
    });
  }
}
