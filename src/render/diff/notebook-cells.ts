import type { FileDiff } from '../../diff/file-diff.ts';
import type { Edit } from '../../diff/line-diff.ts';
import { diffNotebook } from '../../diff/notebook-diff.ts';
import { message } from '../../messages/messages.ts';
import { noteHtml } from '../file-frame.ts';
import { MOST_ROWS } from '../rows.ts';
import { cellsHtml, rowsOf, sliceCells, type CellProse } from './notebook-html.ts';

/** A notebook's diff, ready to be shown a slice at a time. */
export interface Cells {
  /** To the source of all its cells. */
  edits: Edit[];
  sliceCount: number;
  sliceHtml(index: number): Promise<string>;
}

/** Null for a file that is shown as text, as is a notebook with a cell too long for one slice. */
export function cellsOf(diff: FileDiff, prose?: CellProse): Cells | null {
  const notebook = diffNotebook(diff);
  if (!notebook || notebook.cells.some((cell) => rowsOf(cell) > MOST_ROWS)) return null;
  const slices = sliceCells(notebook);
  const nothing =
    notebook.cells.length > 0
      ? message('No cell changes. Only run counters or the notebook’s settings do.')
      : message('This notebook has no cells.');
  return {
    edits: notebook.cells.flatMap(({ edits }) => edits),
    sliceCount: slices.length,
    async sliceHtml(index) {
      const slice = slices[index];
      return slice ? cellsHtml(diff, notebook, slice, prose) : noteHtml(nothing);
    },
  };
}
