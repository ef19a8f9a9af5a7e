import { splitParts } from '../core/parts.ts';
import { Version } from '../core/version.ts';

/** Three short numbers, and perhaps a pre-release such as `rc.1`. */
const PLAIN =
  /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})(?:-([a-z]+\.(?:0|[1-9]\d*)))?$/;
/** Making a bigint is most of the cost of reading a number. */
const SMALL_NUMBERS = Array.from({ length: 256 }, (_, number) => BigInt(number));

/** Most tags have a form that is canonical as written, and needs no scanning. Null for the rest. */
export function parsePlain(text: string, scheme: 'semver' | 'lenient'): Version | null {
  const match = PLAIN.exec(text);
  if (!match) return null;
  const pre = match[4];
  return new Version({
    scheme,
    original: text,
    canonical: text,
    numbers: [toBigInt(match[1]), toBigInt(match[2]), toBigInt(match[3])],
    suffix: pre && `-${pre}`,
    pre,
    parts: pre ? splitParts(pre) : undefined,
  });
}

function toBigInt(digits = ''): bigint {
  return SMALL_NUMBERS[Number(digits)] ?? BigInt(digits);
}
