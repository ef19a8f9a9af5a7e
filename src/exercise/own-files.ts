// Files that a learner adds to a step. They are edits like any other, at a path that the author has not.
import { isBinary } from '../base/encodings.ts';
import { TreeringError } from '../base/errors.ts';
import type { Edits } from '../library/work.ts';
import { message, type Message } from '../messages/messages.ts';
import { binaryEdit } from './binary-edit.ts';
import { LARGEST_EDITED } from './exercise.ts';
import { isAnswerPath } from './questions.ts';
import type { FileSet } from './runnable.ts';

/** A step's edits are stored whole at every key, so they have to stay small. */
const LARGEST_OWN_FILE = 1024 * 1024;
const LARGEST_EDITS = 4 * 1024 * 1024;
const LONGEST_PATH = 200;
/** Such a name needs no escaping in code, and opens on every computer. */
const PLAIN_PART = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*(?<!\.)$/u;

function refuse(reason: Message, hint = message('Choose another name.')): never {
  throw new TreeringError('not-allowed', reason, hint);
}

/** The name of a file from the learner's device, made plain. */
export function plainName(name: string): string {
  return name
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '-')
    .replace(/^[.-]+|[.-]+$|-+(?=\.)/g, '');
}

/** The path of a new file below `folder`, which ends in a slash. Windows and macOS do not tell capitals apart. */
export function freePath(typed: string, { files }: Pick<FileSet, 'files'>, folder = ''): string {
  const name = typed.normalize().trim().replaceAll('\\', '/');
  const path = folder + name;
  const isPlain = name.split('/').every((part) => PLAIN_PART.test(part) && part !== '__proto__');
  if (!isPlain || path.length > LONGEST_PATH) {
    refuse(
      message('“{path}” cannot be the name of a file.', { path: name }),
      message('Use letters, digits, dots and dashes, with no spaces, such as my-notes.txt.'),
    );
  }
  if (isAnswerPath(path)) refuse(message('That name is kept for your answers to questions.'));
  const folded = (text: string): string => `${text.normalize().toLowerCase()}/`;
  const wanted = folded(path);
  const other = files.find(
    (file) => wanted.startsWith(folded(file.path)) || folded(file.path).startsWith(wanted),
  );
  if (other) refuse(message('There is already a file “{path}”.', { path: other.path }));
  return path;
}

export function refuseLargeFile(name: string, size: number): void {
  if (size <= LARGEST_OWN_FILE) return;
  throw new TreeringError(
    'limit',
    message('“{name}” is larger than the limit of 1 MB for a file of your own.', { name }),
    message('Nothing was added. Use a smaller file.'),
  );
}

/** Text in UTF-8 can be edited. Anything else is kept byte for byte. */
export function editOf(bytes: Uint8Array): string {
  if (bytes.length > LARGEST_EDITED || isBinary(bytes)) return binaryEdit(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    return binaryEdit(bytes);
  }
}

export function withOwnFile(edits: Edits, path: string, edit: string): Edits {
  const size = Object.values(edits).reduce((sum, each) => sum + each.length, edit.length);
  if (size > LARGEST_EDITS) {
    throw new TreeringError(
      'limit',
      message('Your own files would be larger than the limit of 3 MB for one step.'),
      message('Nothing was added. Remove one that you no longer need.'),
    );
  }
  return { ...edits, [path]: edit };
}

export function withoutFile(edits: Edits, path: string): Edits {
  return Object.fromEntries(Object.entries(edits).filter(([each]) => each !== path));
}
