import { sha1 } from '@noble/hashes/legacy.js';
import { toHex, utf8 } from './bytes.ts';

/** A name for a text that does not give the text away. Stored data depends on it staying as it is. */
export function shortDigest(text: string): string {
  return toHex(sha1(utf8(text))).slice(0, 16);
}

/** As long as a digest, and like no other. */
export function randomId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(8)));
}
