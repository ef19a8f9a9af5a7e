// Finds the fenced blocks marked `check` in Markdown, wherever and however they were typed.

export interface CheckBlock {
  /** Its lines, from 0, with both fences. `end` is the line after it. */
  start: number;
  end: number;
  /** What stands before each of its lines, in a list or a quotation. */
  margin: string;
  /** YAML, with a line for each line between the fences. */
  body: string;
  isClosed: boolean;
}

const OPENING = /^(\ufeff?(?:[\s>]|(?:[-*+]|\d+[.)])(?=\s))*)(`{3,}(?!.*`)|~{3,})(.*)$/;
const CLOSING = /^([\s>]*)(`{3,}|~{3,})\s*$/;
const MARKED = /^(ya?ml\s+)?checks?(\s+ya?ml)?$/i;
const MAY_HAVE_ONE = /[`~]{3}\s*(ya?ml\s+)?check/i;

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);
export const isMarkdown = (path: string): boolean => /\.(mdx?|markdown|tmpl)$/i.test(path);
export const mayHaveChecks = (text: string): boolean => MAY_HAVE_ONE.test(text);

const widthOf = (margin: string): number => margin.replaceAll('\t', '    ').length;

/** A block that only shows one, inside a longer fence, is none. */
export function checkBlocks(lines: readonly string[]): CheckBlock[] {
  const blocks: CheckBlock[] = [];
  for (let start = 0; start < lines.length; start++) {
    const [, before = '', fence, info = ''] = OPENING.exec(lines[start] ?? '') ?? [];
    if (!fence) continue;
    const margin = before.replace('\ufeff', '').replace(/[^\t>]/g, ' ');
    const { last, isClosed } = endOfFence(lines, start, margin, fence);
    if (MARKED.test(info.trim())) {
      const inside = lines.slice(start + 1, isClosed ? last : last + 1);
      blocks.push({ start, end: last + 1, margin, body: yamlOf(inside, margin), isClosed });
    }
    start = last;
  }
  return blocks;
}

function endOfFence(
  lines: readonly string[],
  start: number,
  margin: string,
  fence: string,
): { last: number; isClosed: boolean } {
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (margin.includes('>') && !/^\s*>/.test(line)) return { last: at - 1, isClosed: false };
    // Code whose fence was left open must not take in a block, and show it to learners.
    const [, , opening, info = ''] = OPENING.exec(line) ?? [];
    if (opening?.startsWith(fence) && MARKED.test(info.trim()))
      return { last: at - 1, isClosed: false };
    const [, before = '', marks] = CLOSING.exec(line) ?? [];
    if (marks?.startsWith(fence) && widthOf(before) < widthOf(margin) + 4)
      return { last: at, isClosed: true };
  }
  return { last: lines.length - 1, isClosed: false };
}

function yamlOf(lines: readonly string[], margin: string): string {
  const quotation = new RegExp(`^(\\s*>){0,${margin.split('>').length - 1}}`);
  const typed = lines.map((line) => asMeant(line.replace(quotation, '')));
  const indents = typed.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = indents.reduce((least, each) => Math.min(least, each), Infinity);
  return typed.map((line) => line.slice(shared)).join('\n');
}

const CURLY_PAIR = /(?<=^|[[{,:]\s*)(?:[“”„]([^“”]*)[“”]|[‘’]([^‘]*?)’)(?=\s*(?:$|[,\]}:]|#))/g;

/** Undoes what a word processor or the Tab key does to YAML. */
function asMeant(line: string): string {
  const [, indent = '', dash = '', key = '', value = ''] =
    /^(\s*)([-–—•]\s+)?([\w -]+:\s+)?(.*)$/s.exec(line.replaceAll('\u200b', '')) ?? [];
  const start =
    indent.replaceAll('\t', '  ').replace(/\s/g, ' ') +
    dash.replace(/\S/, '-').replace(/\s/g, ' ') +
    key.replace(/\s/g, ' ');
  if (!/^[[{“”„‘’]/.test(value) || value.includes('"')) return start + value;
  const quote = (_: string, double?: string, single?: string): string =>
    JSON.stringify(double ?? single);
  return start + value.replace(/\s/g, ' ').replace(CURLY_PAIR, quote);
}

/** The same lines, where there is no block among them. */
export function linesWithoutChecks(lines: string[]): string[] {
  const blocks = checkBlocks(lines);
  if (blocks.length === 0) return lines;
  const isHidden = Array<boolean>(lines.length).fill(false);
  for (const { start, end } of blocks) {
    // Of the empty lines on both sides of it, one is enough.
    const isApart = start > 0 && !lines[start - 1]?.trim() && !lines[end]?.trim();
    isHidden.fill(true, isApart ? start - 1 : start, end);
  }
  return lines.filter((_, at) => !isHidden[at]);
}

/** What a learner reads. */
export function withoutChecks(prose: string): string {
  if (!mayHaveChecks(prose)) return prose;
  const lines = splitLines(prose);
  const shown = linesWithoutChecks(lines);
  return shown === lines ? prose : shown.join(/\r\n?|\n/.exec(prose)?.[0] ?? '\n');
}
