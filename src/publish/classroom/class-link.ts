// A small class file, in the fragment of a link. A browser sends no fragment to any server.
import { fromBinaryString, toBase64, type Bytes } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';

const START = '#lesson=';
/** It shows that nothing was cut off, and keeps a mail program from dropping a last dash. */
const END = '.end';
/** Browsers take far more, but mail programs and learning platforms cut long links short. */
export const LONGEST_LINK = 16_000;

export function classLink(appUrl: string, file: Uint8Array): string {
  const text = toBase64(file).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const link = appUrl + START + text + END;
  if (link.length <= LONGEST_LINK) return link;
  throw new TreeringError(
    'limit',
    message(
      'This lesson is too large for a link: it needs {needed, number} characters, and the limit is {most, number}.',
      { needed: link.length, most: LONGEST_LINK },
    ),
    message('Choose Download this lesson, and hand out that file instead.'),
  );
}

export const isClassLink = (hash: string): boolean => hash.startsWith(START);

export function fileInLink(hash: string): Bytes {
  const text = hash.slice(START.length, -END.length);
  if (hash.endsWith(END) && /^[\w-]+$/.test(text) && text.length % 4 !== 1)
    return fromBinaryString(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
  throw new TreeringError(
    'corrupt',
    message('A part of this link is missing, so its lesson cannot be opened.'),
    message('Copy the whole link, or ask your teacher for the lesson as a file.'),
  );
}
