// The rows of `test.each`, and the title that each gets.
import type { TestHost } from './host.ts';

/** From an array, or from a template whose first line names the columns. */
export function rowsOf(table: unknown[], cells: unknown[]): unknown[][] {
  if (!('raw' in table)) return table.every(Array.isArray) ? table : table.map((row) => [row]);
  const names = String(table[0]).split('|');
  const rows: unknown[][] = [];
  for (let start = 0; start < cells.length; start += names.length) {
    rows.push([Object.fromEntries(names.map((name, at) => [name.trim(), cells[start + at]]))]);
  }
  return rows;
}

export function titleOf(
  pattern: string,
  row: unknown[],
  index: number,
  format: TestHost['format'],
): string {
  const unused = [...row];
  const [first] = row;
  return pattern.replace(/%[sdifjoOp#$%]|\$\w+(\.\w+)*/g, (mark) => {
    if (mark === '%%') return '%';
    if (mark === '%#') return String(index);
    if (mark === '%$') return String(index + 1);
    if (mark.startsWith('%'))
      return unused.length > 0 ? format(mark.replace(/[po]/, 'O'), unused.shift()) : mark;
    const keys = mark.slice(1).split('.');
    if (typeof first !== 'object' || !first || !((keys[0] ?? '') in first)) return mark;
    const value = keys.reduce<unknown>((owner, key) => Object(owner)[key], first);
    return format('%s', value);
  });
}
