// Trees, boxes and columns that were typed into a paragraph keep their shape.
import type { MarkdownIt, Token } from 'markdown-it';
import { newToken, paragraphTokens } from './rules.ts';

const BRANCH = /^[\s|]*([\u2500-\u257f]|[|`+\\]--)/;
const COLUMNS = /[^\s.] {3,}\S|\S\t+\S|^\s*\|/;

export function drawings(markdown: MarkdownIt, { hasColumns }: { hasColumns: boolean }): void {
  markdown.core.ruler.after('block', 'drawings', (state) => {
    const tokens: Token[] = [];
    for (const token of state.tokens) {
      tokens.push(token);
      if (token.type !== 'paragraph_close') continue;
      const pieces = splitAtDrawing(tokens.at(-2)?.content ?? '', hasColumns);
      if (pieces) tokens.splice(-3, 3, ...pieces);
    }
    state.tokens = tokens;
  });
}

/** Null when the paragraph has no drawing. */
function splitAtDrawing(paragraph: string, hasColumns: boolean): Token[] | null {
  const lines = paragraph.split('\n');
  const isInColumns = hasColumns && lines.filter((line) => COLUMNS.test(line)).length > 1;
  const isDrawn = (line: string): boolean =>
    BRANCH.test(line) || (isInColumns && COLUMNS.test(line));
  let first = lines.findIndex(isDrawn);
  if (first === -1 || lines.length === 1) return null;
  const followsRoot = /^\s*\S*[^\s:：]$/.test(lines[first - 1] ?? '');
  if (followsRoot) first--;
  const end = lines.findLastIndex(isDrawn) + 1;
  return [
    ...textTokens(lines.slice(0, first)),
    newToken('drawing', { content: lines.slice(first, end).join('\n'), block: true }),
    ...textTokens(lines.slice(end)),
  ];
}

function textTokens(lines: string[]): Token[] {
  if (lines.length === 0) return [];
  return paragraphTokens(newToken('inline', { content: lines.join('\n').trim(), children: [] }));
}
