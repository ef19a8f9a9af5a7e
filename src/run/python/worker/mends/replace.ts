import { $B, namesOf, type Py } from '../brython.ts';

/** It is given the original, and then the arguments. */
type Change = (original: Py, ...values: Py[]) => Py;

/** What Brython notes on a function is kept. */
export function replace(owner: Py, name: string, change: Change): void {
  const original = owner[name];
  owner[name] = Object.assign((...values: Py[]) => change(original, ...values), original);
}

/** A method of a built-in type, such as `list.pop`. */
export function replaceMethod(kind: Py, name: string, change: Change): void {
  replace(kind.tp_funcs, name, change);
  namesOf(kind)[name].method = kind.tp_funcs[name];
}

/** A slot of a built-in type, such as `tp_repr`, and the special methods that stand for it. */
export function replaceSlot(kind: Py, slot: string, change: Change): void {
  replace(kind, slot, change);
  $B.wrapper_methods[slot](kind, slot);
}
