import { toBinaryString } from '../base/bytes.ts';
import { declaredEncoding } from '../base/declared-encoding.ts';
import { decode, isBinary, isCodePage } from '../base/encodings.ts';
import { readEncoded } from '../git/file-text.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { diffLines, type Edit } from './line-diff.ts';
import { readTextFile, type TextFile } from './text-file.ts';
import type { Change } from './tree-diff.ts';

export interface Side extends TreeFile {
  bytes: Uint8Array;
  /** Null for a binary file or a submodule. */
  text: TextFile | null;
}

export interface FileDiff extends Change {
  before: Side | null;
  after: Side | null;
  /** The changed lines, ignoring line endings and encodings. Null if either side is not text. */
  edits: Edit[] | null;
}

export interface LineCounts {
  added: number;
  removed: number;
}

export async function readSide(objects: ObjectStore, file: TreeFile): Promise<Side> {
  if (file.kind === 'submodule') return { ...file, bytes: new Uint8Array(), text: null };
  const bytes = await objects.blob(file.id);
  // Guessing an encoding is slow, and a picture has none.
  if (isBinary(bytes)) return { ...file, bytes, text: null };
  return { ...file, bytes, text: readTextFile(await readEncoded(objects, file)) };
}

export async function diffFile(objects: ObjectStore, change: Change): Promise<FileDiff> {
  const after = change.after && (await readSide(objects, change.after));
  const before = change.before && readAlike(await readSide(objects, change.before), after);
  const comparable = before?.text !== null && after?.text !== null;
  const edits = comparable ? diffLines(comparedLines(before), comparedLines(after)) : null;
  return { path: change.path, before, after, edits };
}

/**
 * Reads the old version in the new one's code page. Two different guesses would show untouched
 * lines as changed.
 */
function readAlike(before: Side, after: Side | null): Side {
  const old = before.text;
  const fresh = after?.text;
  if (!old || !fresh || !isCodePage(old.encoding) || !isCodePage(fresh.encoding)) return before;
  const declared = ({ lines }: TextFile): string | null => declaredEncoding(lines.join('\n'));
  if (old.encoding === fresh.encoding || declared(old) !== declared(fresh)) return before;
  return { ...before, text: readTextFile({ bytes: before.bytes, encoding: fresh.encoding }) };
}

/** As in git, a last line that gains or loses its newline has changed. */
function comparedLines(side: Side | null): string[] {
  const { lines = [], lacksFinalNewline = false } = side?.text ?? {};
  return lacksFinalNewline ? lines.with(-1, `${lines.at(-1)}\n`) : lines;
}

export function countLines(edits: readonly Edit[]): LineCounts {
  return {
    added: edits.reduce((sum, edit) => sum + edit.newEnd - edit.newStart, 0),
    removed: edits.reduce((sum, edit) => sum + edit.oldEnd - edit.oldStart, 0),
  };
}

/** The counts of `git diff --numstat`, where a line whose ending or encoding changed counts too. */
export function countLinesLikeGit({ before, after, edits }: FileDiff): LineCounts | null {
  if (!edits) return null;
  const texts = [before?.text, after?.text].flatMap((text) => text ?? []);
  const forms = new Set(texts.map(({ encoding, endings }) => `${encoding} ${endings}`));
  const isPlain = texts.every(({ endings }) => endings !== 'mixed' && endings !== 'CR');
  return countLines(
    isPlain && forms.size === 1 ? edits : diffLines(rawLines(before), rawLines(after)),
  );
}

function rawLines(side: Side | null): string[] {
  if (!side) return [];
  const { bytes } = side;
  const encoding = side.text?.encoding;
  const raw = encoding?.startsWith('UTF-16') ? decode({ bytes, encoding }) : toBinaryString(bytes);
  return raw.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
