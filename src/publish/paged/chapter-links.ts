import { parseFragment } from 'parse5';
import { decodePath } from '../../base/paths.ts';
import { attribute, isDropped } from './elements.ts';
import { piecesOf } from './packed-html.ts';
import type { Chapter } from './publication.ts';

/** The address of a chapter, or of one of its cleaned ids. */
export type AddressOf = (chapter: number, id: string) => string;

/** A browser leaves these in a URL, but EPUB's rules do not allow them. */
const NOT_IN_URL = /[|^`{}[\]\\]|%(?![\da-f]{2})|(?<=#.*)#/gi;

/** The id that an element keeps: safe in XML, and apart from those of other chapters. */
export function cleanId(chapter: number, id: string): string {
  const safe = id.replace(/[^\w.-]/g, (character) => `_${character.charCodeAt(0).toString(16)}`);
  return `c${chapter + 1}-${safe}`;
}

/** Finds where a link in one chapter leads: to the web, to a chapter, or to a place in one. */
export class ChapterLinks {
  readonly #chapters: readonly Chapter[];
  readonly #addressOf: AddressOf;
  /** Filled on demand, since most chapters are never linked to. */
  readonly #ids = new Map<number, Set<string>>();

  constructor(chapters: readonly Chapter[], addressOf: AddressOf) {
    this.#chapters = chapters;
    this.#addressOf = addressOf;
  }

  /** Null for a link that would lead nowhere. */
  resolve(href: string, from: number): string | null {
    if (/^(https?:\/\/|mailto:)/i.test(href)) return webAddress(href);
    const [file = '', id = ''] = href.split('#').map(decodePath);
    const chapter = file ? this.#chapterNamed(file) : this.#chapterHolding(id, from);
    if (chapter === -1) return null;
    return this.#addressOf(chapter, this.#holds(chapter, id) ? cleanId(chapter, id) : '');
  }

  #chapterNamed(file: string): number {
    const page = file.replace(/^\.\//, '');
    return this.#chapters.findIndex(({ name }) => `${name}.html` === page);
  }

  #chapterHolding(id: string, preferred: number): number {
    if (this.#holds(preferred, id)) return preferred;
    return this.#chapters.findIndex((_, chapter) => this.#holds(chapter, id));
  }

  #holds(chapter: number, id: string): boolean {
    if (!id) return false;
    const ids = this.#ids.get(chapter) ?? keptIds(this.#chapters[chapter]?.html);
    this.#ids.set(chapter, ids);
    return ids.has(id);
  }
}

function webAddress(href: string): string | null {
  return URL.canParse(href) ? new URL(href).href.replace(NOT_IN_URL, encodeURIComponent) : null;
}

/** The ids that are still there after cleaning. */
function keptIds(html?: Chapter['html']): Set<string> {
  const ids = new Set<string>();
  for (const piece of piecesOf(html)) {
    const nodes = [...parseFragment(piece).childNodes];
    for (const node of nodes) {
      if (!('tagName' in node) || isDropped(node)) continue;
      ids.add(attribute(node, 'id'));
      for (const child of node.childNodes) nodes.push(child);
    }
  }
  return ids;
}
