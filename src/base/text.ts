import { detect } from 'chardet';
import { toBinaryString } from './bytes.ts';
import { DECLARATION_REACH, declaredEncoding, encodingNamed } from './declared-encoding.ts';
import { DAMAGED_UTF8, decode, markedEncoding } from './encodings.ts';

export interface DecodedText {
  text: string;
  /** As `Encoded` names it. */
  encoding: string;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * A file's encoding. Valid Unicode wins over the user's choice and any declaration, since a later
 * step may have converted the file and left its declaration behind.
 */
export function encodingOf(bytes: Uint8Array, chosen?: string): string {
  const unicode = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : null);
  if (unicode) return unicode;
  const head = toBinaryString(bytes.subarray(0, DECLARATION_REACH));
  return nameFor(bytes, chosen ?? declaredEncoding(head) ?? detect(bytes));
}

/** `declared` is an encoding that is named outside the bytes, as in a commit's header. */
export function decodeText(bytes: Uint8Array, declared = ''): DecodedText {
  const encoding = encodingNamed(declared) ? nameFor(bytes, declared) : encodingOf(bytes);
  return { text: decode({ bytes, encoding }), encoding };
}

/** From the detector's or a declaration's spelling to the name that is shown. */
function nameFor(bytes: Uint8Array, label: string | null): string {
  const name = encodingNamed(label ?? '');
  if (name && !name.startsWith('utf-')) return name;
  return isUtf8(bytes) ? 'UTF-8' : DAMAGED_UTF8;
}
