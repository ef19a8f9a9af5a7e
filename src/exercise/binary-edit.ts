// A learner's files are all strings. One that is not text, such as a picture, is held in base64.
import { fromBinaryString, toBase64, utf8, type Bytes } from '../base/bytes.ts';

/** No text that an editor opens has a NUL in it. */
const BINARY = '\0base64,';

export function binaryEdit(bytes: Uint8Array): string {
  return BINARY + toBase64(bytes);
}

export function isBinaryEdit(edit: string): boolean {
  return edit.startsWith(BINARY);
}

/** Text is given as UTF-8. */
export function bytesOfEdit(edit: string): Bytes {
  return isBinaryEdit(edit) ? fromBinaryString(atob(edit.slice(BINARY.length))) : utf8(edit);
}
