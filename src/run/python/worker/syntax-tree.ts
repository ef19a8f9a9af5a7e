import { $B, type Py } from './brython.ts';

export function is(node: Py, ...kinds: string[]): boolean {
  return kinds.some((kind) => node instanceof $B.ast[kind]);
}

export function childrenOf(node: Py): Py[] {
  const fields = Object.keys(node).filter((key) => !key.startsWith('$'));
  return fields.flatMap((key) => node[key]).filter((child) => child?.constructor?.$name);
}

/** Changes the JavaScript that this one node becomes. */
export function rewrite(node: Py, change: (js: string) => string): void {
  const original = node.to_js;
  node.to_js = (scopes: Py) => change(original.call(node, scopes));
}

/** A node that Python has no words for, which becomes this JavaScript. */
export function compiled(toJs: () => string): Py {
  return { to_js: toJs, col_offset: 0 };
}

export const raw = (js: string): Py => compiled(() => js);

/** The node with other fields. It is left as it was, since it may be compiled again. */
export function changed(node: Py, fields: object): Py {
  return Object.assign(Object.create(node), fields);
}
