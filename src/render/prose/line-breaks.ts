// A message's line ends either because it was full, or because its author ended it.
import type { MarkdownIt, StateInline, Token } from 'markdown-it';
import { wrapRule } from './rules.ts';

/** Chinese and Japanese, which have no spaces between words. Korean has. */
const UNSPACED = '[\\p{sc=Han}\\u3000-\\u30ff\\uff01-\\uff9f]';
const ENDS_UNSPACED = new RegExp(`${UNSPACED}$`, 'u');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');
const WIDE = new RegExp(`${UNSPACED}|\\p{sc=Hangul}`, 'gu');
/** `Fixes #3`, `Note: …`, a bullet or a shell's prompt. */
const STARTS_OWN_LINE = /^([A-Z][a-z]+ [\w./-]*#\d|[A-Z][\w-]*: |[•·→✓$] |\[\d+\]:? |\(?\w\) )/;
const ENDS_OWN_LINE = /([{}\\]|\);)$/;

const NARROWEST_WRAP = 56;
const WIDEST_WRAP = 100;
/** People who wrap by hand end a line this much too early. */
const RAGGED = 10;

export function typedLineBreaks(markdown: MarkdownIt): void {
  const known = new WeakMap<StateInline, Set<number>>();
  wrapRule(markdown.inline.ruler, 'newline', (rule, state, silent) => {
    const { pos } = state;
    if (!rule(state, silent)) return false;
    const token = state.tokens.at(-1);
    if (silent || !token) return true;
    const breaks = known.get(state) ?? typedBreaks(state.src);
    known.set(state, breaks);
    if (!breaks.has(pos)) return true;
    token.type = 'hardbreak';
    const indent = state.src.slice(pos + 1, state.pos);
    if (indent) state.push('indent', '', 0).content = indent;
    return true;
  });
  markdown.renderer.rules.indent = (tokens, index) =>
    `<span class="typed-indent">${tokens[index]?.content}</span>`;
}

/** Where a paragraph has the line ends that its author meant. */
function typedBreaks(paragraph: string): Set<number> {
  const lines = paragraph.split('\n');
  const widths = lines.map(widthOf).filter((width) => width <= WIDEST_WRAP);
  const longest = widths.reduce((most, width) => Math.max(most, width), 0);
  const margin = Math.max(Math.min(longest, 80) - RAGGED, NARROWEST_WRAP);
  const isSentence = /\S[.!?。！？]$/.test(paragraph.slice(-2));
  const breaks = new Set<number>();
  let end = -1;
  for (const [index, line] of lines.entries()) {
    end += line.length + 1;
    const next = (lines[index + 1] ?? '').trim();
    if (!isWrapped(line.trimEnd(), next, margin, isSentence)) breaks.add(end);
  }
  return breaks;
}

function isWrapped(line: string, next: string, margin: number, isSentence: boolean): boolean {
  if (STARTS_OWN_LINE.test(next) || ENDS_OWN_LINE.test(line)) return false;
  const width = widthOf(line);
  const stopsMidway = /\p{L}[,，、]?$/u.test(line) && !/^\p{Lu}/u.test(next);
  const words = line.trim().split(' ').length;
  const isPhrase = words > 2 || ENDS_UNSPACED.test(line);
  if (stopsMidway && isPhrase && (isSentence || words > 6 || width >= 45)) return true;
  const nextWord = STARTS_UNSPACED.test(next) ? next.charAt(0) : (next.split(' ')[0] ?? '');
  const isFull = width + 1 + widthOf(nextWord) > margin;
  return isFull && width <= WIDEST_WRAP && !line.endsWith(':');
}

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** A wrapped line of Chinese or Japanese goes on with no space. */
export function joinUnspacedLines(tokens: Token[]): void {
  const worded = tokens.filter(({ type, content }) => content || type === 'softbreak');
  for (const [index, token] of worded.entries()) {
    if (token.type !== 'softbreak') continue;
    const before = worded[index - 1]?.content.slice(-2) ?? '';
    const after = worded[index + 1]?.content ?? '';
    if (ENDS_UNSPACED.test(before) && STARTS_UNSPACED.test(after)) token.type = 'text';
  }
}
