import { decodePath, folderOf } from '../../base/paths.ts';
import {
  INDEX_PAGE,
  isRemote,
  OWN_STYLESHEET,
  pageAddress,
  SITE_ICON,
  splitAddress,
} from './addresses.ts';
import type { Assets } from './assets.ts';
import { joinPath } from './book-files.ts';
import type { BookChapter } from './book.ts';
import { anchorsOf, rewriteAddresses } from './markup.ts';
import { lineAt, type Report } from './report.ts';

interface Page {
  address: string;
  anchors: Set<string>;
}

/** Points a page's addresses at what the zip holds, and notes those that lead nowhere. */
export class Linker {
  /** By the name of the page, and by the path of its Markdown. */
  readonly #pages = new Map<string, Page>();
  readonly #assets: Assets;
  readonly #report: Report;

  constructor(chapters: readonly BookChapter[], assets: Assets, report: Report) {
    this.#assets = assets;
    this.#report = report;
    for (const chapter of chapters) {
      const page = { address: pageAddress(chapter), anchors: anchorsOf(chapter.html) };
      this.#pages.set(`${chapter.name}.html`, page);
      this.#pages.set(chapter.source, page);
    }
  }

  /** `text` is the source in `file` that `html` was made from. */
  link(html: string, file: string, text: string): Promise<string> {
    return rewriteAddresses(html, async (address, tag) => {
      const { target, fault } = await this.#follow(address, file);
      const isSiteIcon = tag === 'link' && address === SITE_ICON;
      if (fault && !isSiteIcon) this.#note(fault, file, lineOfAddress(text, address));
      return target;
    });
  }

  async #follow(address: string, file: string): Promise<{ target: string; fault?: string }> {
    if (isRemote(address)) return { target: address };
    const { path, hash } = splitAddress(address);
    if (!path) return { target: address, fault: anchorFault(this.#pages.get(file), address) };

    // bookingit starts from the book's folder, and a Markdown editor from the chapter's.
    for (const candidate of [joinPath(path), joinPath(folderOf(file), path)]) {
      if (candidate === null) continue;
      if (candidate === '' || candidate === INDEX_PAGE) return { target: INDEX_PAGE + hash };
      if (candidate === OWN_STYLESHEET) return { target: OWN_STYLESHEET };
      const page = this.#pages.get(candidate);
      if (page) return { target: page.address + hash, fault: anchorFault(page, address) };
      const copied = await this.#assets.add(candidate);
      if (copied) return { target: copied + hash };
    }
    return { target: address, fault: `There is no file “${path}” in the book.` };
  }

  /** Once for each file. */
  #note(message: string, file: string, line: number): void {
    const { notes } = this.#report;
    const isKnown = notes.some((note) => note.file === file && note.message === message);
    if (!isKnown) notes.push({ file, line, message });
  }
}

function anchorFault(page: Page | undefined, address: string): string | undefined {
  const anchor = decodePath(splitAddress(address).hash.slice(1)).normalize();
  if (!page || !anchor || page.anchors.has(anchor)) return undefined;
  return `The link “${decodePath(address)}” leads to no heading.`;
}

/** Markdown encodes an address, so the source may hold either form. */
function lineOfAddress(text: string, address: string): number {
  return lineAt(text, Math.max(text.indexOf(address), text.indexOf(decodePath(address))));
}
