// Markdown with tags in double braces, such as `{{hint` … `hint}}`, and index terms in double brackets.
// Its boxes become Pandoc's, which boxes.ts reads.
import { linesOf, type Line } from '../../outline/guides/markdown-lines.ts';
import { splitAtCode } from './inline.ts';

const OPENING = /^\{\{([a-z]+)(?: (.*))?$/;
const CLOSING = /^([a-z]+)\}\}$/;
/** What `{{if book` and `[words]{if book}` are for. Any other medium is not ours. */
const MEDIA: Record<string, string> = { book: 'printonly', interactive: 'noprint', html: 'plain' };

/** The value of `name: "…"` or `name: word`. */
function settingIn(settings: string, name: string): string {
  const found = new RegExp(`\\b${name}: ?(?:"((?:[^"\\\\]|\\\\.)*)"|([^\\s,}]+))`).exec(settings);
  return found?.[1]?.replace(/\\(.)/g, '$1') ?? found?.[2] ?? '';
}

/** No template language ends a block with `name}}`, so a lesson about one is never taken for this. */
function hasBraceTags(lines: readonly Line[]): boolean {
  const prose = lines.filter(({ isCode }) => !isCode).map(({ text }) => text.trimEnd());
  const closed = new Set(prose.flatMap((line) => CLOSING.exec(line)?.[1] ?? []));
  return prose.some((line) => closed.has(OPENING.exec(line)?.[1] ?? ''));
}

export function withoutBraceTags(text: string): string {
  const lines = text.includes('\n{{') ? linesOf(text) : [];
  if (!hasBraceTags(lines)) return text;
  const result: string[] = [];
  let fence: { marks: string; isHidden: boolean } | null = null;
  for (const { text: line, isCode } of lines) {
    if (!isCode) {
      const startsTable = line.startsWith('|') && result.at(-1) === '';
      // Its tables have no head, which Markdown's need.
      if (startsTable) result.push(emptyHead(proseLine(line)));
      result.push(proseLine(line.trimEnd()));
    } else if (fence) {
      if (!fence.isHidden) result.push(line);
      if (line.trim() === fence.marks) fence = null;
    } else {
      const [, margin, marks = '', info = ''] = /^(\s*)([`~]+)(.*)/.exec(line) ?? [];
      fence = { marks, isHidden: settingIn(info, 'hidden') === 'true' };
      const language = /^\w+/.exec(info)?.[0] ?? (settingIn(info, 'lang') || 'javascript');
      if (!fence.isHidden) result.push(margin + marks + language.replace(/^null$/, 'text'));
    }
  }
  return result.join('\n');
}

function emptyHead(row: string): string {
  const cells = row.split(/(?<!\\)\|/).filter((cell) => cell.trim()).length;
  return `${'| '.repeat(cells)}|\n${'|-'.repeat(cells)}|`;
}

function proseLine(line: string): string {
  if (CLOSING.test(line)) return ':::';
  const [, tag, settings = ''] = OPENING.exec(line) ?? [];
  if (!tag) return withoutInlineTags(line);
  if (tag === 'figure')
    return `![${settingIn(settings, 'alt').replace(/[[\]]/g, '')}](<${settingIn(settings, 'url')}>)`;
  if (line.endsWith('}}')) return '';
  if (tag === 'if') return `::: ${Object.hasOwn(MEDIA, settings) ? MEDIA[settings] : 'hidden'}`;
  const source = [settingIn(settings, 'author'), settingIn(settings, 'title')].filter(Boolean);
  return `::: ${tag} ${source.join(', ')}`;
}

function withoutInlineTags(line: string): string {
  const isRow = line.startsWith('|');
  const pieces = splitAtCode(line).map((piece, index) => {
    if (index % 2 === 1) return isRow ? piece.replaceAll('|', '\\|') : piece;
    return (
      piece
        .replace(/\(\((?!\()([^()]{1,100})\)\)/g, '$1')
        .replace(/\^([^\s^]{1,30})\^/g, '<sup>$1</sup>')
        .replace(/(?<!~)~([^\s~]{1,30})~/g, '<sub>$1</sub>')
        // The book's own tool puts the chapter's number here.
        .replace(/\?\]\(([\w-]{1,100})/g, (_, to: string) => `“${to.replaceAll('_', ' ')}”](${to}`)
    );
  });
  const span = /\[((?:[^[\]]|\[[^[\]]*\]){1,500})\]\{(\w+) ?(\w*)\}/g;
  return pieces.join('').replace(span, (_, words: string, tag: string, medium: string) => {
    if (tag === 'keyname') return `<kbd>${words}</kbd>`;
    return tag !== 'if' || medium === 'html' || medium === 'interactive' ? words : '';
  });
}
