import { readSide } from '../../diff/file-diff.ts';
import { readNotebook } from '../../diff/notebook.ts';
import type { TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { MOST_ROWS } from '../rows.ts';
import { wholeProse } from '../whole-prose.ts';
import { cellsHtml, rowsOf } from './notebook-html.ts';

/** Source's own heading. */
const HEADING_LEVEL = 2;

/** All of a notebook's cells, for Source. Null when it is malformed, or too long for one page. */
export async function wholeNotebookHtml(
  objects: ObjectStore,
  tree: string,
  file: TreeFile,
): Promise<string | null> {
  const side = await readSide(objects, file);
  const notebook = side.text && readNotebook(side.text);
  if (!notebook) return null;
  const cells = notebook.cells.map((cell, index) => ({
    before: cell,
    after: cell,
    number: index + 1,
    edits: [],
    changesOutputs: false,
  }));
  if (cells.reduce((sum, cell) => sum + rowsOf(cell), 0) > 5 * MOST_ROWS) return null;
  return cellsHtml(
    { path: file.path, before: side, after: side, edits: [] },
    { ...notebook, cells },
    cells,
    (text) => wholeProse(objects, { text, headingLevel: HEADING_LEVEL, tree, file: file.path }),
  );
}
