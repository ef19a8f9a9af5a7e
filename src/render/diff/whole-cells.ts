import type { Side } from '../../diff/file-diff.ts';
import { isNotebook, readNotebook } from '../../diff/notebook.ts';
import { cellsHtml, rowsOf, type CellProse } from './notebook-html.ts';

/** All of a notebook's cells. Null for any other file, and for one that is malformed or too long. */
export async function wholeCellsHtml(
  side: Side,
  mostRows: number,
  prose: CellProse,
): Promise<string | null> {
  const notebook = isNotebook(side.path) && side.text && readNotebook(side.text);
  if (!notebook) return null;
  const cells = notebook.cells.map((cell, index) => ({
    before: cell,
    after: cell,
    number: index + 1,
    edits: [],
    changesOutputs: false,
  }));
  if (cells.reduce((sum, cell) => sum + rowsOf(cell), 0) > mostRows) return null;
  const file = { path: side.path, before: side, after: side, edits: [] };
  return cellsHtml(file, { ...notebook, cells }, cells, prose);
}
