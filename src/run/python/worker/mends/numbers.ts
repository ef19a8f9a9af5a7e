import { formatNumber, roundFloat } from '../../format-number.ts';
import { $B, builtins, type Py } from '../brython.ts';
import { replace } from './replace.ts';

function numberOf(value: Py): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return BigInt(value);
  if (value.__class__ === builtins.float || value.__class__ === $B.long_int) return value.value;
  return undefined;
}

export function mendNumbers(): void {
  for (const kind of [builtins.int, builtins.float, $B.long_int]) {
    replace(kind, '__format__', (original, value, spec) => {
      const number = spec === '' ? undefined : numberOf(value);
      const text = number === undefined ? undefined : formatNumber(number, String(spec));
      return text ?? original(value, spec);
    });
  }
  replace(builtins.float, '$round', (original, value, places) =>
    typeof places === 'number' && value.__class__ === builtins.float
      ? $B.fast_float(roundFloat(value.value, places))
      : original(value, places),
  );
}
