import { chardet } from 'jschardet';
import { toBinaryString } from './bytes.ts';
import { DECLARATION_REACH, declaredEncoding, encodingNamed } from './declared-encoding.ts';
import { DAMAGED_UTF8, decode, isUnicode, markedEncoding } from './encodings.ts';

export interface DecodedText {
  text: string;
  /** As `Encoded` names it. */
  encoding: string;
}

/**
 * What the detector chooses among. Source code has too few letters to tell the one-byte code pages
 * apart, and "café" would be taken for Czech or Russian. So the others have to be declared or chosen.
 */
const DETECTED = [
  'ascii',
  'utf-8',
  'utf-8-sig',
  'utf-16',
  'cp1252',
  'cp932',
  'euc-jp',
  'gb18030',
  'big5',
  'cp949',
];

/**
 * How a file is read. Neither the user's choice nor a declaration applies to sound Unicode: a later
 * step may have converted the file, and editors leave the declaration behind when they do.
 */
export function encodingOf(bytes: Uint8Array, chosen?: string): string {
  const { encoding: detected } = chardet.detect(bytes, { includeEncodings: DETECTED });
  const found = markedEncoding(bytes) ?? nameFor(bytes, detected);
  if (isUnicode(found)) return found;
  const head = toBinaryString(bytes.subarray(0, DECLARATION_REACH));
  return nameFor(bytes, chosen ?? declaredEncoding(head) ?? detected);
}

/** `declared` is an encoding that is named outside the bytes, as in a commit's header. */
export function decodeText(bytes: Uint8Array, declared = ''): DecodedText {
  const encoding = encodingNamed(declared) ? nameFor(bytes, declared) : encodingOf(bytes);
  return { text: decode({ bytes, encoding }), encoding };
}

/** From the detector's or a declaration's spelling to the name that is shown. */
function nameFor(bytes: Uint8Array, label: string | null): string {
  const name = label === 'ascii' ? null : encodingNamed(label ?? '');
  if (name && !name.startsWith('utf-')) return name;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'UTF-8';
  } catch {
    return DAMAGED_UTF8;
  }
}
