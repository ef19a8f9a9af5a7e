// Finds a line of code inside a sentence, where its spacing and its kind of quotes may differ.

export interface Quotation {
  /** As `squashed` gives it, for a quick first look. */
  bare: string;
  pattern: RegExp;
}

const QUOTE = `['"‘’“”]`;
const WORD = '[\\p{L}\\p{N}_]';
const TOKENS = new RegExp(`${WORD}+|\\S`, 'gu');
/** A sentence quotes a line without these. */
const COMMENT_OR_END = /(^|;?\s+)(#|\/\/)\s.*$|[;{:]$/;
const SIGN_OF_CODE = /[(=<>[{*+%:|&]|\w\.\w/;
/** Such as a line of a page's text, or one string of a list. A task has to give those. */
const WORDING = /^(['"]|\p{Lu}\p{Ll})/u;

export function squashed(text: string): string {
  return text.replace(new RegExp(`[\\s\\\\]|${QUOTE}`, 'gu'), '');
}

function patternOf(token: string): string {
  if (new RegExp(WORD, 'u').test(token)) return `(?<!${WORD})${token}(?!${WORD})`;
  if (new RegExp(QUOTE).test(token)) return QUOTE;
  // Markdown may have a backslash before any sign.
  return `\\\\?\\u{${token.codePointAt(0)?.toString(16)}}`;
}

export function quotationsOf(
  lines: readonly string[],
  isTelling: (code: string) => boolean,
): Quotation[] {
  const codes = new Set(lines.map((line) => line.replace(COMMENT_OR_END, '').trim()));
  const isCode = (line: string): boolean => SIGN_OF_CODE.test(line) || !WORDING.test(line);
  return [...codes]
    .filter((code) => isTelling(code) && isCode(code))
    .map((code) => ({
      bare: squashed(code),
      // Most lines are never looked for, and a long one is slow to compile.
      get pattern() {
        const tokens = (code.match(TOKENS) ?? []).map(patternOf).join('\\s*');
        // A line such as `return total` is also plain English, unless it is marked as code.
        return new RegExp(SIGN_OF_CODE.test(code) ? tokens : `(?<=\`)${tokens}(?=;?\`)`, 'gu');
      },
    }));
}
