// `contains`, `lacks` and `matches`.
import { findsPattern, type DeclaredCheck } from '../../../outline/checks.ts';

export interface TextFault {
  /** The key that does not hold. */
  key: 'contains' | 'lacks' | 'matches';
  text: string;
}

/** "HiAda" is two words. */
function plain(text: string): string {
  return text
    .normalize()
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'");
}

const SHORT_WORD = /^\p{Ll}{1,2}$/u;

/** 5 is not in 15 or -5, "no" is not in "piano", and "correct" is not in "incorrect". */
function notAfter(wanted: string): string {
  if (/^\d/.test(wanted)) return String.raw`(?<!\d\.?|(?<![\p{L}\d)-])[-−])`;
  if (SHORT_WORD.test(wanted)) return String.raw`(?<!\p{Ll})`;
  return /^\p{Ll}/u.test(wanted) ? String.raw`(?<!(?<!\p{L})(?:i[lmnr]|un|non|dis))` : '';
}

/** 5 is not in 50 or 5.5, and "no" is not in "now". */
function notBefore(wanted: string): string {
  if (/(?<![\d.])\d+$/.test(wanted)) return String.raw`(?!\d|\.0*[1-9])`;
  return SHORT_WORD.test(wanted) ? String.raw`(?!\p{Ll})` : '';
}

/** Case and spacing aside, but 12 is not in "1 2". */
export function hasText(text: string, words: string): boolean {
  const wanted = plain(words).trim();
  const pieces = wanted.match(/\d+|\S/gu) ?? [];
  const spaced = pieces
    .map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'))
    .join(String.raw`\s*`);
  return new RegExp(notAfter(wanted) + spaced + notBefore(wanted), 'u').test(plain(text));
}

export function textFault(
  { contains, lacks, matches }: DeclaredCheck,
  text: string,
): TextFault | null {
  const missing = contains.find((words) => !hasText(text, words));
  if (missing) return { key: 'contains', text: missing };
  const unwanted = lacks.find((words) => hasText(text, words));
  if (unwanted) return { key: 'lacks', text: unwanted };
  return matches && !findsPattern(matches, text) ? { key: 'matches', text: matches } : null;
}
