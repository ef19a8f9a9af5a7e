import { parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { decodePath } from '../../base/paths.ts';
import { escapeHtml } from '../../render/html.ts';
import type { Chapter } from './publication.ts';

export interface Targets {
  /** The address of a chapter, or of one of its ids. */
  link(chapter: number, id: string): string;
  /** Where a picture is to be found; null to show its description instead. */
  picture(dataUrl: string): string | null;
}

const INLINE =
  'a abbr b bdi br cite code del dfn em i img ins kbd mark q s samp small span strong sub sup u var';
const BLOCK =
  'article aside blockquote caption dd div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section table tbody td tfoot th thead tr ul';
const KEPT = new Set(`${INLINE} ${BLOCK}`.split(' '));
const DROPPED =
  /^(script|style|template|iframe|object|embed|svg|math|head|title|link|meta|select|textarea|colgroup|audio|video)$/;
const AS_BLOCK = /^(center|details|summary|main|nav|form|fieldset|address)$/;

/** XML has no way to write most control characters. */
export function xmlText(text: string): string {
  return escapeHtml(
    text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd'),
  );
}

/** The id that an element keeps: safe in XML, and unique among all chapters. */
export function cleanId(chapter: number, id: string): string {
  return `c${chapter + 1}-${id.replace(/[^\w.-]/g, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
}

/**
 * Rewrites chapters with only plain, well-formed elements, valid as HTML and as XHTML. Nothing in
 * the result can run or load anything, so a stranger's book is safe inside the app.
 */
export class Cleaner {
  readonly #chapters: readonly Chapter[];
  readonly #targets: Targets;
  readonly #ids: Set<string>[];

  constructor(chapters: readonly Chapter[], targets: Targets) {
    this.#chapters = chapters;
    this.#targets = targets;
    this.#ids = chapters.map(
      ({ html }) =>
        new Set([...html.matchAll(/<[a-z][^<>]*\sid="([^"]+)"/g)].map(([, id = '']) => id)),
    );
  }

  clean(index: number): string {
    const seen = new Set<string>();
    const write = (node: Html.ChildNode, insideLink: boolean): string => {
      if (!('tagName' in node))
        return node.nodeName === '#text' ? xmlText((node as Html.TextNode).value) : '';
      const get = (name: string): string | undefined =>
        node.attrs.find((attribute) => attribute.name === name)?.value;
      if (DROPPED.test(node.tagName)) return '';
      if (node.tagName === 'input')
        return get('type') !== 'checkbox' ? '' : get('checked') === undefined ? '☐' : '☑';
      const href =
        node.tagName === 'a' && !insideLink ? this.#resolve(get('href') ?? '', index) : null;
      const src =
        node.tagName === 'img' && get('src')?.startsWith('data:image/')
          ? this.#targets.picture(get('src') ?? '')
          : null;
      if (node.tagName === 'img' && !src) return get('alt') ? `[${xmlText(get('alt') ?? '')}]` : '';

      const id = get('id');
      const number = (name: string): string | undefined =>
        /^[1-9]\d{0,2}$/.test(get(name) ?? '') ? get(name) : undefined;
      const attributes = {
        id: id && !seen.has(id) && seen.add(id) && cleanId(index, id),
        class: get('class'),
        href,
        src,
        alt: src && (get('alt') || ' '),
        ...(node.tagName === 'ol' && { start: number('start') }),
        ...(/^t[dh]$/.test(node.tagName) && {
          colspan: number('colspan'),
          rowspan: number('rowspan'),
        }),
      };
      const tag =
        node.tagName === 'a' && !href
          ? 'span'
          : KEPT.has(node.tagName)
            ? node.tagName
            : AS_BLOCK.test(node.tagName)
              ? 'div'
              : 'span';
      const start =
        tag +
        Object.entries(attributes)
          .map(([name, value]) => (value ? ` ${name}="${xmlText(value)}"` : ''))
          .join('');
      if (/^(br|hr|img)$/.test(tag)) return `<${start}/>`;
      return `<${start}>${node.childNodes.map((child) => write(child, insideLink || tag === 'a')).join('')}</${tag}>`;
    };
    return parseFragment(this.#chapters[index]?.html ?? '')
      .childNodes.map((node) => write(node, false))
      .join('');
  }

  /** Null for a link that would lead nowhere. */
  #resolve(href: string, from: number): string | null {
    if (/^(https?:\/\/|mailto:)/i.test(href)) {
      return URL.canParse(href)
        ? new URL(href).href.replace(/[|^`{}[\]\\]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent)
        : null;
    }
    const [file = '', id = ''] = href.split('#').map(decodePath);
    const named = this.#chapters.findIndex(
      ({ name }) => `${name}.html` === file.replace(/^\.\//, ''),
    );
    const chapter = file
      ? named
      : this.#ids[from]?.has(id)
        ? from
        : this.#ids.findIndex((ids) => ids.has(id));
    return chapter === -1
      ? null
      : this.#targets.link(chapter, this.#ids[chapter]?.has(id) ? cleanId(chapter, id) : '');
  }
}
