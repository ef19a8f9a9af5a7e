// Tables, in reStructuredText's three forms. A cell is its lines.
import { dedent } from './lines.ts';

export interface Table {
  rows: string[][][];
  hasHead: boolean;
}

export const GRID_RULE = /^\+[-=+]{2,}\+$/;
export const SIMPLE_RULE = /^=+( +=+)+$/;
/** A short line of a simple table still costs a cell in every column. */
const MOST_COLUMNS = 30;

function addLine(row: string[][], line: string, spans: readonly [number, number][]): void {
  for (const [column, [start, end]] of spans.entries()) {
    row[column] ??= [];
    row[column].push(line.slice(start, end).trimEnd());
  }
}

/** Null where cells are merged, which Markdown cannot show. */
export function gridTable(lines: readonly string[]): Table | null {
  const corners = [...(lines[0] ?? '').matchAll(/\+/g)].map(({ index }) => index);
  const spans = corners.slice(1).map((end, at): [number, number] => [(corners[at] ?? 0) + 1, end]);
  const rows: string[][][] = [[]];
  for (const line of lines.slice(1, -1)) {
    if (GRID_RULE.test(line)) rows.push([]);
    else if (corners.every((at) => line[at] === '|')) addLine(rows.at(-1) ?? [], line, spans);
    else return null;
  }
  return { rows, hasHead: lines.some((line) => line.startsWith('+=')) };
}

/** Null where it is too wide, or text runs over a column's edge. A line whose first cell is empty goes on from the one before. */
export function simpleTable(lines: readonly string[]): Table | null {
  const starts = [...(lines[0] ?? '').matchAll(/=+/g)].map(({ index }) => index);
  if (starts.length > MOST_COLUMNS) return null;
  const spans = starts.map((start, at): [number, number] => [start, starts[at + 1] ?? Infinity]);
  const rows: string[][][] = [];
  for (const line of lines.filter((each) => each && !SIMPLE_RULE.test(each))) {
    if (starts.slice(1).some((at) => /\S/.test(line[at - 1] ?? ''))) return null;
    if (rows.length === 0 || line.slice(0, starts[1]).trim()) rows.push([]);
    addLine(rows.at(-1) ?? [], line, spans);
  }
  return { rows, hasHead: lines.filter((line) => SIMPLE_RULE.test(line)).length > 2 };
}

export function listTableRows(lines: readonly string[]): Table['rows'] {
  const rows: string[][][] = [];
  for (const line of lines.filter(Boolean)) {
    const [, opensRow, opensCell, text = ''] = /^([-*] +)? *([-*](?: +|$))?(.*)/.exec(line) ?? [];
    if (opensRow || rows.length === 0) rows.push([]);
    const row = rows.at(-1) ?? [];
    if (opensCell || row.length === 0) row.push([]);
    row.at(-1)?.push(text);
  }
  return rows;
}

export function tableMarkdown(
  { rows, hasHead }: Table,
  convert: (lines: string[]) => string,
): string {
  const width = rows.reduce((now, row) => Math.max(now, row.length), 1);
  const cellOf = (lines: string[]): string =>
    convert(dedent(lines)).replaceAll('\n', ' ').replaceAll('|', '\\|');
  const body = rows.map((row) => row.map(cellOf));
  const head = (hasHead && body.shift()) || [];
  const padded = Array.from({ length: width }, (_, column) => head[column] ?? '');
  return [padded, padded.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
