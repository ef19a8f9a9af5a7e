// Decodes bytes whose encoding is known. text.ts detects encodings, in the worker.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** A file's bytes, and how they are read. */
export interface Encoded {
  bytes: Uint8Array;
  /** As people name it: "UTF-8", "UTF-8 with BOM", "UTF-16LE", "windows-1251". */
  encoding: string;
}

export const DAMAGED_UTF8 = 'UTF-8 with damaged bytes';

/** A decoder for an encoding as `Encoded` names it. */
export function decoderFor(
  encoding: string,
  options?: { ignoreBOM: boolean },
): InstanceType<typeof TextDecoder> {
  return new TextDecoder(encoding.replace(/ with .*/, ''), options);
}

/** The one place where a file's bytes become text. What does not fit the encoding shows as U+FFFD. */
export function decode({ bytes, encoding }: Encoded): string {
  return decoderFor(encoding).decode(bytes);
}

/** Sound UTF-8, or UTF-16 with a byte-order mark: there is only one way to read those. */
export function isUnicode(encoding: string): boolean {
  return /^UTF-(8|8 with BOM|16[LB]E)$/.test(encoding);
}

export function isCodePage(encoding: string): boolean {
  return !encoding.startsWith('UTF');
}

/** The encoding that a byte-order mark at the start names. */
export function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'UTF-8 with BOM';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const isUtf32 = bytes[2] === 0 && bytes[3] === 0;
  return bytes[0] === 0xff && bytes[1] === 0xfe && !isUtf32 ? 'UTF-16LE' : null;
}

/** Git's rule, a zero byte near the start, except that UTF-16 with a BOM counts as text. */
export function isBinary(bytes: Uint8Array): boolean {
  return !markedEncoding(bytes)?.startsWith('UTF-16') && bytes.subarray(0, 8000).includes(0);
}
