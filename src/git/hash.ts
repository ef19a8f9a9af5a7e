import { concatBytes, toHex, utf8, type Bytes } from '../base/bytes.ts';
import { sha1Now } from '../base/digest.ts';
import type { GitObject } from './objects.ts';

/** Below this, the trip to the browser's own hasher costs more than it saves. */
const NATIVE_FROM = 8 * 1024;

export async function sha1(bytes: Bytes): Promise<Uint8Array> {
  // Browsers withhold `crypto.subtle` from pages served over plain http.
  const subtle = crypto.subtle as typeof crypto.subtle | undefined;
  if (!subtle || bytes.length < NATIVE_FROM) return sha1Now(bytes);
  return new Uint8Array(await subtle.digest('SHA-1', bytes));
}

export async function objectId({ type, content }: GitObject): Promise<string> {
  return toHex(await sha1(concatBytes([utf8(`${type} ${content.length}\0`), content])));
}
