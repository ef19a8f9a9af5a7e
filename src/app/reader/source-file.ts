import type { Encoded } from '../../base/encodings.ts';
import { isNotebook } from '../../diff/notebook.ts';
import type { TreeFile } from '../../git/files.ts';
import {
  copyButtonHtml,
  encodingNoteHtml,
  frameHtml,
  wholeFileBody,
} from '../../render/file-frame.ts';
import { wholeFileHtml } from '../../render/rows.ts';

export interface FileContents {
  lines(file: TreeFile): Promise<string[] | null>;
  read(file: TreeFile): Promise<Encoded>;
  notebook(file: TreeFile): Promise<string | null>;
}

/** One of a step's files as Source shows it. */
export async function sourceFileHtml(file: TreeFile, contents: FileContents): Promise<string> {
  const { path, id, kind } = file;
  if (kind === 'submodule')
    return frameHtml({ path }, wholeFileBody({ ...file, rows: null, bytes: null }));
  const cells = isNotebook(path) ? await contents.notebook(file) : null;
  if (cells) return frameHtml({ path, data: { blob: id }, tools: copyButtonHtml() }, cells);
  const lines = await contents.lines(file);
  const { bytes, encoding } = await contents.read(file);
  const note = lines ? encodingNoteHtml(path, encoding) : '';
  const frame = { path, data: { blob: id }, tools: lines?.length ? copyButtonHtml() : '' };
  return frameHtml(
    frame,
    note + wholeFileBody({ ...file, rows: lines && wholeFileHtml(lines), bytes }),
  );
}
