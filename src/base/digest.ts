import { sha1 } from '@noble/hashes/legacy.js';
import { toHex, utf8 } from './bytes.ts';

// Making a hasher costs more than hashing a commit.
const unused = sha1.create();
const reused = sha1.create();

export function sha1Now(bytes: Uint8Array): Uint8Array {
  return unused._cloneInto(reused).update(bytes).digest();
}

/** A name for a text that does not give the text away. Stored data depends on it staying as it is. */
export function shortDigest(text: string): string {
  return toHex(sha1Now(utf8(text)).slice(0, 8));
}

/** As long as a digest, and like no other. */
export function randomId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(8)));
}
