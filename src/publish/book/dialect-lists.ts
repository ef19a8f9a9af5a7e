// Redcarpet's lists: any indent nests, and markers of every kind continue one list.
import type { StateBlock } from 'markdown-it';
import { lineAt } from '../../render/prose/rules.ts';

const MARKER = /^(?:[-*+]|(\d{1,9})\.)(?:[ \t]+|$)/;
const RULER = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const FULL_INDENT = 4;

export function beginsItem(state: StateBlock, line: number): boolean {
  const text = lineAt(state, line);
  return indentOf(state, line) < FULL_INDENT && MARKER.test(text) && !RULER.test(text);
}

/** Reads the list that begins on `start`. */
export function readList(state: StateBlock, start: number, end: number): void {
  const number = MARKER.exec(lineAt(state, start))?.[1];
  const [kind, tag] = number ? ['ordered_list', 'ol'] : ['bullet_list', 'ul'];
  const list = state.push(`${kind}_open`, tag, 1);
  // Redcarpet starts again at 1, which misnumbers steps that have code between them.
  if (number && Number(number) !== 1) list.attrSet('start', String(Number(number)));

  let isLoose = false;
  let line = start;
  let goesOn = true;
  while (goesOn) {
    const after = endOfItem(state, line, end);
    const next = state.skipEmptyLines(after);
    const isParted = next > after;
    goesOn = next < end && indentOf(state, next) >= 0 && beginsItem(state, next);
    if (isParted && /^\d/.test(lineAt(state, next)) !== Boolean(number)) goesOn = false;
    const text = itemText(state, line, after);
    // From the first blank line on, every item's text is a paragraph.
    isLoose ||= /\n[ \t]*\n/.test(text) || (goesOn && isParted);
    pushItem(state, text, line, isLoose);
    state.line = after;
    line = next;
  }
  state.push(`${kind}_close`, tag, -1);
}

function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** The line after the item's last text. */
function endOfItem(state: StateBlock, start: number, end: number): number {
  const own = indentOf(state, start);
  const markerWidth = MARKER.exec(lineAt(state, start))?.[0].length ?? 0;
  const inside = Math.min(own + markerWidth, FULL_INDENT);
  let after = start + 1;
  for (let line = state.skipEmptyLines(after); line < end; line = state.skipEmptyLines(after)) {
    const indent = indentOf(state, line);
    const belongs =
      indent >= inside ||
      (beginsItem(state, line) ? indent > own : line === after && !beginsBlock(state, line, end));
    if (!belongs) break;
    after = line + 1;
  }
  return after;
}

function beginsBlock(state: StateBlock, line: number, end: number): boolean {
  return state.md.block.ruler.getRules('list').some((rule) => rule(state, line, end, true));
}

/** Without its marker, and without the indent that its other lines share, up to four spaces. */
function itemText(state: StateBlock, start: number, after: number): string {
  let indent = FULL_INDENT;
  for (let line = start + 1; line < after; line++) {
    const own = indentOf(state, line);
    if (own > 0 && !state.isEmpty(line)) indent = Math.min(indent, own);
  }
  const rest = state.getLines(start + 1, after, state.blkIndent + indent, true);
  return `${lineAt(state, start).replace(MARKER, '')}\n${rest}`;
}

function pushItem(state: StateBlock, text: string, firstLine: number, isLoose: boolean): void {
  state.push('list_item_open', 'li', 1);
  const inner = new state.md.block.State(text, state.md, state.env, []);
  // The level carries on, so that markdown-it's bound on nesting holds.
  inner.level = state.level;
  inner.listIndent = 0;
  state.md.block.tokenize(inner, 0, inner.lineMax);
  for (const token of inner.tokens) {
    if (token.map) token.map = [token.map[0] + firstLine, token.map[1] + firstLine];
    if (token.level === state.level && token.type.startsWith('paragraph_')) token.hidden = !isLoose;
    state.tokens.push(token);
  }
  state.push('list_item_close', 'li', -1);
}
