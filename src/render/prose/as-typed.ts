// Much that programmers type only looks like Markdown. These rules keep it as it was typed.
import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it';
import { lineAt, replaceWithText, wrapRule } from './rules.ts';

/** The web, an e-mail address or a step. */
export const SURE_LINK = /^(https?:|mailto:|#\d+(\.\d+)*$)/i;
const LONGEST_WORD = 200;

/** Nobody previews a commit's message, so nothing in one counts as deliberately hidden. */
export function messageAsTyped(markdown: MarkdownIt): void {
  markdown.disable('entity');
  keepBackslashes(markdown, () => true);
  wrapRule(markdown.inline.ruler, 'link', readSureLink);
  wrapRule(markdown.inline.ruler, 'image', readSureLink);
  wrapRule(markdown.block.ruler, 'table', readWholeTable);
  markdown.core.ruler.after('block', 'typed_blocks', ({ tokens }) => {
    keepNumbers(tokens);
    keepEscapedBars(tokens);
  });
}

/** A file's author escapes on purpose, but not in `C:\temp\_x` or `\d+\.\d+`. */
export function fileAsTyped(markdown: MarkdownIt): void {
  keepBackslashes(markdown, ({ src, pos }) => {
    const before = src
      .slice(Math.max(pos - LONGEST_WORD, 0), pos)
      .split(/\s/)
      .at(-1);
    const after = src.slice(pos, pos + LONGEST_WORD).split(/\s/)[0];
    return /\\[\p{L}\d]|\b[A-Z]:\\/u.test(`${before}${after}`.replaceAll('\\\\', ''));
  });
}

function keepBackslashes(markdown: MarkdownIt, isKept: (state: StateInline) => boolean): void {
  wrapRule(markdown.inline.ruler, 'escape', (rule, state, silent) => {
    if (silent || state.src[state.pos] !== '\\' || !isKept(state)) return rule(state, silent);
    if (state.src[state.pos + 1] === '\n') return false;
    if (!rule(state, silent)) return false;
    const token = state.tokens.at(-1);
    if (token) token.content = token.markup;
    return true;
  });
}

/** `handlers[0](event)` is no link, and nor is `[a](b:c)`, which would lead nowhere. */
function readSureLink(
  rule: (state: StateInline, silent: boolean) => boolean,
  state: StateInline,
  silent: boolean,
): boolean {
  const { src, pos, pending, tokens, tokens_meta: metas } = state;
  const counts = { tokens: tokens.length, metas: metas.length };
  if (!rule(state, silent)) return false;
  if (silent) return true;
  const link = tokens.slice(counts.tokens).find(({ type }) => type !== 'text');
  const target = String(link?.attrGet('href') ?? link?.attrGet('src') ?? '');
  const isPath = /^(data:image\/|[^:#?]+(#[\w-]*)?$)/.test(target) && !target.startsWith('//');
  const followsCode = /[\w\])]/.test(src[pos - 1] ?? '');
  const hasBackslash = /\]\(.*\\/s.test(src.slice(pos, state.pos));
  if (!hasBackslash && (SURE_LINK.test(target) || (isPath && !followsCode))) return true;
  tokens.length = counts.tokens;
  metas.length = counts.metas;
  state.pending = pending;
  state.pos = pos;
  // Or the rest of `vec![a](b)` would be tried as a link.
  if (src[pos] !== '!') return false;
  state.pending += '![';
  state.pos += 2;
  return true;
}

/** Markdown drops the cells that a row has beyond its header's, so such lines are not a table. */
function readWholeTable(
  rule: (state: StateBlock, start: number, end: number, silent: boolean) => boolean,
  state: StateBlock,
  start: number,
  end: number,
  silent: boolean,
): boolean {
  if (!rule(state, start, end, true)) return false;
  const cells = (line: number): number =>
    lineAt(state, line)
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/).length;
  const columns = cells(start);
  for (let line = start + 2; line < end && !state.isEmpty(line); line++) {
    if (cells(line) > columns) return false;
  }
  return rule(state, start, end, silent);
}

/** Only `1.` on every item asks for the list to be counted. */
function keepNumbers(tokens: Token[]): void {
  const lists: Token[][] = [];
  for (const token of tokens) {
    if (token.type === 'ordered_list_open') lists.push([]);
    if (token.type === 'list_item_open' && token.info) lists.at(-1)?.push(token);
    if (token.type !== 'ordered_list_close') continue;
    const items = lists.pop() ?? [];
    const first = Number(items[0]?.info);
    if (items.every(({ info }) => info === '1')) continue;
    if (items.every(({ info }, index) => Number(info) === first + index)) continue;
    for (const item of items) item.attrSet('value', item.info);
  }
}

function keepEscapedBars(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    const isInCell = /^t[hd]_open$/.test(tokens[index - 1]?.type ?? '');
    if (isInCell) token.content = token.content.replaceAll('|', '\\|');
  }
}

/** Programmers mean no emphasis by `2*3*4` or `__init__.py`, nor by any `__name__` in a title. */
export function undoFalseEmphasis(tokens: Token[], isTitle: boolean): void {
  const open: number[] = [];
  tokens.forEach((token, index) => {
    if (/^(em|strong)_open$/.test(token.type)) open.push(index);
    if (!/^(em|strong)_close$/.test(token.type)) return;
    const start = open.pop() ?? 0;
    const before = tokens[start - 1]?.content ?? '';
    const after = tokens[index + 1]?.content ?? '';
    const isName = token.markup === '__' && (isTitle || /^(\.\w|\()/.test(after));
    const isProduct = token.markup.startsWith('*') && /\w$/.test(before) && /^\w/.test(after);
    const isGlob =
      token.markup === '*' && /^\.\w/.test(after) && /^\.\w/.test(tokens[start + 1]?.content ?? '');
    if (!isName && !isProduct && !isGlob) return;
    for (const each of [tokens[start], token]) {
      if (each) replaceWithText(each, token.markup);
    }
  });
}

/** There is no emoji in `std::thread::spawn`, `1:100:2` or `a[:x:]`. */
export function undoFalseEmoji(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'emoji') continue;
    const before = tokens[index - 1]?.content ?? '';
    const after = tokens[index + 1]?.content ?? '';
    if (/[\w:[\\]$/.test(before) || after.startsWith(':'))
      replaceWithText(token, `:${token.markup}:`);
  }
}

/** Whoever writes a lesson in ASCII means a dash by `&mdash;`, unless the message is about entities. */
export function typesetDashes(tokens: Token[], message: string): void {
  if (/entit(y|ies)|&(?![mn]dash;)#?\w+;/i.test(message)) return;
  for (const token of tokens) {
    if (token.type === 'text')
      token.content = token.content.replaceAll('&mdash;', '—').replaceAll('&ndash;', '–');
  }
}
