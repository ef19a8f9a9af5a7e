// A wrapped line of code hangs further in than it began, so that the code keeps its shape.
import { textOf } from '../../render/html.ts';

/** In characters, as are the next two. */
const TAB = 4;
const LEAST_HANG = 2;
const DEEPEST_HANG = 40;
/** A phone's line holds about 40 characters. */
const DEEPEST_ON_PHONE = 20;

const WRAPPED = /^(<(code|samp)\b[^>]*>)(.*)(<\/\2>)$/s;
const INDENT = /^((?:<[^>]*>)*)([ \t]+)/;
const INLINE_TAG = /^<\/?(a|b|bdi|code|del|em|i|ins|kbd|mark|samp|span|strong|u|var)[ >]/;

/** One line of cleaned HTML, in a box that gives it its hang. */
export function hangingLine(line: string): string {
  const hang = hangOf(line);
  // Box the indent, or a long first word would wrap and leave it behind as an empty line.
  const kept =
    hang < DEEPEST_HANG ? line.replace(INDENT, '$1<span class="typed-indent">$2</span>') : line;
  return `<span class="line hang-${hang}">${kept}</span>`;
}

function hangOf(line: string): number {
  const text = textOf(line);
  let indent = 0;
  for (const blank of /^[ \t]*/.exec(text)?.[0] ?? '')
    indent += blank === '\t' ? TAB - (indent % TAB) : 1;
  // Tab stops are counted from where the wrapped part starts, so that must be one.
  const unit = text.includes('\t') ? TAB : LEAST_HANG;
  return Math.min(Math.ceil((indent + LEAST_HANG) / unit) * unit, DEEPEST_HANG);
}

/** The cleaned content of a `pre`, with a box for each line. As it was if an element spans lines. */
export function withHangingLines(content: string): string {
  const [, start = '', , code = content, end = ''] = WRAPPED.exec(content) ?? [];
  const lines = code.split(/(?<=\n)/);
  if (!lines.every(standsAlone)) return content;
  return start + lines.map(hangingLine).join('') + end;
}

function standsAlone(line: string): boolean {
  let depth = 0;
  for (const [tag] of line.matchAll(/<[^>]*>?/g)) {
    depth += tag.startsWith('</') ? -1 : 1;
    if (depth < 0 || !INLINE_TAG.test(tag)) return false;
  }
  return depth === 0;
}

/** A rule for each class, since neither the app's policy nor an e-reader allows a style for each line. */
export function hangRules(): string {
  const rule = (hang: number, width: number): string =>
    `.paged .hang-${hang} { padding-left: ${width}ch; text-indent: -${width}ch; }\n`;
  let rules = '';
  let onPhone = '';
  for (let hang = LEAST_HANG; hang <= DEEPEST_HANG; hang += LEAST_HANG) {
    rules += rule(hang, hang);
    if (hang > DEEPEST_ON_PHONE) onPhone += rule(hang, DEEPEST_ON_PHONE).replace(' ', '.flowing ');
  }
  return `${rules}@media (max-width: 30em) {\n${onPhone}}\n`;
}
