import { formatNumber, roundFloat } from '../../format-number.ts';
import { $B, builtins, type Py } from '../brython.ts';
import { replace } from './replace.ts';

function numberOf(value: Py): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return BigInt(value);
  if (value.__class__ === builtins.float || value.__class__ === $B.long_int) return value.value;
  return undefined;
}

const remainder = (value: bigint, by: bigint): bigint => ((value % by) + by) % by;
const toInt = (value: bigint): Py => builtins.int.$int_or_long(value);

export function mendNumbers(): void {
  for (const kind of [builtins.int, builtins.float, $B.long_int]) {
    replace(kind, '__format__', (original, value, spec) => {
      const number = spec === '' ? undefined : numberOf(value);
      const text = number === undefined ? undefined : formatNumber(number, String(spec));
      return text ?? original(value, spec);
    });
  }
  // Beyond 53 bits, Brython rounds a negative quotient towards zero.
  replace($B.long_int, '__floordiv__', (divide, value, by) => {
    const divisor = numberOf(by);
    if (typeof divisor !== 'bigint' || divisor === 0n) return divide(value, by);
    return toInt((value.value - remainder(value.value, divisor)) / divisor);
  });
  replace($B.long_int, '__mod__', (modulo, value, by) => {
    const divisor = numberOf(by);
    if (typeof divisor !== 'bigint' || divisor === 0n) return modulo(value, by);
    return toInt(remainder(value.value, divisor));
  });
  replace(builtins.float, '$round', (original, value, places) =>
    typeof places === 'number' && value.__class__ === builtins.float
      ? $B.fast_float(roundFloat(value.value, places))
      : original(value, places),
  );
}
