// Compares two texts of a program word by word, so that layout and comments do not count.
import { extension } from '../base/paths.ts';
import { diffLines } from '../diff/line-diff.ts';

interface Word {
  text: string;
  /** From 1. */
  line: number;
}

export interface Difference {
  /** Where it begins in the learner's text. */
  line: number;
  /** The author's lines there, from 1; none where the learner only has something more. */
  authorsLines: number[];
}

const TEXTS = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const LONG_TEXTS = String.raw`"""[^]*?"""|'{3}[^]*?'{3}`;
const BLOCK = String.raw`/\*[^]*?\*/`;
/** Not in a web address, nor at the end of a regular expression. */
const SLASHES = String.raw`(?<![:\\])//.*`;
const REST = String.raw`[\p{L}\p{N}_]+|\S`;

const NEVER = '(?!)';
/** By extension: what a comment is, and what a quoted text is. */
const SYNTAXES: [RegExp, string, string][] = [
  [/^py$/, '#.*', `${LONG_TEXTS}|${TEXTS}`],
  [/^(rb|sh|ya?ml|toml|r|pl|ex)$/, '#.*', TEXTS],
  [/^(sql|lua|hs)$/, '--.*', TEXTS],
  [/^css$/, BLOCK, TEXTS],
  // An apostrophe in a page's text opens nothing.
  [
    /^(html?|vue|svelte|xml|svg)$/,
    `<!--[^]*?-->|${BLOCK}|(?<=^|[\\s;{}])//.*`,
    `(?<![\\p{L}\\p{N}])(?:${TEXTS})`,
  ],
  [/^(md|markdown|txt|rst|)$/, NEVER, NEVER],
  [/./, `${BLOCK}|${SLASHES}`, `${TEXTS}|\`(?:\\\\.|[^\`\\\\])*\``],
];
const HAS_OPTIONAL_SEMICOLONS = /^([cm]?[jt]sx?|css|html?|vue|svelte|py)$/;
const HAS_EITHER_QUOTE = /^([cm]?[jt]sx?|css|html?|vue|svelte|py|rb|ya?ml)$/;

function wordsOf(path: string, text: string): Word[] {
  const kind = extension(path);
  const [, comment, quoted] = SYNTAXES.find(([pattern]) => pattern.test(kind)) ?? [];
  const words: Word[] = [];
  const blocks = /^(py|ya?ml)$/.test(kind) ? new Indentation() : null;
  let line = 1;
  let position = 0;
  for (const match of text.matchAll(new RegExp(`(${comment})|(${quoted})|${REST}`, 'gu'))) {
    const gap = text.slice(position, match.index);
    const isLineStart = position === 0 || gap.includes('\n');
    line += gap.split('\n').length - 1;
    position = match.index + match[0].length;
    const isOptional = match[0] === ';' && HAS_OPTIONAL_SEMICOLONS.test(kind);
    if (!match[1] && !isOptional) {
      const indent = blocks?.before(
        match[0],
        isLineStart ? gap.slice(gap.lastIndexOf('\n') + 1) : null,
      );
      if (indent) words.push({ text: indent, line });
      const isQuoted = match[2] && HAS_EITHER_QUOTE.test(kind);
      words.push({ text: isQuoted ? match[0].replace(/\\?['"]/g, '"') : match[0], line });
    }
    line += match[0].split('\n').length - 1;
  }
  return words;
}

/** Where indentation has meaning, how deep a statement lies is a word of its own. */
class Indentation {
  readonly #widths: number[] = [0];
  #brackets = 0;

  /** `margin` is null for a word in the middle of a line. */
  before(word: string, margin: string | null): string | null {
    const startsStatement = margin !== null && this.#brackets === 0;
    if ('([{'.includes(word)) this.#brackets++;
    if (')]}'.includes(word)) this.#brackets = Math.max(this.#brackets - 1, 0);
    if (!startsStatement) return null;
    const width = margin.replaceAll('\t', '    ').length;
    while (width < (this.#widths.at(-1) ?? 0)) this.#widths.pop();
    if (width > (this.#widths.at(-1) ?? 0)) this.#widths.push(width);
    return `\n${this.#widths.length}`;
  }
}

/** In order. None when the two say the same. */
export function compareCode(path: string, learners: string, authors: string): Difference[] {
  const mine = wordsOf(path, learners);
  const theirs = wordsOf(path, authors);
  const edits = diffLines(
    mine.map(({ text }) => text),
    theirs.map(({ text }) => text),
  );
  const differences: Difference[] = [];
  for (const { oldStart, newStart, newEnd } of edits) {
    const line = (mine[oldStart] ?? mine.at(-1))?.line ?? 1;
    const authorsLines = theirs.slice(newStart, newEnd).map((word) => word.line);
    const last = differences.at(-1);
    if (last?.line === line)
      last.authorsLines = [...new Set([...last.authorsLines, ...authorsLines])];
    else differences.push({ line, authorsLines: [...new Set(authorsLines)] });
  }
  return differences;
}
