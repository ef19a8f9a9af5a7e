// The rows of a code listing. The page uses these too, to fill in lines that were left out.
import { message, say, type Message } from '../messages/messages.ts';
import { showOddCharacters } from './diff/odd-characters.ts';
import { noteHtml } from './file-frame.ts';
import { escapeHtml, textOf } from './html.ts';
import { labelHtml, wordsHtml } from './words-html.ts';

export interface Row {
  kind: 'same' | 'added' | 'removed';
  /** Line numbers before and after the step, from 1. */
  oldLine?: number;
  newLine?: number;
  isMoved?: boolean;
  /** For an added row: the old line that differs from it only in white space. */
  pairedLine?: number;
}

/** Lines that are not shown yet. An `oldLine` of 0 means that the listing has only new numbers. */
export interface Gap {
  oldLine: number;
  newLine: number;
  length: number;
}

export const MOST_ROWS = 2000;
export const MOST_CHARACTERS = 200_000;
const LONGEST_ROW = 10_000;
/** A gap up to this long opens with one click. */
const SHORT_GAP = 60;
export const GAP_BITE = 30;

const TAGS = { same: 'div', added: 'ins', removed: 'del' } as const;

/** Numbers and signs are drawn by the stylesheet, so they are never selected or copied. */
export function rowHtml(
  { kind, oldLine, newLine, isMoved, pairedLine }: Row,
  code: string,
): string {
  const numbers =
    (oldLine ? ` data-old="${oldLine}"` : '') +
    (newLine ? ` data-new="${newLine}"` : '') +
    (pairedLine ? ` data-paired="${pairedLine}"` : '');
  const shown = showOddCharacters(clip(code));
  return `<${TAGS[kind]} class="${isMoved ? 'row moved' : 'row'}"${numbers}><code>${shown}</code></${TAGS[kind]}>`;
}

function clip(code: string): string {
  if (code.length <= LONGEST_ROW) return code;
  const text = textOf(code);
  if (text.length <= LONGEST_ROW) return code;
  const note = message(
    '… and {n, plural, one {# more character} other {# more characters}}. Copy gives them all.',
    { n: text.length - LONGEST_ROW },
  );
  return `${escapeHtml(text.slice(0, LONGEST_ROW))}<span class="clipped" ${labelHtml('data-note', note)}></span>`;
}

export function rowCost(code: string): number {
  return Math.min(code.length, LONGEST_ROW);
}

export function unchangedLines(n: number): Message {
  return message('{n, plural, one {# unchanged line} other {# unchanged lines}}', { n });
}

export function gapHtml({ oldLine, newLine, length }: Gap): string {
  const button = (part: string, label: Message): string =>
    wordsHtml(label, 'button', `data-action="gap" data-part="${part}"`);
  const isLong = length > SHORT_GAP;
  const lines = oldLine
    ? unchangedLines(length)
    : message('{n, plural, one {# more line} other {# more lines}}', { n: length });
  const all =
    length > MOST_ROWS
      ? message('Show more of {lines}', { lines })
      : message('Show {lines}', { lines });
  const buttons = [
    isLong && oldLine && newLine > 1 ? button('top', message('↓ Next {n}', { n: GAP_BITE })) : '',
    button('all', all),
    isLong && oldLine ? button('bottom', message('↑ Previous {n}', { n: GAP_BITE })) : '',
  ];
  return `<div class="gap" data-gap="${oldLine} ${newLine} ${length}" data-label="${escapeHtml(say(lines))}">${buttons.join('')}</div>`;
}

/** Rows for a gap, as many as a page can bear, and a gap for the rest. */
export function fillGap(gap: Gap, lines: readonly string[], added?: ReadonlySet<number>): string {
  let html = '';
  let shown = 0;
  for (
    let cost = 0;
    shown < Math.min(gap.length, MOST_ROWS) && cost < MOST_CHARACTERS * 2;
    shown++
  ) {
    const { oldLine, newLine } = skipLines(gap, shown);
    const code = lines[newLine - 1] ?? '';
    html += rowHtml({ kind: added?.has(newLine) ? 'added' : 'same', oldLine, newLine }, code);
    cost += rowCost(code);
  }
  return shown < gap.length ? html + gapHtml(skipLines(gap, shown)) : html;
}

export function skipLines({ oldLine, newLine, length }: Gap, lines: number): Gap {
  return { oldLine: oldLine && oldLine + lines, newLine: newLine + lines, length: length - lines };
}

export function wholeFileHtml(lines: readonly string[], added?: ReadonlySet<number>): string {
  if (lines.length === 0) return noteHtml(message('This file is empty.'));
  return fillGap({ oldLine: 0, newLine: 1, length: lines.length }, lines, added);
}
