import { readSide } from '../../diff/file-diff.ts';
import type { TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { MOST_ROWS } from '../rows.ts';
import { wholeProse } from '../whole-prose.ts';
import { wholeCellsHtml } from './whole-cells.ts';

/** Source's own heading. */
const HEADING_LEVEL = 2;

/** All of a notebook's cells, for Source. Null when it is malformed, or too long for one page. */
export async function wholeNotebookHtml(
  objects: ObjectStore,
  tree: string,
  file: TreeFile,
): Promise<string | null> {
  return wholeCellsHtml(await readSide(objects, file), 5 * MOST_ROWS, (text) =>
    wholeProse(objects, { text, headingLevel: HEADING_LEVEL, tree, file: file.path }),
  );
}
