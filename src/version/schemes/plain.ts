import { splitParts } from '../core/parts.ts';
import { Version } from '../core/version.ts';

/** Three short numbers, perhaps with a `v` and a pre-release such as `beta`, `rc1` or `rc.1`. */
const PLAIN =
  /^(v?)(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})(?:-((?:alpha|beta|rc)\d*|[a-z]+\.(?:0|[1-9]\d*)))?$/;
/** Making a bigint is most of the cost of reading a number. */
const SMALL_NUMBERS = Array.from({ length: 256 }, (_, number) => BigInt(number));

/** Most tags have a form that needs no scanning. Null for the rest. */
export function parsePlain(text: string, scheme: 'semver' | 'lenient'): Version | null {
  const match = PLAIN.exec(text);
  if (!match) return null;
  const prefix = match[1];
  if (prefix && scheme === 'semver') return null;
  const pre = match[5];
  return new Version({
    scheme,
    original: text,
    canonical: prefix ? text.slice(1) : text,
    numbers: [toBigInt(match[2]), toBigInt(match[3]), toBigInt(match[4])],
    prefix,
    suffix: pre && `-${pre}`,
    pre,
    parts: pre ? splitParts(pre) : undefined,
  });
}

function toBigInt(digits = ''): bigint {
  return SMALL_NUMBERS[Number(digits)] ?? BigInt(digits);
}
