import { isDigits, padNumbers } from '../core/parts.ts';
import { VersionError } from '../core/version-error.ts';
import type { Version } from '../core/version.ts';

const PARTS = 8;
const WIDTH = 31;

/**
 * A text of fixed length that sorts by ASCII as the version does, for a store that knows nothing of
 * versions. Its padding is zeros, so it cannot tell `a` from `a0` or `1.0` from `1.0.0`.
 */
export function sortableKey(version: Version): string {
  const { numbers, pre } = version;
  if (numbers.length > 4 || numbers.some((number) => number > 9999n)) {
    throw new VersionError('A sortable key holds four numbers of up to 9999');
  }
  const core = padNumbers(numbers, 4).map((number) => String(number).padStart(4, '0'));
  return core.join('.') + (pre ? `-${preKey(pre.split('.'))}` : '~'.repeat(PARTS * (WIDTH + 1)));
}

function preKey(parts: readonly string[]): string {
  if (parts.length > PARTS || parts.some((part) => part.length > WIDTH)) {
    throw new VersionError(
      `A sortable key holds ${PARTS} identifiers of up to ${WIDTH} characters`,
    );
  }
  return Array.from({ length: PARTS }, (_, index) => parts[index] ?? '')
    .map((part) => (isDigits(part) ? part.padStart(WIDTH, '0') : part.padEnd(WIDTH, '0')))
    .join('.');
}
