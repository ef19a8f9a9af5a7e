import type { Token } from 'markdown-it';
import { RIGHT_TO_LEFT_SCRIPTS, type Direction } from '../../messages/direction.ts';

const RIGHT_TO_LEFT = new RegExp(
  RIGHT_TO_LEFT_SCRIPTS.map((name) => `\\p{sc=${name}}`).join('|'),
  'u',
);
const DIRECTED_TAG = /^(p|h\d|ul|ol|li|dl|table|blockquote|div|details|summary)$/;
const STRING = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/;
const ONLY_WORDS = /^[\p{L}\p{M}\p{N}\s.,:!?،؛؟]+$/u;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/**
 * By its words, and null when it has none. A browser goes by the first letter, which is wrong for
 * an Arabic sentence that begins with "React". Such names are common, so they count for less.
 */
export function directionOf(text: string): Direction | null {
  const words = text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  if (words.length === 0) return null;
  const share = words.filter(hasRightToLeft).length / words.length;
  const needed = hasRightToLeft(words[0] ?? '') ? 0.2 : 0.4;
  return share >= needed ? 'rtl' : 'ltr';
}

/** Code and its strings by turns. Code with no right-to-left letter stays in one piece. */
export function splitAtRightToLeftStrings(code: string): string[] {
  return hasRightToLeft(code) ? code.split(STRING) : [code];
}

/** Arabic words in backticks are a message for the learner to print, and are read as one. */
function directionOfCode(code: string): Direction {
  return hasRightToLeft(code) && ONLY_WORDS.test(code) && !/[a-z]/i.test(code) ? 'rtl' : 'ltr';
}

/** For plain text, which has no `dir`: without it, `show()` is drawn as `()show` after Arabic. */
export function asLeftToRight(code: string): string {
  return `\u2066${code}\u2069`;
}

/** Plain text runs as its first letter does, so it gets an unseen one where that is wrong. */
export function withDirection(text: string, direction: Direction): string {
  const startsRightToLeft = hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? '');
  if (startsRightToLeft === (direction === 'rtl')) return text;
  return (direction === 'rtl' ? '\u200f' : '\u200e') + text;
}

/** The words that decide a direction: not code, and not an address. */
export function wordsOf(tokens: Token[]): string {
  const texts = tokens.filter(({ type }) => type === 'text').map(({ content }) => content);
  return texts.join(' ').replace(/https?:\S+/g, '');
}

/** Gives each block the direction of its own words, and code that of code. */
export function markDirections(tokens: Token[]): void {
  const open: { token: Token; start: number }[] = [];
  for (const [index, token] of tokens.entries()) {
    const isCode = token.type === 'code_inline' || /^(pre|code|kbd|samp)$/.test(token.tag);
    if (isCode && token.nesting >= 0)
      token.attrSet('dir', token.type === 'code_inline' ? directionOfCode(token.content) : 'ltr');
    if (!DIRECTED_TAG.test(token.tag)) continue;
    if (token.nesting > 0) {
      open.push({ token, start: index });
      continue;
    }
    const at = open.findLastIndex((each) => each.token.tag === token.tag);
    const [block] = at === -1 ? [] : open.splice(at);
    // An item follows its list, or its bullet would be on the other side.
    if (!block || token.tag === 'li' || block.token.attrGet('dir')) continue;
    const isSetByAuthor = open.some((each) => each.token.attrGet('dir'));
    const direction = directionOf(wordsOf(tokens.slice(block.start, index)));
    if (direction && !isSetByAuthor) block.token.attrSet('dir', direction);
  }
}
