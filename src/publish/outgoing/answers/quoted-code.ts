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
/** A statement with a variable in it. A task has to be able to say “return True” or “if hungry”. */
const WITH_VARIABLE =
  /^(return|yield|del|global|nonlocal|assert|await|elif|for|let|var) (?!(true|false|null|undefined|nil)$)[-\p{Ll}_]/u;
const PLAIN_WORDS = /^[\p{Ll} ]+$/u;
/** A word that is no noun: one of two letters, in any language, or one of these. */
const LINKING_WORD =
  '(?!of )\\p{L}{1,2}|and|but|then|for|from|with|when|once|after|before|inside|outside|instead|below|under|there|here|last|goes';
/** In “return total marks”, the words are English. */
const NO_NOUN_FOLLOWS = `(?![ \\n-](?!(?:${LINKING_WORD})(?!${WORD}))\\p{Ll})`;

export function squashed(text: string): string {
  return text.replace(new RegExp(`[\\s\\\\]|${QUOTE}`, 'gu'), '');
}

function patternOf(token: string): string {
  if (new RegExp(WORD, 'u').test(token)) return `(?<!${WORD})${token}(?!${WORD})`;
  if (new RegExp(QUOTE).test(token)) return QUOTE;
  // Markdown may have a backslash before any sign.
  return `\\\\?\\u{${token.codePointAt(0)?.toString(16)}}`;
}

/** A line with no sign of code, such as `return total`, may also be a part of an ordinary sentence. */
function quotedIn(code: string): string {
  const tokens = (code.match(TOKENS) ?? []).map(patternOf).join('\\s*');
  if (SIGN_OF_CODE.test(code)) return tokens;
  if (!WITH_VARIABLE.test(code)) return `(?<=\`)${tokens}(?=;?\`)`;
  return PLAIN_WORDS.test(code) ? tokens + NO_NOUN_FOLLOWS : tokens;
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
        return new RegExp(quotedIn(code), 'gu');
      },
    }));
}
