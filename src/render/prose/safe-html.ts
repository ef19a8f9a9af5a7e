// Loaded only for a Markdown file that has HTML in it.
import type { Properties } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize, type Schema } from 'hast-util-sanitize';
import type { Token } from 'markdown-it';
import { parseFragment, serialize } from 'parse5';
import { TAGS } from './html-tags.ts';
import { newToken, replaceWithText } from './rules.ts';

const COUNT = /^\d{1,4}$/;
const SPANS: [string, RegExp][] = [
  ['colSpan', COUNT],
  ['rowSpan', COUNT],
];
/** No style, class, id or data: those are the page's own. */
const SCHEMA: Schema = {
  tagNames: TAGS,
  ancestors: {},
  // Addresses go the way of those in Markdown's own links and pictures.
  protocols: {},
  attributes: {
    '*': ['title', ['align', /^(left|center|right)$/i], ['dir', 'ltr', 'rtl']],
    a: ['href'],
    img: ['src', 'alt', ['width', /^\d{1,4}(%|px)?$/], ['height', /^\d{1,4}(px)?$/]],
    details: ['open'],
    ol: [['start', COUNT]],
    li: [['value', COUNT]],
    td: SPANS,
    th: SPANS,
  },
};
const MODERN_TAGS: Record<string, string> = {
  big: 'span',
  center: 'div',
  font: 'span',
  picture: 'span',
  strike: 's',
  tt: 'code',
};

/** Turns an author's tag into a token like Markdown's own, so that none of its text is written out. */
export function sanitiseTag(token: Token): void {
  const { tag, nesting } = token;
  if (tag === 'source') return replaceWithText(token, '');
  const { align, ...properties } = nesting < 0 ? {} : safeProperties(token.content);
  token.content = '';
  token.tag = MODERN_TAGS[tag] ?? tag;
  for (const [name, value] of Object.entries(properties)) {
    token.attrSet(name.toLowerCase(), value === true ? '' : String(value));
  }
  if (align) token.attrSet('class', `align-${String(align).toLowerCase()}`);
  if (tag === 'center' && nesting > 0) token.attrSet('class', 'align-center');

  const side = nesting < 0 ? 'close' : 'open';
  if (tag === 'a') token.type = `link_${side}`;
  if (/^h\d$/.test(tag)) token.type = `heading_${side}`;
  if (tag === 'img') {
    token.type = 'image';
    token.children = [newToken('text', { content: String(properties.alt ?? '') })];
  }
}

function safeProperties(tag: string): Properties {
  const element = sanitize(fromParse5(parseFragment(tag)), SCHEMA);
  const first = element.type === 'root' ? element.children[0] : element;
  return first?.type === 'element' ? first.properties : {};
}

/** Closes what was left open and drops stray end tags, so that a text cannot reach outside its box. */
export function balanced(html: string): string {
  return serialize(parseFragment(html));
}
