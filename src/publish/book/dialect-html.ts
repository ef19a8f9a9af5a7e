// Redcarpet's HTML blocks run to their closing tag, where CommonMark's stop at a blank line.
import type { StateBlock } from 'markdown-it';
import { lineAt } from '../../render/prose/rules.ts';

const BLOCK_TAG =
  /^<(address|article|aside|audio|blockquote|canvas|details|div|dl|fieldset|figure|footer|form|h[1-6]|header|iframe|math|nav|noscript|ol|p|section|table|ul|video)(?=[\s>]|$)/i;
const INLINE_TAG = /^<(a|b|br|code|em|i|img|kbd|small|span|strong|sub|sup)[\s/>]/i;
/** Bounds the search, which every unclosed tag would otherwise take to the chapter's end. */
const MOST_LINES = 1000;

/** Such a line is a paragraph, so the Markdown after the tag still counts. */
export function beginsWithInlineTag(state: StateBlock, line: number): boolean {
  return INLINE_TAG.test(lineAt(state, line));
}

/** False when no block tag opens on `start`, or it is never closed. */
export function readClosedBlock(state: StateBlock, start: number, end: number): boolean {
  const name = BLOCK_TAG.exec(lineAt(state, start))?.[1];
  if (!name) return false;
  const tags = new RegExp(`<(/?)${name}(?=[\\s>]|$)`, 'gi');
  let depth = 0;
  for (let line = start; line < Math.min(end, start + MOST_LINES); line++) {
    for (const [, slash] of lineAt(state, line).matchAll(tags)) depth += slash ? -1 : 1;
    if (depth > 0) continue;
    state.line = line + 1;
    const block = state.push('html_block', '', 0);
    block.content = state.getLines(start, state.line, state.blkIndent, true);
    return true;
  }
  return false;
}
