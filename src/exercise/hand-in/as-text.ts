// A hand-in as text to copy and paste, for a page that is not allowed to download.
import { fromBinaryString, toBase64, type Bytes } from '../../base/bytes.ts';
import { decode, markedEncoding } from '../../base/encodings.ts';

// Words alone, since a word processor would change dashes and quotes.
const FIRST_LINE = 'TREERING WORK BEGINS';
const LAST_LINE = 'TREERING WORK ENDS';
/** In bytes. Nobody pastes more, and a large file of data is not worth searching. */
const LONGEST = 20_000_000;

export function asText(bundle: Uint8Array): string {
  const lines = toBase64(bundle).match(/.{1,64}/g) ?? [];
  return [FIRST_LINE, ...lines, LAST_LINE, ''].join('\n');
}

/** A learning platform gives pasted text back as a page, and an email quotes and wraps it. */
function squeezed(bytes: Uint8Array): string {
  return decode({ bytes, encoding: markedEncoding(bytes) ?? 'UTF-8' })
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/&#x([\da-f]+);/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/&\w+;|[^\w+/=]/g, '');
}

const BEGINS = FIRST_LINE.replaceAll(' ', '');
const ENDS = LAST_LINE.replaceAll(' ', '');
/** In base64, every bundle of ours begins so. A page that only speaks of the first line is no hand-in. */
const SIGNATURE = btoa('# v2 git bundle');

/** Null where the text holds no work. What is damaged comes out as bytes that are no bundle. */
export function fromText(bytes: Uint8Array): Bytes | null {
  if (bytes.length > LONGEST) return null;
  const text = squeezed(bytes);
  const start = text.lastIndexOf(BEGINS + SIGNATURE);
  if (start === -1) return null;
  const [base64 = ''] = text.slice(start + BEGINS.length).split(ENDS);
  try {
    return fromBinaryString(atob(base64));
  } catch {
    return new Uint8Array();
  }
}
