import { inspect } from 'node-inspect-extracted';

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const widthOf = (text: string): number => [...text.replace(WIDE, '  ')].length;

function cell(value: unknown): string {
  const isLarge = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function rowsOfCollection(data: Map<unknown, unknown> | Set<unknown>): string[][] {
  const isMap = data instanceof Map;
  const rows = [...data.entries()].map(([key, value], index) =>
    (isMap ? [index, key, value] : [index, value]).map(cell),
  );
  return [
    isMap ? ['(iteration index)', 'Key', 'Values'] : ['(iteration index)', 'Values'],
    ...rows,
  ];
}

function rowsOfObject(data: object, wanted?: string[]): string[][] {
  const entries = Object.entries(data);
  const records = Object.values(data).filter(isObject);
  const columns = wanted ?? Object.keys(Object.assign({}, ...records));
  const hasPlainValues = records.length < entries.length;
  const rows = entries.map(([key, value]) => {
    const fields = new Map(isObject(value) ? Object.entries(value) : []);
    const row = [key, ...columns.map((name) => (fields.has(name) ? cell(fields.get(name)) : ''))];
    if (hasPlainValues) row.push(isObject(value) ? '' : cell(value));
    return row;
  });
  return [['(index)', ...columns, ...(hasPlainValues ? ['Values'] : [])], ...rows];
}

/** What `console.table` prints. */
export function drawTable(data: object, columns?: string[]): string {
  const isCollection = data instanceof Map || data instanceof Set;
  const [head = [], ...body] = isCollection ? rowsOfCollection(data) : rowsOfObject(data, columns);
  const widths = head.map((title, column) =>
    body.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), widthOf(title)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const pad = (text: string, column: number): string =>
    text + ' '.repeat((widths[column] ?? 0) - widthOf(text));
  const line = (row: string[]): string => `│ ${row.map(pad).join(' │ ')} │`;
  return [
    rule('┌', '┬', '┐'),
    line(head),
    rule('├', '┼', '┤'),
    ...body.map(line),
    rule('└', '┴', '┘'),
  ].join('\n');
}
