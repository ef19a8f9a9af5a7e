// Jupyter notebooks, in format 4 and the older 3. Run counters, ids and metadata are not read.
import { dataUrl, utf8 } from '../base/bytes.ts';
import { extension } from '../base/paths.ts';
import { withoutTerminalCodes } from '../base/terminal-codes.ts';
import type { TextFile } from './text-file.ts';

export interface Output {
  kind: 'text' | 'error' | 'picture' | 'other';
  /** The text, a picture's data URL, or the media type of what cannot be shown. */
  content: string;
  /** The name of a picture that is attached to a Markdown cell. */
  name?: string;
}

export interface Cell {
  kind: 'code' | 'markdown' | 'raw';
  lines: string[];
  /** For a Markdown cell, the pictures that are attached to it. */
  outputs: Output[];
}

export interface Notebook {
  language: string;
  cells: Cell[];
}

type Fields = Record<string, unknown>;

const PICTURES = ['png', 'jpeg', 'gif', 'webp'];
const EMBEDDED_PICTURE = /^<img src="(data:image\/(?:png|jpeg);base64,[A-Za-z\d+/]+=*)"/;

export function isNotebook(path: string): boolean {
  return extension(path) === 'ipynb';
}

/** Null when the text is not a notebook, so that it is shown as the text that it is. */
export function readNotebook({ lines }: Pick<TextFile, 'lines'>): Notebook | null {
  let root: Fields;
  try {
    root = fieldsOf(JSON.parse(lines.join('\n')));
  } catch {
    return null;
  }
  const listed = Array.isArray(root.worksheets)
    ? root.worksheets.flatMap((sheet) => fieldsOf(sheet).cells)
    : root.cells;
  if (!Array.isArray(listed)) return null;
  const cells = listed.map((cell) => readCell(fieldsOf(cell)));
  if (!cells.every((cell) => cell !== null)) return null;
  const { language_info, kernelspec } = fieldsOf(root.metadata);
  const language = textOf(fieldsOf(language_info).name) ?? textOf(fieldsOf(kernelspec).language);
  return { language: language || 'python', cells };
}

function readCell(cell: Fields): Cell | null {
  const type = cell.cell_type;
  const source = textOf(cell.source ?? cell.input);
  if (typeof type !== 'string' || source === null) return null;
  const lines = source === '' ? [] : source.replace(/\r?\n$/, '').split(/\r?\n/);
  if (type === 'heading') return { kind: 'markdown', lines: [`# ${lines.join(' ')}`], outputs: [] };
  if (type === 'markdown') {
    const attached = Object.entries(fieldsOf(cell.attachments));
    const outputs = attached.map(([name, data]) => ({ ...readData(fieldsOf(data)), name }));
    return { kind: type, lines, outputs };
  }
  const outputs = Array.isArray(cell.outputs) ? readOutputs(cell.outputs.map(fieldsOf)) : [];
  return { kind: type === 'code' ? type : 'raw', lines, outputs };
}

function readOutputs(listed: Fields[]): Output[] {
  const outputs: Output[] = [];
  for (const [index, output] of listed.entries()) {
    const last = outputs.at(-1);
    // Where printed text is cut into pieces differs from run to run.
    const continues = [output, listed[index - 1]].every((each) => each?.output_type === 'stream');
    if (last && continues) last.content += textOf(output.text) ?? '';
    else outputs.push(readOutput(output));
  }
  for (const output of outputs) {
    if (output.kind === 'text' || output.kind === 'error') output.content = printed(output.content);
  }
  return outputs.filter(({ content }) => content !== '');
}

function readOutput(output: Fields): Output {
  const { output_type: type, traceback, ename, evalue, data } = output;
  if (type === 'stream') return { kind: 'text', content: textOf(output.text) ?? '' };
  if (type !== 'error' && type !== 'pyerr') return readData(data ? fieldsOf(data) : output);
  const trace = Array.isArray(traceback) ? traceback.map(textOf).join('\n') : '';
  return { kind: 'error', content: trace || [ename, evalue].map(textOf).join(': ') };
}

/** The best of the forms in which one result is stored. Format 3 has short names for them. */
function readData(data: Fields): Output {
  for (const name of PICTURES) {
    const base64 = textOf(data[`image/${name}`] ?? data[name])?.replace(/\s/g, '');
    if (base64 && /^[A-Za-z\d+/]+=*$/.test(base64))
      return { kind: 'picture', content: `data:image/${name};base64,${base64}` };
  }
  // `%matplotlib notebook` saves a plot as HTML.
  const embedded = EMBEDDED_PICTURE.exec(textOf(data['text/html']) ?? '')?.[1];
  if (embedded) return { kind: 'picture', content: embedded };
  const svg = textOf(data['image/svg+xml'] ?? data.svg);
  if (svg) return { kind: 'picture', content: dataUrl('image/svg+xml', utf8(svg)) };
  const text = textOf(data['text/markdown'] ?? data['text/plain'] ?? data.text);
  if (text !== null) return { kind: 'text', content: text };
  return { kind: 'other', content: Object.keys(data).find((key) => key.includes('/')) ?? '' };
}

/** As a terminal leaves it: with no colour codes, and only the last state of a progress bar. */
function printed(text: string): string {
  const lines = withoutTerminalCodes(text).split('\n');
  return lines
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n')
    .trimEnd();
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** A notebook stores a text whole or as a list of lines. */
function textOf(value: unknown): string | null {
  if (typeof value === 'string') return value;
  const isLines = Array.isArray(value) && value.every((line) => typeof line === 'string');
  return isLines ? value.join('') : null;
}
