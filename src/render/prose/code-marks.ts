// What a fence's first line says besides its language: a file's name, and the lines to mark.
import { message } from '../../messages/messages.ts';
import { attributeIn } from '../course/boxes.ts';
import { escapeHtml } from '../html.ts';
import { wordsHtml } from '../words-html.ts';

interface Mark {
  tag: 'ins' | 'del' | 'mark';
  /** Lines from 1, and within them characters from 0. */
  first: number;
  last: number;
  from: number;
  to: number;
}

const LINE_LISTS: [Mark['tag'], RegExp][] = [
  ['ins', /\b(?:add|ins)=[{"]?([\d, -]+)/],
  ['del', /\b(?:del|remove)=[{"]?([\d, -]+)/],
  ['mark', /(?:\b(?:line_highlights|hl_lines|lines|highlight)=[{"]?|(?<!=)\{)([\d, -]+)/],
];
const MOST_MARKS = 500;

export const firstLineOf = (info: string): number =>
  Number(attributeIn(info, 'line_number_start')) || 1;

export function captionHtml(info: string): string {
  const path = attributeIn(info, 'title', 'filename') || /\s\[([^[\]]+)\]/.exec(info)?.[1];
  if (!path) return '';
  const line = firstLineOf(info);
  if (line === 1) return `<p class="code-caption">${escapeHtml(path)}</p>`;
  return wordsHtml(message('{path}, line {line}', { path, line }), 'p', 'class="code-caption"');
}

/** `lines` are highlighted already. */
export function withMarks(lines: string[], info: string): string[] {
  const marks = marksOf(info).slice(0, MOST_MARKS);
  return lines.map((html, index) =>
    marks.filter(({ first, last }) => first <= index + 1 && index < last).reduce(marked, html),
  );
}

function marksOf(info: string): Mark[] {
  const skipped = firstLineOf(info) - 1;
  const wholeLines = LINE_LISTS.flatMap(([tag, pattern]) => {
    const ranges = pattern.exec(info)?.[1]?.match(/\d+(-\d+)?/g) ?? [];
    return ranges.map((range): Mark => {
      const [first = 0, last = first] = range.split('-').map((line) => Number(line) - skipped);
      return { tag, first, last, from: 0, to: Infinity };
    });
  });
  const spans = [...attributeIn(info, 'spans').matchAll(/([+-])(\d+):(\d+)-(\d+)/g)];
  const parts = spans.map(([, sign, ...numbers]): Mark => {
    const [line = 0, from = 0, to = 0] = numbers.map(Number);
    return { tag: sign === '+' ? 'ins' : 'del', first: line, last: line, from, to };
  });
  return [...wholeLines, ...parts];
}

/** Each run of text between the highlighter's tags is wrapped by itself, so that the tags still nest. */
function marked(html: string, { tag, from, to }: Mark): string {
  let at = 0;
  return html.replace(/<[^<>]*>|[^<]+/g, (run) => {
    if (run.startsWith('<')) return run;
    const characters = run.match(/&[#\w]+;|[^]/g) ?? [];
    const [start, end] = [Math.max(from - at, 0), Math.max(to - at, 0)];
    at += characters.length;
    const inside = characters.slice(start, end).join('');
    if (!inside) return run;
    return `${characters.slice(0, start).join('')}<${tag}>${inside}</${tag}>${characters.slice(end).join('')}`;
  });
}
