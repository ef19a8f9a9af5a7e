import MarkdownIt, { type Env, type Token } from 'markdown-it';
import { linkedPath } from '../base/paths.ts';
import { highlightLines } from './highlight.ts';
import { escapeHtml, NEW_TAB } from './html.ts';
import { imageUrl } from './images.ts';
import { languageNamed } from './languages.ts';

export interface MarkdownPlace {
  /** The level of the heading that the text stands under. */
  headingLevel: number;
  /** A file of the step's own tree. */
  readFile(path: string): Promise<Uint8Array | null>;
  /** The file that the text is from, which its relative links start at. */
  file?: string;
  /** Where files have pages of their own, the address of one; null when it has none. */
  linkTo?(path: string, fragment: string): string | null;
  /** HTML to stand in for a code block that begins on `line`; null to show the code. */
  embed?(code: string, line: number): Promise<string | null>;
}

const MOST_IMAGE_CHARACTERS = 20_000_000;

// With `html` off, `Vec<String>` and `<div>` are text, and no message can carry markup.
const markdown = new MarkdownIt({ html: false, linkify: true });
// Otherwise `main.rs` and `README.md` would be taken for web sites.
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });

markdown.linkify.add('www.', {
  validate: (text, at) =>
    /^[\w-]+(\.[\w-]+)+(\/[^\s<]*[^\s<.,:;!?)])?/.exec(text.slice(at))?.[0].length ?? 0,
  normalize: (match) => {
    match.url = `https://${match.url}`;
  },
});

/** A title is read as one line of text, so "1. Setup" and "# Intro" stay as they are. */
export async function renderMessage(
  { title, body }: { title: string; body: string },
  place: MarkdownPlace,
): Promise<{ title: string; body: string }> {
  const env: Env = {};
  const blocks = markdown.parse(body, env);
  const heading = markdown.parseInline(title, env);
  renumberHeadings(blocks, place.headingLevel);
  const budget = { characters: MOST_IMAGE_CHARACTERS };
  for (const tokens of [heading, blocks]) {
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'fence' || token.type === 'code_block') await renderCode(token, place);
      if (token.type === 'th_open' || token.type === 'td_open') alignByClass(token);
      if (tokens[index - 2]?.type === 'list_item_open') markTask(token);
      keepAsTyped(token.children ?? [], tokens === heading);
      await adjustInline(token.children ?? [], place, budget);
    }
  }
  const render = (tokens: Token[]): string =>
    markdown.renderer.render(tokens, markdown.options, env);
  return { title: render(heading), body: render(blocks) };
}

/** A title without its Markdown, for the contents. */
export function plainTitle(title: string): string {
  if (!/[`*_[~\\&]/.test(title)) return title;
  const tokens = markdown.parseInline(title, {})[0]?.children ?? [];
  keepAsTyped(tokens, true);
  const bracket = ({ nesting }: Token): string => (nesting > 0 ? '<' : '>');
  return tokens
    .map((token) => (token.markup === 'autolink' ? bracket(token) : token.content))
    .join('');
}

/** Programmers mean no emphasis by `2*3*4` or `__init__.py`, nor by any `__name__` in a title. */
function keepAsTyped(tokens: Token[], isTitle: boolean): void {
  const open: number[] = [];
  tokens.forEach((token, index) => {
    if (/^(em|strong)_open$/.test(token.type)) open.push(index);
    if (!/^(em|strong)_close$/.test(token.type)) return;
    const start = open.pop() ?? 0;
    const before = tokens[start - 1]?.content ?? '';
    const after = tokens[index + 1]?.content ?? '';
    const isName = token.markup === '__' && (isTitle || /^(\.\w|\()/.test(after));
    const isProduct = token.markup.startsWith('*') && /\w$/.test(before) && /^\w/.test(after);
    if (!isName && !isProduct) return;
    for (const each of [tokens[start], token]) {
      Object.assign(each ?? {}, { type: 'text', content: token.markup, nesting: 0 });
    }
  });
}

function replaceWithHtml(token: Token, html: string): void {
  Object.assign(token, { type: 'html_inline', content: html, children: null });
}

/** Headings sit below the step's own and skip no level, whichever levels the author used. */
function renumberHeadings(blocks: Token[], under: number): void {
  const open: string[] = [];
  for (const token of blocks) {
    if (token.type === 'heading_open') {
      while ((open.at(-1) ?? '') >= token.tag) open.pop();
      open.push(token.tag);
    }
    if (token.type.startsWith('heading_')) token.tag = `h${Math.min(under + open.length, 6)}`;
  }
}

async function renderCode(token: Token, place: MarkdownPlace): Promise<void> {
  const line = (token.map?.[0] ?? 0) + (token.type === 'fence' ? 2 : 1);
  const embedded = await place.embed?.(token.content.trimStart(), line);
  if (embedded) return replaceWithHtml(token, embedded);
  const language = languageNamed(token.info.trim().split(/[\s,{]/)[0] ?? '');
  const lines = await highlightLines(token.content.replace(/\n$/, '').split('\n'), language);
  replaceWithHtml(token, `<pre><code>${lines.join('\n')}</code></pre>\n`);
}

/** The Content Security Policy forbids style attributes. */
function alignByClass(cell: Token): void {
  const style = String(cell.attrGet('style') ?? '');
  cell.attrs = style ? [['class', style.replace('text-align:', 'align-')]] : null;
}

function markTask({ children }: Token): void {
  const first = children?.[0];
  const [box, tick] = /^\[([ xX])\] /.exec(first?.type === 'text' ? first.content : '') ?? [];
  if (!first || !box) return;
  const state = tick === ' ' ? 'aria-label="To do"' : 'aria-label="Done" checked';
  const label = escapeHtml(first.content.slice(box.length));
  replaceWithHtml(first, `<input type="checkbox" disabled ${state}> ${label}`);
}

async function adjustInline(
  tokens: Token[],
  place: MarkdownPlace,
  budget: { characters: number },
): Promise<void> {
  let linkEnd: string | null = null;
  for (const token of tokens) {
    if (token.type === 'link_open') {
      const tags = linkTags(String(token.attrGet('href') ?? ''), place);
      // `Vec<std::string>` looks like a link to Markdown.
      const [start, end] = token.markup === 'autolink' && !tags[0] ? ['&lt;', '&gt;'] : tags;
      replaceWithHtml(token, start);
      linkEnd = end;
    } else if (token.type === 'link_close') {
      replaceWithHtml(token, linkEnd ?? '');
      linkEnd = null;
    } else if (token.type === 'image') {
      const html = await imageHtml(token, place, budget.characters > 0, linkEnd !== null);
      budget.characters -= html.length;
      replaceWithHtml(token, html);
    }
  }
}

function linkTags(href: string, { file, linkTo }: MarkdownPlace): [start: string, end: string] {
  const linked = href.startsWith('#') ? file : linkedPath(href, file);
  if (linkTo && typeof linked === 'string') {
    const address = linkTo(linked, /#.*/.exec(href)?.[0] ?? '');
    return address ? [`<a href="${escapeHtml(address)}">`, '</a>'] : ['', ''];
  }
  if (/^#\d+(\.\d+)*$/.test(href)) return [`<a href="${href}">`, '</a>'];
  if (/^(https?:|mailto:)/i.test(href))
    return [`<a href="${escapeHtml(href)}" ${NEW_TAB}>`, '</a>'];
  const path = linkedPath(href);
  if (!path) return ['', ''];
  return [
    `<button class="file-link" data-action="source" data-path="${escapeHtml(path)}">`,
    '</button>',
  ];
}

/** A picture from the web becomes a link, so that reading tells no other host about the reader. */
async function imageHtml(
  image: Token,
  place: MarkdownPlace,
  hasRoom: boolean,
  insideLink: boolean,
): Promise<string> {
  const source = String(image.attrGet('src') ?? '');
  const alt = escapeHtml((image.children ?? []).map(({ content }) => content).join(''));
  const path = linkedPath(source, place.file);
  const bytes = path && hasRoom ? await place.readFile(path) : null;
  const url = source.startsWith('data:image/') ? source : path && bytes && imageUrl(path, bytes);
  if (url) return `<img src="${escapeHtml(url)}" alt="${alt || (insideLink ? 'Picture' : '')}">`;
  const label = `Picture: ${alt || escapeHtml(path ?? source)}`;
  if (path !== null) {
    const reason = bytes || !hasRoom ? 'cannot be shown here' : 'not among this step’s files';
    return `<span class="missing-image">${label} (${reason})</span>`;
  }
  const [start, end] = insideLink ? ['', ''] : linkTags(source, place);
  return start + label + end;
}
