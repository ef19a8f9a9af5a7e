// A notebook as its cells: what a step changes of them, or all of them.
import type { FileDiff, Side } from '../../diff/file-diff.ts';
import { isChanged, type CellDiff, type NotebookDiff } from '../../diff/notebook-diff.ts';
import type { Cell, Output } from '../../diff/notebook.ts';
import { message, type Message } from '../../messages/messages.ts';
import { allRowsHtml } from '../diff-rows.ts';
import { noteHtml } from '../file-frame.ts';
import { escapeHtml } from '../html.ts';
import { MOST_ROWS } from '../rows.ts';
import { labelHtml, wordsHtml } from '../words-html.ts';
import { showOddCharacters } from './odd-characters.ts';

/** Renders a Markdown cell. Without this function, such a cell is shown as its source. */
export type CellProse = (markdown: string) => Promise<string>;

/** A cell, or how many unchanged ones are left out at that place. */
export type CellEntry = CellDiff | number;

const MOST_SLICE_CHARACTERS = 2_000_000;
const MOST_OUTPUT_CHARACTERS = 10_000;
const MOST_OUTPUTS = 50;
const LARGEST_PICTURE = 7_000_000;
const ATTACHED_PICTURE = /!\[[^\]\n]{0,200}\]\(attachment:[^)\n]{1,200}\)/g;

/** The changed cells with one on either side, in slices that are each light enough to show. */
export function sliceCells({ cells }: NotebookDiff): CellEntry[][] {
  if (!cells.some(isChanged)) return [];
  const slices: CellEntry[][] = [];
  let slice: CellEntry[] = [];
  let rows = 0;
  let characters = 0;
  for (const [index, cell] of cells.entries()) {
    if (!cells.slice(Math.max(index - 1, 0), index + 2).some(isChanged)) {
      const last = slice.at(-1);
      if (typeof last === 'number') slice[slice.length - 1] = last + 1;
      else slice.push(1);
      continue;
    }
    if (rows > 0 && (rows + rowsOf(cell) > MOST_ROWS || characters > MOST_SLICE_CHARACTERS)) {
      slices.push(slice);
      slice = [];
      rows = 0;
      characters = 0;
    }
    slice.push(cell);
    rows += rowsOf(cell);
    for (const { content } of cell.after?.outputs ?? []) characters += content.length;
  }
  return [...slices, slice];
}

/** About how many rows a cell takes. */
export function rowsOf({ before, after }: CellDiff): number {
  return Math.max(before?.lines.length ?? 0, after?.lines.length ?? 0, 1);
}

export async function cellsHtml(
  file: FileDiff,
  { language }: NotebookDiff,
  entries: readonly CellEntry[],
  prose?: CellProse,
): Promise<string> {
  let html = '';
  for (const entry of entries) {
    if (typeof entry === 'number') {
      const unchanged = message('{n, plural, one {# unchanged cell} other {# unchanged cells}}', {
        n: entry,
      });
      html += wordsHtml(unchanged, 'div', 'class="gap fixed"');
      continue;
    }
    const label = wordsHtml(labelOf(entry, file), 'p', 'class="cell-label"');
    const source = await sourceHtml(file, entry, language, prose);
    html += `<div class="cell">${label}${source}${outputsHtml(entry)}</div>`;
  }
  return html;
}

function labelOf(
  { number, before, after, edits, changesOutputs }: CellDiff,
  file: FileDiff,
): Message {
  const plain = message('Cell {number}', { number });
  if (!file.before || !file.after) return plain;
  if (!before) return message('Cell {number} · new', { number });
  if (!after) return message('Cell {number} · deleted', { number });
  if (edits.length > 0) return message('Cell {number} · changed', { number });
  return changesOutputs ? message('Cell {number} · its output changed', { number }) : plain;
}

/** A cell's source. A Markdown cell is rendered, and followed by its diff if it was edited. */
async function sourceHtml(
  file: FileDiff,
  { before, after, edits }: CellDiff,
  codeLanguage: string,
  prose?: CellProse,
): Promise<string> {
  let html = '';
  if (prose && after?.kind === 'markdown') {
    html = await prose(after.lines.join('\n').replace(ATTACHED_PICTURE, ''));
    if (!before || edits.length === 0) return html;
  }
  const languages = { code: codeLanguage, markdown: 'markdown', raw: 'plaintext' };
  const diff = { path: file.path, before: asSide(before), after: asSide(after), edits };
  const rows = await allRowsHtml(diff, languages[(after ?? before)?.kind ?? 'raw']);
  const sides = before && after && edits.length > 0 ? 'two-sided' : 'one-sided';
  return html + (rows && `<div class="listing ${sides}">${rows}</div>`);
}

function asSide(cell: Cell | null): Side | null {
  if (!cell) return null;
  const text = { lines: cell.lines, encoding: 'UTF-8', endings: null, lacksFinalNewline: false };
  return { path: '', kind: 'file', id: '', bytes: new Uint8Array(), text };
}

function outputsHtml({ before, after, number }: CellDiff): string {
  if (!after) return '';
  const { outputs } = after;
  if (outputs.length === 0)
    return before?.outputs.length ? noteHtml(message('Its output is gone.')) : '';
  const shown = outputs.slice(0, MOST_OUTPUTS).map((output) => outputHtml(output, number));
  const left = outputs.length - shown.length;
  return (
    shown.join('') +
    (left > 0
      ? noteHtml(
          message('{left, plural, one {# more output} other {# more outputs}} left out here.', {
            left,
          }),
        )
      : '')
  );
}

function outputHtml({ kind, content }: Output, cell: number): string {
  if (kind === 'other')
    return noteHtml(message('An output in {type} cannot be shown here.', { type: content }));
  if (kind === 'picture') {
    if (content.length > LARGEST_PICTURE)
      return noteHtml(message('A picture is too large to show here.'));
    return `<div class="pictures"><img src="${content}" ${labelHtml('alt', message('Picture from cell {cell}', { cell }))}></div>`;
  }
  const text = showOddCharacters(escapeHtml(content.slice(0, MOST_OUTPUT_CHARACTERS)));
  const left = content.length - MOST_OUTPUT_CHARACTERS;
  const rest =
    left > 0
      ? noteHtml(
          message(
            '{left, plural, one {# more character} other {# more characters}} of output left out here.',
            { left },
          ),
        )
      : '';
  return `<pre class="cell-output cell-${kind}"><samp>${text}</samp></pre>${rest}`;
}
