// These give what Brython gives, by a shorter way.
import { $B, type Py } from '../brython.ts';

/** Undefined, or no safe integer, where Brython has to do it. Adding 0 turns -0 into 0. */
function ofIntegers(method: string, a: number, b: number): number | undefined {
  if (method === '__add__') return a + b;
  if (method === '__sub__') return a - b;
  if (method === '__mul__') return a * b + 0;
  if (b <= 0 || a < 0) return undefined;
  if (method === '__mod__') return a % b;
  if (method === '__floordiv__') return (a - (a % b)) / b;
  return undefined;
}

export function addShortcuts(): void {
  const { rich_op: operate, $call: callAny } = $B;
  // Brython goes through BigInt for `%`, for `//`, and for any result that is 0.
  $B.rich_op = (method: string, a: Py, b: Py, position?: number): Py => {
    const result = typeof a === 'number' && typeof b === 'number' && ofIntegers(method, a, b);
    return Number.isSafeInteger(result) ? result : operate(method, a, b, position);
  };
  // With one JavaScript call fewer for each of Python's, the stack has room for more of them.
  $B.$call_with_position = (callable: Py, position: number, ...values: Py[]): Py => {
    try {
      if (typeof callable === 'function' && !callable.$in_js_module) return callable(...values);
      return callAny(callable, ...values);
    } catch (error) {
      $B.set_inum(position);
      throw error;
    }
  };
}
