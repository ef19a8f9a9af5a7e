import CRC32 from 'crc-32';
import type { Env, Token } from 'markdown-it';
import { message } from '../messages/messages.ts';
import { typesetDashes, undoFalseEmoji, undoFalseEmphasis } from './prose/as-typed.ts';
import { renderCode } from './prose/code.ts';
import { showUnusedDefinitions } from './prose/definitions.ts';
import { dialectOf, messageDialect } from './prose/dialects.ts';
import {
  asLeftToRight,
  withDirection,
  directionOf,
  hasRightToLeft,
  markDirections,
  wordsOf,
} from './prose/direction.ts';
import { renderFootnotes } from './prose/footnotes.ts';
import { markHints } from './prose/hints.ts';
import { joinUnspacedLines } from './prose/line-breaks.ts';
import { renderLinks } from './prose/links.ts';
import type { MarkdownPlace } from './prose/place.ts';
import { allTokens, newToken } from './prose/rules.ts';
import { labelHtml } from './words-html.ts';

export type { MarkdownPlace };

const FRONT_MATTER = /^--- *\n([\w-]+:.*\n(?:[\w \t#-].*\n){0,100}?)--- *(?=\n|$)/;
const MAY_HAVE_MARKUP = /`|\*.*\*|(?<![a-z\d])_.*_|\]\(|~~|:\S+:/;

/** A title is read as one line of text, so "1. Setup" and "# Intro" stay as they are. */
export async function renderMessage(
  { title, body }: { title: string; body: string },
  place: MarkdownPlace,
): Promise<{ title: string; body: string }> {
  const { file, whole } = place;
  const markdown = dialectOf(file);
  const env: Env = { references: { ...whole?.references }, whole };
  const parsed = markdown.parse(file === undefined ? body : fileBody(body), env);
  const heading = messageDialect.parseInline(title, { references: env.references });
  const blocks = showUnusedDefinitions(markdown, { title: heading, body: parsed }, whole);
  adjustBlocks(blocks);
  keepAsTyped(heading[0]?.children ?? [], true);

  const tokens = allTokens(blocks);
  if (file === undefined) typesetDashes(tokens, `${title} ${body}`);
  const tags = tokens.filter(({ type }) => type === 'author_tag');
  const safeHtml = tags.length > 0 ? await import('./prose/safe-html.ts') : null;
  for (const tag of tags) safeHtml?.sanitiseTag(tag);
  markHints(tokens);
  renumberHeadings(tokens, place.headingLevel);
  if (env.footnotes) renderFootnotes(tokens, scopeOf(body, place), whole);
  if (hasRightToLeft(body)) markDirections(tokens);
  await renderCode(tokens, place);
  await renderLinks(tokens, place);
  const html = markdown.renderer.render(blocks, markdown.options, env);
  return { title: await titleHtml(heading, place), body: safeHtml?.balanced(html) ?? html };
}

/** A title without its Markdown, for the contents. */
export function plainTitle(title: string): string {
  if (!MAY_HAVE_MARKUP.test(title) && !hasRightToLeft(title)) return title;
  const tokens = messageDialect.parseInline(title, {})[0]?.children ?? [];
  keepAsTyped(tokens, true);
  const words = wordsOf(tokens);
  const direction = hasRightToLeft(words) ? directionOf(words) : null;
  const texts = tokens.map(({ type, markup, nesting, content }) => {
    if (markup === 'autolink') return nesting > 0 ? '<' : '>';
    return direction && type === 'code_inline' ? asLeftToRight(content) : content;
  });
  return direction ? withDirection(texts.join(''), direction) : texts.join('');
}

async function titleHtml(heading: Token[], place: MarkdownPlace): Promise<string> {
  const tokens = allTokens(heading);
  const words = wordsOf(tokens);
  const direction = hasRightToLeft(words) && directionOf(words);
  if (direction) markDirections(tokens);
  await renderCode(tokens, place);
  await renderLinks(tokens, place);
  const html = messageDialect.renderer.render(heading, messageDialect.options, {});
  return direction ? `<span dir="${direction}">${html}</span>` : html;
}

/** Front matter is shown as code. As Markdown it would be a rule and a heading. */
function fileBody(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(FRONT_MATTER, '~~~~yaml\n$1~~~~');
}

function scopeOf(body: string, { key = '', file = '' }: MarkdownPlace): string {
  return (CRC32.str(`${key}\n${file}\n${body}`) >>> 0).toString(36);
}

function adjustBlocks(blocks: Token[]): void {
  for (const [index, token] of blocks.entries()) {
    if (token.type === 'th_open' || token.type === 'td_open') alignByClass(token);
    if (!token.children) continue;
    if (blocks[index - 2]?.type === 'list_item_open') markTask(token.children);
    keepAsTyped(token.children, false);
    joinUnspacedLines(token.children);
  }
}

function keepAsTyped(tokens: Token[], isTitle: boolean): void {
  undoFalseEmphasis(tokens, isTitle);
  undoFalseEmoji(tokens);
}

/** Headings sit below the step's own and skip no level, whichever levels the author used. */
function renumberHeadings(tokens: Token[], under: number): void {
  const open: string[] = [];
  for (const token of tokens) {
    if (token.type === 'heading_open') {
      while ((open.at(-1) ?? '') >= token.tag) open.pop();
      open.push(token.tag);
    }
    if (token.type.startsWith('heading_')) token.tag = `h${Math.min(under + open.length, 6)}`;
  }
}

/** The Content Security Policy forbids style attributes. */
function alignByClass(cell: Token): void {
  const style = String(cell.attrGet('style') ?? '');
  cell.attrs = style ? [['class', style.replace('text-align:', 'align-')]] : null;
}

function markTask(tokens: Token[]): void {
  const [first] = tokens;
  const [box, tick] = /^\[([ xX])\] /.exec(first?.type === 'text' ? first.content : '') ?? [];
  if (!first || !box) return;
  const state =
    tick === ' '
      ? labelHtml('aria-label', message('To do'))
      : `${labelHtml('aria-label', message('Done'))} checked`;
  first.content = first.content.slice(box.length);
  tokens.unshift(
    newToken('html_inline', { content: `<input type="checkbox" disabled ${state}> ` }),
  );
}
