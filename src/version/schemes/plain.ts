import { splitParts } from '../core/parts.ts';
import { Version } from '../core/version.ts';

/** Three short numbers, perhaps with a `v` and a pre-release such as `beta`, `rc1` or `rc.1`. */
const PLAIN =
  /^v?(?:(?:0|[1-9]\d{0,8})\.){2}(?:0|[1-9]\d{0,8})(?:-(?:(?:alpha|beta|rc)\d*|[a-z]+\.(?:0|[1-9]\d*)))?$/;
/** Making a bigint is most of the cost of reading a number. */
const SMALL_NUMBERS = Array.from({ length: 256 }, (_, number) => BigInt(number));
const ZERO = '0'.charCodeAt(0);

/** Most tags have a form that needs no scanning. Null for the rest. */
export function parsePlain(text: string, scheme: 'semver' | 'lenient'): Version | null {
  const prefix = text.startsWith('v') ? 'v' : '';
  // A pattern that captures would make seven objects for each tag.
  if ((prefix && scheme === 'semver') || !PLAIN.test(text)) return null;
  const minorAt = text.indexOf('.') + 1;
  const patchAt = text.indexOf('.', minorAt) + 1;
  const preAt = text.indexOf('-') + 1;
  const pre = preAt > 0 ? text.slice(preAt) : '';
  return new Version({
    scheme,
    original: text,
    canonical: text.slice(prefix.length),
    numbers: [numberAt(text, prefix.length), numberAt(text, minorAt), numberAt(text, patchAt)],
    prefix,
    suffix: pre && `-${pre}`,
    pre,
    parts: pre ? splitParts(pre) : undefined,
  });
}

/** A number ends at a dot or a dash, which both come before the digits, or with the text. */
function numberAt(text: string, start: number): bigint {
  let number = 0;
  for (let at = start; at < text.length && text.charCodeAt(at) >= ZERO; at++) {
    number = number * 10 + text.charCodeAt(at) - ZERO;
  }
  return SMALL_NUMBERS[number] ?? BigInt(number);
}
