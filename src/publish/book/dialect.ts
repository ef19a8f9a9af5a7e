// CommonMark, with the habits of Redcarpet as bookingit sets it up, for which existing books were written.
import MarkdownIt, { type StateBlock, type StateInline } from 'markdown-it';
import { lineAt, wrapRule } from '../../render/prose/rules.ts';
import { beginsWithInlineTag, readClosedBlock } from './dialect-html.ts';
import { beginsItem, readList } from './dialect-lists.ts';

const WORD = /[A-Za-z\d]/;
const ESCAPABLE = '\\`*_{}[]()#+-.!:|&<>^~=';
const LONGEST_ADDRESS = 1000;
const LONGEST_SUPERSCRIPT = 200;

export const markdown = new MarkdownIt({ html: true, linkify: true });

// Do not link bare names, or `main.rs` and `README.md` would be taken for web sites.
markdown.linkify.set({ fuzzyLink: false });
markdown.linkify.add('//', null);
markdown.normalizeLinkText = (address) => address;
markdown.linkify.add('www.', {
  validate: (text, at) =>
    /^[\w-]+(\.[\w-]+)*([/:?#][^\s<]*[^\s<.,:;!?)]((?<=\([\w-]+)\))?)?/.exec(text.slice(at))?.[0]
      .length ?? 0,
  normalize: (match) => {
    match.url = `http://${match.url}`;
  },
});

markdown.renderer.rules.s_open = () => '<del>';
markdown.renderer.rules.s_close = () => '</del>';

/** `##Title` needs no space. */
function tightHeading(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const [, marks, title = ''] = /^(#{1,6})(\S.*)$/.exec(lineAt(state, line)) ?? [];
  if (!marks || (state.sCount[line] ?? 0) - state.blkIndent > 0) return false;
  // In a list, `#1` is text unless a blank line sets it apart.
  const isInItem = state.listIndent >= 0;
  if (isInItem && (line === 0 || !state.isEmpty(line - 1))) return false;
  if (silent) return true;
  state.line = line + 1;
  state.push('heading_open', `h${marks.length}`, 1);
  const inline = state.push('inline', '', 0);
  inline.content = title
    .trimEnd()
    .replace(/(?<!#)#+$/, '')
    .trimEnd();
  inline.children = [];
  state.push('heading_close', `h${marks.length}`, -1);
  return true;
}
markdown.block.ruler.after('heading', 'tight_heading', tightHeading, {
  alt: ['paragraph', 'reference', 'blockquote'],
});

// A list needs a blank line before it, unless it is inside another, and `1)` begins none.
wrapRule(markdown.block.ruler, 'list', (_, state, start, end, silent) => {
  const breaksParagraph = silent && state.parentType === 'paragraph' && state.listIndent < 0;
  if (breaksParagraph || !beginsItem(state, start)) return false;
  if (!silent) readList(state, start, end);
  return true;
});

wrapRule(markdown.block.ruler, 'html_block', (rule, state, start, end, silent) => {
  if (beginsWithInlineTag(state, start)) return false;
  return (!silent && readClosedBlock(state, start, end)) || rule(state, start, end, silent);
});

// A table ends at the first line without a bar.
wrapRule(markdown.block.ruler, 'table', (rule, state, start, end, silent) => {
  if (!rule(state, start, end, true)) return false;
  let after = start + 2;
  while (after < end && lineAt(state, after).includes('|')) after++;
  return rule(state, start, after, silent);
});

// A link's definition needs no blank line before it.
markdown.block.ruler.after('reference', 'tight_reference', beginsDefinition, {
  alt: ['paragraph'],
});

/** Only ends the paragraph above: markdown-it's own rule then reads the line. */
function beginsDefinition(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  return silent && /^\[[^\]]+\]: *\S+( +["'(].*["')])? *$/.test(lineAt(state, line));
}

// Quotations that follow each other are one.
markdown.core.ruler.after('block', 'join_neighbours', (state) => {
  const { tokens } = state;
  const isSeam = (at: number): boolean =>
    tokens[at]?.type === 'blockquote_close' && tokens[at + 1]?.type === 'blockquote_open';
  state.tokens = tokens.filter((_, at) => !isSeam(at) && !isSeam(at - 1));
});

// A backslash before any other character is kept, as in `\$HOME` or at the end of a line.
wrapRule(markdown.inline.ruler, 'escape', (rule, state, silent) => {
  const next = state.src[state.pos + 1] ?? ' ';
  return ESCAPABLE.includes(next) && rule(state, silent);
});

/** Emphasis does not begin inside a word, as in `a*b*c`, and punctuation beside its marks plays no part. */
class RedcarpetState extends markdown.inline.State {
  override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
    const { length } = super.scanDelims(start, canSplitWord);
    const before = this.src[start - 1] ?? ' ';
    const after = start + length < this.posMax ? (this.src[start + length] ?? ' ') : ' ';
    return {
      length,
      can_open: !WORD.test(before) && /\S/.test(after),
      can_close: /\S/.test(before) && (length > 1 || !WORD.test(after)),
    };
  }
}
markdown.inline.State = RedcarpetState;

// The address in `![a](my pic.png)` runs up to its bracket, or to a title.
const { parseLinkDestination } = markdown.helpers;
markdown.helpers = {
  ...markdown.helpers,
  parseLinkDestination(text, start, end) {
    const strict = parseLinkDestination(text, start, end);
    const isInline = /\( *$/.test(text.slice(Math.max(start - 20, 0), start));
    if (!strict.ok || !isInline || text[start] === '<') return strict;
    const rest = text.slice(strict.pos, Math.min(end, strict.pos + LONGEST_ADDRESS));
    const more = /^(?: +(?!["'])(?:[^\s()]|\([^\s()]*\))+)*/.exec(rest)?.[0] ?? '';
    return { ...strict, pos: strict.pos + more.length, str: strict.str + more };
  },
};

// `2^10` and `2^(n + 1)` are superscripts. Without brackets, one runs up to the next space.
markdown.inline.ruler.push('superscript', (state, silent) => {
  // In a silent pass it would swallow the bracket that ends a link's text.
  if (silent || state.src[state.pos] !== '^' || state.src[state.pos - 1] === '[') return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + LONGEST_SUPERSCRIPT));
  const [whole, group] = /^\^(?:\(([^)\n]+)\)|(?!\()(?:\\\S|[^\s*_`<|])+)/u.exec(rest) ?? [];
  if (!whole) return false;
  state.push('sup_open', 'sup', 1);
  const { pos, posMax } = state;
  const end = pos + whole.length;
  state.pos = group ? pos + 2 : pos + 1;
  state.posMax = group ? end - 1 : end;
  state.md.inline.tokenize(state);
  state.posMax = posMax;
  state.push('sup_close', 'sup', -1);
  // An address is read to its own end, which may lie further on.
  state.pos = Math.max(state.pos, end);
  return true;
});
