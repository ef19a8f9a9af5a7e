import type { Budget } from './budget.ts';
import type { Filters, CallArguments } from './library.ts';
import { asText, jsonOf, textOf, type Value } from './values.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '/': '&#x2F;',
};

/** Tera's own escaping, which takes in the slash. */
export function escapeLikeTera(text: string): string {
  return text.replace(/[&<>"'/]/g, (character) => ENTITIES[character] ?? '');
}

/** A filter of text that works character by character, and pays so. */
const onText =
  (change: (text: string, args: CallArguments) => Value): Filters[string] =>
  (value, args) => {
    args.budget.spend(asText(value).length / 2);
    return change(asText(value), args);
  };

const capitalize = (text: string): string =>
  text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();

/** Tera's strings have no escapes, so filters that take a separator read these two themselves. */
export const unescaped = (text: string): string =>
  text.replaceAll('\\n', '\n').replaceAll('\\t', '\t');

function percentEncode(text: string, pattern: RegExp): string {
  const encoder = new TextEncoder();
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(pattern, (run) => Array.from(encoder.encode(run), hex).join(''));
}

/** Firefox has a segmenter only from 125. Without one, marks and joined emoji still stay whole. */
function characters(text: string): Iterable<{ index: number }> {
  if (typeof Intl.Segmenter === 'function') return new Intl.Segmenter().segment(text);
  return text.matchAll(
    /\r\n|\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic}?)*/gsu,
  );
}

function truncate(text: string, args: CallArguments): string {
  const length = args.number('length', 255);
  if (text.length <= length) return text;
  // Segmenting is slow, and plain ASCII needs none.
  if (/^[ -~]*$/.test(text)) return text.slice(0, length) + args.text('end', '…');
  let seen = 0;
  for (const { index } of characters(text)) {
    args.budget.spend(8 + text.length / 256);
    if (seen >= length) return text.slice(0, index) + args.text('end', '…');
    seen++;
  }
  return text;
}

function indent(text: string, args: CallArguments): string {
  const prefix = args.text('prefix', '    ');
  const lines = text.replace(/\n$/, '').split('\n');
  const isIndented = (line: string, index: number): boolean => {
    if (index === 0) return args.flag('first');
    return args.flag('blank') || line.trim() !== '';
  };
  return args.budget.join([...lines.entries()], '\n', ([index, line]) =>
    isIndented(line, index) ? prefix + line : line,
  );
}

function slugify(text: string): string {
  const withoutAccents = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  const words = withoutAccents.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.join('-');
}

/** An empty separator stands between whole characters, and never inside one. */
function split(text: string, separator: string): string[] {
  return separator === '' ? [...text] : text.split(separator);
}

/** Not one regular expression, which would take quadratic time over brackets that never close. */
function stripTags(text: string, { budget }: CallArguments): string {
  let kept = '';
  let at = 0;
  while (true) {
    const start = text.indexOf('<', at);
    const close = start === -1 ? -1 : text.indexOf('>', start);
    if (close === -1) return kept + text.slice(at);
    kept += text.slice(at, start);
    at = endOfComment(text, start, budget) ?? close + 1;
  }
}

/** Tera knows a comment only when it ends on the line where it starts. */
function endOfComment(text: string, start: number, budget: Budget): number | null {
  if (!text.startsWith('<!--', start)) return null;
  const ending = /-->|\n|$/g;
  ending.lastIndex = start + '<!--'.length;
  const isClosed = ending.exec(text)?.[0] === '-->';
  budget.spendOnText(ending.lastIndex - start);
  return isClosed ? ending.lastIndex : null;
}

function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '')
    .replaceAll("'", '&apos;');
}

export const TEXT_FILTERS: Filters = {
  lower: onText((text) => text.toLowerCase()),
  upper: onText((text) => text.toUpperCase()),
  capitalize: onText(capitalize),
  title: onText((text) => text.replace(/[\p{L}\p{N}_][\p{L}\p{N}_']*/gu, capitalize)),
  wordcount: onText((text) => text.match(/\S+/g)?.length ?? 0),
  trim: onText((text) => text.trim()),
  trim_start: onText((text) => text.trimStart()),
  trim_end: onText((text) => text.trimEnd()),
  trim_start_matches: onText((text, args) => {
    const pattern = unescaped(args.text('pat'));
    let start = 0;
    while (pattern && text.startsWith(pattern, start)) start += pattern.length;
    return text.slice(start);
  }),
  trim_end_matches: onText((text, args) => {
    const pattern = unescaped(args.text('pat'));
    let end = text.length;
    while (pattern && text.endsWith(pattern, end)) end -= pattern.length;
    return text.slice(0, end);
  }),
  truncate: onText(truncate),
  indent: onText(indent),
  replace: onText((text, args) =>
    args.budget.join(split(text, args.text('from')), args.text('to'), String),
  ),
  split: onText((text, args) => split(text, unescaped(args.text('pat')))),
  addslashes: onText((text) => text.replace(/[\\"']/g, '\\$&')),
  linebreaksbr: onText((text) => text.replace(/\r?\n/g, '<br>')),
  striptags: onText(stripTags),
  spaceless: onText((text) => text.replace(/>\s+</g, '><')),
  slugify: onText(slugify),
  urlencode: onText((text) => percentEncode(text, /[^\w./~-]+/g)),
  urlencode_strict: onText((text) => percentEncode(text, /[^A-Za-z\d]+/g)),
  escape: onText(escapeLikeTera),
  escape_xml: onText(escapeXml),
  as_str: (value, { budget }) => textOf(value, budget),
  json_encode: (value, args) => jsonOf(value, args.budget, args.flag('pretty') ? '' : null),
  safe: (value) => value,
};
