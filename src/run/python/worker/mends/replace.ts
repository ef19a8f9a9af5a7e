import type { Py } from '../brython.ts';

/** `change` is given the original, and then the arguments. What Brython notes on a function is kept. */
export function replace(
  owner: Py,
  name: string,
  change: (original: Py, ...values: Py[]) => Py,
): void {
  const original = owner[name];
  owner[name] = Object.assign((...values: Py[]) => change(original, ...values), original);
}
