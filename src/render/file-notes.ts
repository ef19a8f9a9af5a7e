import { formatSize } from '../base/words.ts';
import type { FileDiff, Side } from '../diff/file-diff.ts';
import { changesOnlySpacing } from '../diff/spacing.ts';
import { shortId } from '../git/short-id.ts';
import { isImage, isLfsPointer } from './images.ts';

const KINDS = {
  file: 'a file',
  executable: 'a file',
  symlink: 'a symbolic link',
  submodule: 'a submodule',
} as const;

/** What changed about a file beyond its lines, in plain sentences. */
export function fileNotes(diff: FileDiff): string[] {
  const { before, after } = diff;
  const notes = [kindNote(diff), contentNote(diff), ...(before && after ? formNotes(diff) : [])];
  return notes.filter((note) => note !== null);
}

function kindNote({ before, after }: FileDiff): string | null {
  if (before && after && KINDS[before.kind] !== KINDS[after.kind]) {
    return `This was ${KINDS[before.kind]}, and is now ${KINDS[after.kind]}.`;
  }
  if (after?.kind === 'executable' && before?.kind !== 'executable') {
    return before ? 'Made executable (mode 644 to 755).' : 'Executable (mode 755).';
  }
  const lostBit = before?.kind === 'executable' && after?.kind === 'file';
  return lostBit ? 'No longer executable (mode 755 to 644).' : null;
}

function contentNote({ before, after, edits }: FileDiff): string | null {
  const side = after ?? before;
  if (!side) return null;
  const both = (describe: (each: Side) => string): string =>
    before?.kind === side.kind && after && before.id !== after.id
      ? `${describe(after)} (before: ${describe(before)})`
      : describe(side);
  if (side.kind === 'submodule') return `Submodule at commit ${both(({ id }) => shortId(id))}.`;
  if (side.kind === 'symlink') {
    return `Symbolic link to ${both(({ text }) => text?.lines.join(' ').slice(0, 500) ?? '')}.`;
  }
  if (before?.id === after?.id)
    return before?.kind === after?.kind ? 'Its content is unchanged.' : null;
  if (isLfsPointer(side.bytes))
    return 'This file is kept in Git LFS, so the repository has only a pointer to it.';
  if (!edits) {
    return `${natureOf(side)}, ${before && after ? both(size) : size(side)}.`;
  }
  return side.bytes.length === 0 ? 'This file is empty.' : null;
}

function natureOf({ path, text }: Side): string {
  if (text) return 'Text that was binary';
  return isImage(path) ? 'Image' : 'Binary file';
}

function size({ bytes }: Side): string {
  return formatSize(bytes.length);
}

function formNotes(diff: FileDiff): string[] {
  const { before, after, edits } = diff;
  const old = before?.text;
  const fresh = after?.text;
  if (!old || !fresh || before?.id === after?.id || before?.kind === 'symlink') return [];
  const notes: string[] = [];
  if (old.encoding !== fresh.encoding)
    notes.push(`Encoding changed: ${old.encoding} to ${fresh.encoding}.`);
  if (old.endings && fresh.endings && old.endings !== fresh.endings) {
    notes.push(`Line endings changed: ${old.endings} to ${fresh.endings}.`);
  }
  if (old.lacksFinalNewline !== fresh.lacksFinalNewline && old.lines.length && fresh.lines.length) {
    notes.push(`The file ${fresh.lacksFinalNewline ? 'no longer' : 'now'} ends with a newline.`);
  }
  if (changesOnlySpacing(diff)) notes.push('Only white space changes.');
  if (edits?.length) return notes;
  return [
    ...(notes.length ? notes : ['Some line endings changed.']),
    'The text itself is unchanged.',
  ];
}
