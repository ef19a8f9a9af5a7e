import { isDigits, splitWords } from '../core/parts.ts';
import { Scanner } from '../core/scanner.ts';
import { Version } from '../core/version.ts';

/** What `x` stands for in `1.2.x-dev`. */
export const ANY_NUMBER = 9999999n;

const MAIN_BRANCHES = ['master', 'trunk', 'default'];
const WORDS: Record<string, string> = {
  stable: '',
  a: 'alpha',
  b: 'beta',
  rc: 'RC',
  p: 'patch',
  pl: 'patch',
};

// Each repeat is bounded or takes one digit at a time, so backtracking stays linear.
const NUMBERS = String.raw`\d{1,5}(?!\d)(?:\.\d+){0,3}`;
const DATE = String.raw`\d{4}(?:[.:-]?\d\d){1,6}(?:[.:-]?\d{1,3}){0,2}`;
const WORD = String.raw`(stable|alpha|a|beta|b|rc|patch|pl|p)((?:[.-]?\d)*)`;
const SUFFIX = String.raw`[._-]?(?:${WORD})?([.-]?dev)?(?:\+\S+)?`;
const shape = (core: string, end = '$'): RegExp => new RegExp(`^(v?)(${core})${SUFFIX}${end}`, 'i');

const NUMBERED = shape(NUMBERS);
const DATED = shape(DATE);
const STARTS = [shape(NUMBERS, ''), shape(DATE, ''), /^v?/i];
const NUMBERED_BRANCH = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})[.-]?dev(?:\+\S+)?$/i;

export function parseComposer(original: string): Version {
  const text = original.trim();
  if (MAIN_BRANCHES.includes(text.toLowerCase())) return branch(original, text.toLowerCase());
  if (/^dev-./i.test(text)) return branch(original, text.slice(4));

  const numbered = NUMBERED.exec(text);
  if (numbered) return release(original, numbered, 4);
  const dated = DATED.exec(text);
  if (dated) return release(original, dated, 0);
  const places = NUMBERED_BRANCH.exec(text)?.[1];
  if (places) return numberedBranch(original, places.split('.'));
  return refuse(original);
}

/** From a match of `shape`, padded with zeros to at least `least` numbers. */
function release(original: string, match: RegExpExecArray, least: number): Version {
  const [, prefix = '', core = '', word = '', wordNumbers = '', dev] = match;
  const digits = core.split(/[.:-]/);
  const precision = digits.length;
  while (digits.length < least) digits.push('0');

  const name = WORDS[word.toLowerCase()] ?? word.toLowerCase();
  let suffix = name ? `-${name}${wordNumbers.replace(/^[.-]/, '')}` : '';
  if (dev) suffix += '-dev';
  return composerVersion(digits, suffix, { original, prefix, precision });
}

/** Such as `1.2.x-dev`. A place that is left out counts as an `x`. */
function numberedBranch(original: string, places: string[]): Version {
  const digits = places.map((place) => (isDigits(place) ? place : ANY_NUMBER));
  while (digits.length < 4) digits.push(ANY_NUMBER);
  return composerVersion(digits, '-dev', { original, precision: places.length });
}

export function composerVersion(
  digits: readonly (string | bigint)[],
  suffix: string,
  written: { original?: string; prefix?: string; precision?: number } = {},
): Version {
  const canonical = digits.join('.') + suffix;
  return new Version({
    scheme: 'composer',
    original: canonical,
    ...written,
    canonical,
    numbers: digits.map(BigInt),
    suffix,
    pre: suffix.replace(/^-patch[\d.-]*|^-/, ''),
    parts: splitWords(canonical),
  });
}

function branch(original: string, name: string): Version {
  return new Version({
    scheme: 'composer',
    original,
    canonical: `dev-${name}`,
    numbers: [],
    pre: 'dev',
    branch: name,
    parts: MAIN_BRANCHES.includes(name) ? [ANY_NUMBER, 'dev'] : [],
  });
}

/** Points at the end of the longest start that could be a version. */
function refuse(original: string): never {
  const scanner = new Scanner(original);
  scanner.skipSpace();
  const text = original.slice(scanner.at);
  const length = Math.max(...STARTS.map((start) => start.exec(text)?.[0].length ?? 0));
  scanner.at += length;
  return scanner.expected(
    /\d/.test(text.slice(0, length))
      ? 'at most four numbers, then alpha, beta, RC, patch or dev'
      : 'a number of up to five digits, a date or dev-<branch>',
  );
}
