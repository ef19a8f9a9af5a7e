import { bytesMessage } from '../base/words.ts';
import type { FileDiff, Side } from '../diff/file-diff.ts';
import { changesOnlySpacing } from '../diff/spacing.ts';
import { shortId } from '../git/short-id.ts';
import { message, type Message, type Words } from '../messages/messages.ts';
import { isImage, isLfsPointer } from './images.ts';

const A_FILE = message('a file');
const KINDS = {
  file: A_FILE,
  executable: A_FILE,
  symlink: message('a symbolic link'),
  submodule: message('a submodule'),
};

/** What changed about a file beyond its lines, in plain sentences. */
export function fileNotes(diff: FileDiff): Message[] {
  const { before, after } = diff;
  const notes = [kindNote(diff), contentNote(diff), ...(before && after ? formNotes(diff) : [])];
  return notes.filter((note) => note !== null);
}

function kindNote({ before, after }: FileDiff): Message | null {
  if (before && after && KINDS[before.kind] !== KINDS[after.kind]) {
    return message('This was {earlier}, and is now {now}.', {
      earlier: KINDS[before.kind],
      now: KINDS[after.kind],
    });
  }
  if (after?.kind === 'executable' && before?.kind !== 'executable') {
    return before
      ? message('Made executable (mode 644 to 755).')
      : message('Executable (mode 755).');
  }
  const lostBit = before?.kind === 'executable' && after?.kind === 'file';
  return lostBit ? message('No longer executable (mode 755 to 644).') : null;
}

function contentNote({ before, after, edits }: FileDiff): Message | null {
  const side = after ?? before;
  if (!side) return null;
  const both = (describe: (each: Side) => Words): Words =>
    before?.kind === side.kind && after && before.id !== after.id
      ? message('{now} (before: {earlier})', { now: describe(after), earlier: describe(before) })
      : describe(side);
  if (side.kind === 'submodule')
    return message('Submodule at commit {id}.', { id: both(({ id }) => shortId(id)) });
  if (side.kind === 'symlink') {
    const target = both(({ text }) => text?.lines.join(' ').slice(0, 500) ?? '');
    return message('Symbolic link to {target}.', { target });
  }
  if (before?.id === after?.id)
    return before?.kind === after?.kind ? message('Its content is unchanged.') : null;
  if (isLfsPointer(side.bytes))
    return message('This file is kept in Git LFS, so the repository has only a pointer to it.');
  if (!edits) {
    const size = both(({ bytes }) => bytesMessage(bytes.length));
    return natureNote(side, size);
  }
  return side.bytes.length === 0 ? message('This file is empty.') : null;
}

function natureNote({ path, text }: Side, size: Words): Message {
  if (text) return message('Text that was binary, {size}.', { size });
  if (isImage(path)) return message('Image, {size}.', { size });
  return message('Binary file, {size}.', { size });
}

function formNotes(diff: FileDiff): Message[] {
  const { before, after, edits } = diff;
  const old = before?.text;
  const fresh = after?.text;
  if (!old || !fresh || before?.id === after?.id || before?.kind === 'symlink') return [];
  const notes: Message[] = [];
  if (old.encoding !== fresh.encoding)
    notes.push(
      message('Encoding changed: {earlier} to {now}.', {
        earlier: old.encoding,
        now: fresh.encoding,
      }),
    );
  if (old.endings && fresh.endings && old.endings !== fresh.endings) {
    notes.push(
      message('Line endings changed: {earlier} to {now}.', {
        earlier: old.endings,
        now: fresh.endings,
      }),
    );
  }
  if (old.lacksFinalNewline !== fresh.lacksFinalNewline && old.lines.length && fresh.lines.length) {
    notes.push(
      fresh.lacksFinalNewline
        ? message('The file no longer ends with a newline.')
        : message('The file now ends with a newline.'),
    );
  }
  if (changesOnlySpacing(diff)) notes.push(message('Only white space changes.'));
  if (edits?.length) return notes;
  return [
    ...(notes.length ? notes : [message('Some line endings changed.')]),
    message('The text itself is unchanged.'),
  ];
}
