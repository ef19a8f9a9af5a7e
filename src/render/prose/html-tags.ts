// Which of a Markdown file's tags are markup. Any other, such as `Vec<String>`, is text.
import MarkdownIt, { type MarkdownIt as Parser, type Token } from 'markdown-it';
import { lineAt, replaceWithText, wrapRule } from './rules.ts';

export const BLOCK_TAGS = `blockquote caption center dd details div dl dt figcaption figure h1 h2 h3
  h4 h5 h6 hr li ol p pre summary table tbody td tfoot th thead tr ul`.split(/\s+/);
export const TAGS = BLOCK_TAGS.concat(
  `a abbr b bdi big br cite code del dfn em font i img ins kbd mark picture q rp rt ruby s samp small
  source span strike strong sub sup tt u var wbr`.split(/\s+/),
);
const DEEPEST = 100;

/** Inside a block of HTML there is no Markdown. */
const htmlOnly = new MarkdownIt('zero', { html: true }).enable(['html_inline', 'entity']);

export function htmlTags(markdown: Parser): void {
  wrapRule(markdown.block.ruler, 'html_block', (rule, state, start, end, silent) => {
    const line = lineAt(state, start);
    const isMarkup = line.startsWith('<!--') || TAGS.includes(tagName(line));
    return isMarkup && rule(state, start, end, silent);
  });
  markdown.core.ruler.after('inline', 'html_tags', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== 'html_block') continue;
      const children = htmlOnly.parseInline(token.content, {})[0]?.children ?? [];
      Object.assign(token, { type: 'inline', info: 'html', children });
    }
    sortTags(tokens);
  });
}

function tagName(html: string): string {
  return /^<\/?([a-z][a-z\d]*)(?=[\s/>]|$)/i.exec(html)?.[1]?.toLowerCase() ?? '';
}

/** Makes each tag an `author_tag`, or text. In a sentence, "the <b> tag" is text: it is never closed. */
function sortTags(blocks: Token[]): void {
  const open: Token[] = [];
  for (const block of blocks) {
    for (const token of block.children ?? []) {
      if (token.type !== 'html_inline') continue;
      const { content } = token;
      const name = tagName(content);
      replaceWithText(token, content.startsWith('<!--') ? '' : content);
      if (!TAGS.includes(name)) continue;
      token.tag = name;
      const isLayout = block.info === 'html' && BLOCK_TAGS.includes(name);
      if (/^(br|hr|wbr|img|source)$/.test(name)) {
        if (/^(br|hr|wbr)$/.test(name) || content.includes('=')) markTag(token, 0);
      } else if (content.startsWith('</')) {
        const at = open.findLastIndex(({ tag }) => tag === name);
        const [opening] = at === -1 ? [] : open.splice(at);
        if (opening) markTag(opening, 1);
        if (opening || isLayout) markTag(token, -1);
      } else if (name === 'a' && /^<a\s+(name|id)=[^\s>]+\s*\/>$/i.test(content)) {
        token.content = '';
      } else if (open.length < DEEPEST) {
        // HTML lets these be ended by the next of their kind.
        if (/^(p|li|d[dt]|t[dhr])$/.test(name) && open.at(-1)?.tag === name) open.pop();
        open.push(token);
        if (isLayout) markTag(token, 1);
      }
    }
  }
}

function markTag(token: Token, nesting: Token['nesting']): void {
  Object.assign(token, { type: 'author_tag', nesting });
}
