import { defaultTreeAdapter, parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';
import type { Direction } from '../../messages/direction.ts';
import { hasRightToLeft } from '../../render/prose/direction.ts';
import { ChapterLinks, cleanId, type AddressOf } from './chapter-links.ts';
import { hangingLine, withHangingLines } from './code-lines.ts';
import { elementDirection } from './directions.ts';
import { attribute, classes, isDropped, isFormula, plainTag } from './elements.ts';
import { formulaXml } from './formula.ts';
import { piecesOf } from './packed-html.ts';
import type { Chapter } from './publication.ts';
import { xmlAttribute, xmlText } from './xml.ts';

export interface Targets {
  link: AddressOf;
  /** Where a picture is to be found; null to show its description instead. */
  picture(dataUrl: string): string | null;
  /** Whether to keep the messages that `wordsHtml` attached, so that the page can translate them. */
  keepsMessages?: boolean;
}

/** What is known on the way down to a node. */
interface Position {
  chapter: number;
  depth: number;
  isInsideLink: boolean;
  /** Whether anything in or around the chapter runs right to left. */
  hasDirections: boolean;
  /** Shared by the whole chapter. */
  usedIds: Set<string>;
}

/** XML parsers commonly stop at 256 levels. Deeper than this, only the text is kept. */
const DEEPEST = 200;

/**
 * Rewrites chapters with only plain elements, well-formed as HTML and as XHTML. Nothing in the
 * result can run or load anything, so a stranger's book is safe inside the app.
 */
export class Cleaner {
  readonly #chapters: readonly Chapter[];
  readonly #targets: Targets;
  readonly #links: ChapterLinks;
  readonly #direction: Direction;

  constructor(chapters: readonly Chapter[], targets: Targets, direction: Direction = 'ltr') {
    this.#direction = direction;
    this.#chapters = chapters;
    this.#targets = targets;
    this.#links = new ChapterLinks(chapters, targets.link);
  }

  clean(chapter: number): string {
    const html = this.#chapters[chapter]?.html;
    let hasDirections = this.#direction === 'rtl';
    for (const piece of piecesOf(html)) hasDirections ||= hasRightToLeft(piece);
    const position = {
      chapter,
      depth: 0,
      isInsideLink: false,
      hasDirections,
      usedIds: new Set<string>(),
    };
    let cleaned = '';
    for (const piece of piecesOf(html)) cleaned += this.#content(parseFragment(piece), position);
    return cleaned;
  }

  #content(parent: Html.ParentNode, position: Position): string {
    if (position.depth === DEEPEST) return flatContent(parent, position);
    const pieces = parent.childNodes.map((node) => {
      if (defaultTreeAdapter.isTextNode(node)) return xmlText(node.value);
      if (!('tagName' in node)) return '';
      if (isFormula(node)) return formulaXml(node, DEEPEST - position.depth);
      return isDropped(node) ? '' : this.#element(node, position);
    });
    return pieces.join('');
  }

  #element(element: Html.Element, position: Position): string {
    const { tagName } = element;
    if (tagName === 'input') return standIn(element, checkMark(element), position);
    if (tagName === 'img') return this.#picture(element, position);

    const mayLink = tagName === 'a' && !position.isInsideLink;
    const href = mayLink ? this.#links.resolve(attribute(element, 'href'), position.chapter) : null;
    const tag = tagName === 'a' && !href ? 'span' : plainTag(element);
    const words = this.#targets.keepsMessages ? attribute(element, 'data-words') : '';
    const attributes =
      idAndClass(element, position) +
      xmlAttribute('href', href) +
      counts(element) +
      xmlAttribute('data-words', words);
    if (tag === 'br' || tag === 'hr') return `<${tag}${attributes}/>`;
    const content = this.#content(element, {
      chapter: position.chapter,
      usedIds: position.usedIds,
      hasDirections: position.hasDirections,
      depth: position.depth + 1,
      isInsideLink: position.isInsideLink || tag === 'a',
    });
    const direction = position.hasDirections ? elementDirection(element, content) : null;
    return `<${tag}${attributes}${xmlAttribute('dir', direction)}>${withHang(element, content)}</${tag}>`;
  }

  #picture(element: Html.Element, position: Position): string {
    const given = attribute(element, 'src');
    const alt = attribute(element, 'alt');
    const src = given.startsWith('data:image/') ? this.#targets.picture(given) : null;
    if (!src) return standIn(element, alt ? `[${alt}]` : '', position);
    const source = xmlAttribute('src', src) + xmlAttribute('alt', alt || ' ');
    return `<img${idAndClass(element, position)}${source}${count(element, 'width')}/>`;
  }
}

/**
 * Gives lines of code a hanging indent for when they wrap. `content` is the element's, already
 * cleaned.
 */
function withHang(element: Html.Element, content: string): string {
  if (element.tagName === 'pre') return withHangingLines(content);
  const parent = element.parentNode;
  const isRow = parent && 'tagName' in parent && classes(parent).includes('row');
  if (element.tagName !== 'code' || !isRow) return content;
  return hangingLine(content);
}

function idAndClass(element: Html.Element, position: Position): string {
  // Paper cannot fold, so these become plain blocks, which the style sheet knows by class.
  const role = /^(details|summary)$/.test(element.tagName) ? element.tagName : '';
  const names = `${role} ${attribute(element, 'class')}`.trim();
  return xmlAttribute('id', claimId(element, position)) + xmlAttribute('class', names);
}

/** Null when the element has no id, or an earlier one has the same. */
function claimId(element: Html.Element, { chapter, usedIds }: Position): string | null {
  const written = attribute(element, 'id');
  if (!written) return null;
  const id = cleanId(chapter, written);
  if (usedIds.has(id)) return null;
  usedIds.add(id);
  return id;
}

/** Text in an element's place. Its id stays, since a link may lead there. */
function standIn(element: Html.Element, text: string, position: Position): string {
  const id = claimId(element, position);
  return id ? `<span id="${id}">${xmlText(text)}</span>` : xmlText(text);
}

function checkMark(input: Html.Element): string {
  if (attribute(input, 'type') !== 'checkbox') return '';
  return input.attrs.some(({ name }) => name === 'checked') ? '☑' : '☐';
}

/** Where a list starts, an item's number, or how far a cell spans. */
function counts(element: Html.Element): string {
  const { tagName } = element;
  if (tagName === 'ol') return count(element, 'start');
  if (tagName === 'li' && element.parentNode?.nodeName === 'ol') return count(element, 'value');
  if (tagName === 'td' || tagName === 'th')
    return count(element, 'colspan') + count(element, 'rowspan');
  return '';
}

function count(element: Html.Element, name: string): string {
  const value = attribute(element, name);
  return /^[1-9]\d{0,2}$/.test(value) ? xmlAttribute(name, value) : '';
}

/** The text and the ids, without recursion, however deep they lie. */
function flatContent(parent: Html.ParentNode, position: Position): string {
  let written = '';
  const pending = parent.childNodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (defaultTreeAdapter.isTextNode(node)) written += xmlText(node.value);
    if (!('tagName' in node) || isDropped(node)) continue;
    written += standIn(node, '', position);
    for (const child of node.childNodes.toReversed()) pending.push(child);
  }
  return written;
}
