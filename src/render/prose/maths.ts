// Finds TeX between dollars. The rules are strict, since prices and shell variables are far commoner.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { lineAt } from './rules.ts';

const MOST_LINES = 500;
const QUOTED = /\$`([^`]{1,2000})`\$/y;
const DISPLAYED = /\$\$((?:\\[^]|[^\\$`]){1,4000})\$\$(?![\w$])/y;
const INLINE = /\$(?![\s'",.:;)\]/?])((?:\\[^]|[^\\$`%]){1,2000})(?<![\s/"(=:])\$(?![\w$({]|\.\w)/y;

export function maths(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('escape', 'maths', readInline);
  markdown.block.ruler.before('table', 'maths_block', readBlock, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
}

function readInline(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '$' || /[\w$]/.test(src[pos - 1] ?? '')) return false;
  for (const pattern of [QUOTED, DISPLAYED, INLINE]) {
    pattern.lastIndex = pos;
    const [typed, tex = ''] = pattern.exec(src) ?? [];
    if (!typed || pos + typed.length > state.posMax) continue;
    if (!silent) {
      const info = pattern === DISPLAYED ? 'display' : '';
      Object.assign(state.push('maths', '', 0), { content: typed, info, meta: { tex } });
    }
    state.pos += typed.length;
    return true;
  }
  return false;
}

function readBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const isIndented = (state.sCount[start] ?? 0) - state.blkIndent >= 4;
  const first = lineAt(state, start).trim();
  if (isIndented || !first.startsWith('$$')) return false;
  const last = closingLine(state, start, Math.min(end, start + MOST_LINES));
  if (last === null) return false;
  if (silent) return true;
  const typed = state.getLines(start, last + 1, state.blkIndent, false).trim();
  Object.assign(state.push('maths', '', 0), {
    content: typed,
    info: 'display',
    meta: { tex: typed.slice(2, -2) },
    map: [start, last + 1],
  });
  state.line = last + 1;
  return true;
}

function closingLine(state: StateBlock, start: number, end: number): number | null {
  const mayHaveGaps = lineAt(state, start).trim() === '$$';
  for (let line = start; line < end; line++) {
    const text = lineAt(state, line)
      .trim()
      .slice(line === start ? 2 : 0);
    if (state.isEmpty(line)) {
      if (mayHaveGaps) continue;
      return null;
    }
    if ((state.sCount[line] ?? 0) < state.blkIndent || text.startsWith('```')) return null;
    if (text.includes('$$')) return text.indexOf('$$') === text.length - 2 ? line : null;
  }
  return null;
}
