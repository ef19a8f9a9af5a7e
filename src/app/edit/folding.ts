import type { EditorRow } from '../../engine/editor/editor-views.ts';

export function isInside(row: EditorRow, section: EditorRow): boolean {
  return row.number.startsWith(`${section.number}.`);
}

/** The rows that no folded section hides. */
export function unfoldedRows(rows: readonly EditorRow[], folded: ReadonlySet<string>): EditorRow[] {
  const shown: EditorRow[] = [];
  let hiding: EditorRow | undefined;
  for (const row of rows) {
    if (hiding && isInside(row, hiding)) continue;
    hiding = folded.has(row.key) ? row : undefined;
    shown.push(row);
  }
  return shown;
}
