// Files and diffs with no controls: for quotations, books and print.
import type { FileDiff, Side } from '../diff/file-diff.ts';
import { message, type Message } from '../messages/messages.ts';
import { linesOf, sliceDiff, sliceHtml } from './diff-rows.ts';
import { cellsOf, type Cells } from './diff/notebook-cells.ts';
import type { CellProse } from './diff/notebook-html.ts';
import { wholeCellsHtml } from './diff/whole-cells.ts';
import { frameHtml, noteHtml, wholeFileBody } from './file-frame.ts';
import { diffFrame, listingClass, whyFolded, type FileOptions } from './file-html.ts';
import { renderMessage } from './markdown.ts';
import { MOST_ROWS, rowHtml, unchangedLines, type Gap } from './rows.ts';
import { wordsHtml } from './words-html.ts';

export interface FixedOptions {
  /** How many slices of 2,000 rows a file may take. */
  mostSlices: number;
  /** Overrides the language that a path suggests. */
  languageOf?: (path: string) => string | undefined;
}

const fixedGap = ({ length }: Gap): string =>
  wordsHtml(unchangedLines(length), 'div', 'class="gap fixed"');

const leftOut = (reason: Message): string =>
  noteHtml(message('Its lines are left out here, because {reason}.', { reason }));

/** The level of a section, in a book and in a tutorial. */
const CELL_HEADING_LEVEL = 3;

/** Renders a notebook's Markdown cells where there is no tree to look their pictures up in. */
function cellProseOf(file: string): CellProse {
  return async (body) => {
    const place = { file, headingLevel: CELL_HEADING_LEVEL, readFile: async () => null };
    const html = await renderMessage({ title: '', body }, place);
    return `<div class="prose" dir="auto">${html.body}</div>`;
  };
}

export async function fixedFileHtml(
  diff: FileDiff,
  options: FixedOptions & FileOptions,
): Promise<string> {
  const cells = cellsOf(diff, options.cellProse ?? cellProseOf(diff.path));
  const body = cells ? await fixedCellsHtml(cells, options) : await fixedListingHtml(diff, options);
  return diffFrame(diff, body, { id: options.id, hasTools: false, cells });
}

async function fixedListingHtml(
  diff: FileDiff,
  options: FixedOptions & FileOptions,
): Promise<string> {
  const { mostSlices, languageOf, moves } = options;
  const slices = sliceDiff(diff);
  const reason = whyFolded(diff, slices.length > mostSlices, options);
  if (reason) return leftOut(reason);
  const language = languageOf?.(diff.path);
  const rows = await sliceHtml(diff, slices.flat(), { gap: fixedGap, language, moves });
  return rows && `<div class="${listingClass(diff)}">${rows}</div>`;
}

async function fixedCellsHtml(
  cells: Cells,
  { mostSlices, foldReason }: FixedOptions & FileOptions,
): Promise<string> {
  if (foldReason) return leftOut(foldReason);
  let html = await cells.sliceHtml(0);
  for (let index = 1; index < Math.min(cells.sliceCount, mostSlices); index++)
    html += await cells.sliceHtml(index);
  if (cells.sliceCount <= mostSlices) return html;
  return (
    html +
    noteHtml(message('The other cells are left out here, because this is a very large change.'))
  );
}

export async function fixedWholeFileHtml(
  side: Side,
  { mostSlices, languageOf }: FixedOptions,
): Promise<string> {
  const cells = await wholeCellsHtml(side, mostSlices * MOST_ROWS, cellProseOf(side.path));
  if (cells) return frameHtml({ path: side.path }, cells);
  const lines = await linesOf(side, languageOf?.(side.path));
  const shown = lines.slice(0, mostSlices * MOST_ROWS);
  const rows = shown
    .map((code, index) => rowHtml({ kind: 'same', newLine: index + 1 }, code))
    .join('');
  const body = wholeFileBody({
    ...side,
    rows: side.text && rows,
    bytes: side.text ? null : side.bytes,
  });
  const left = lines.length - shown.length;
  const rest =
    left > 0
      ? noteHtml(
          message('{left, plural, one {# more line} other {# more lines}} left out here.', {
            left,
          }),
        )
      : '';
  return frameHtml({ path: side.path }, body + rest);
}
