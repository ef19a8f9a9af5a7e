/** A red picture of one pixel. */
export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

const asLines = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export const markdownCell = (text) => ({ cell_type: 'markdown', source: asLines(text) });
export const codeCell = (text, ...outputs) => ({
  cell_type: 'code',
  source: asLines(text),
  outputs,
});
export const printed = (text) => ({ output_type: 'stream', name: 'stdout', text: asLines(text) });
export const displayed = (data) => ({ output_type: 'display_data', data });

/** A notebook as Jupyter saves it, with its run counters starting at `run`. */
export function notebook(cells, run = 1) {
  const counted = cells.map((cell, n) => ({ ...cell, execution_count: run + n, metadata: {} }));
  const metadata = { language_info: { name: 'python' } };
  return `${JSON.stringify({ cells: counted, metadata, nbformat: 4 }, null, 1)}\n`;
}
