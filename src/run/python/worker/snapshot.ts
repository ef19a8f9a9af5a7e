import { $B, type Py } from './brython.ts';

interface Saved {
  owner: Py;
  /** If it is an array. */
  items?: Py[];
  keys: PropertyKey[];
  properties: PropertyDescriptor[];
}

/** An array's indexes are left out, since to list them is slow. */
function keysOf(owner: Py): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(owner);
  return Array.isArray(owner) ? symbols : [...Object.keys(owner), ...symbols];
}

function save(owner: Py): Saved {
  const keys = keysOf(owner);
  const properties = keys.map((key) => Object.getOwnPropertyDescriptor(owner, key) ?? {});
  return { owner, keys, properties, items: Array.isArray(owner) ? owner.slice() : undefined };
}

function isUnchanged({ owner, items, keys, properties }: Saved): boolean {
  if (items && items.length !== owner.length) return false;
  if (items?.some((item, index) => !Object.is(item, owner[index]))) return false;
  const now = keysOf(owner);
  if (now.length !== keys.length) return false;
  return keys.every((key, index) => {
    const { get, value } = properties[index] ?? {};
    if (now[index] !== key) return false;
    // To read a lazy import would be to carry it out.
    if (get) return Object.getOwnPropertyDescriptor(owner, key)?.get === get;
    return Object.is(owner[key], value);
  });
}

function putBack({ owner, items, keys, properties }: Saved): void {
  if (items) {
    owner.length = 0;
    Object.assign(owner, items, { length: items.length });
  }
  for (const key of keysOf(owner)) Reflect.deleteProperty(owner, key);
  for (const [index, key] of keys.entries())
    Reflect.defineProperty(owner, key, properties[index] ?? {});
}

/** Python cannot change these, or they lead out of the library. */
function isFixed(value: Py): boolean {
  const isBuiltInType = Object.hasOwn(value, 'tp_flags') && $B.is_builtin_type(value);
  return isBuiltInType || value.ob_type === $B.frame || value === globalThis || value === $B;
}

/** Notes all that can be reached from `roots`. What it returns undoes any change to that. */
export function snapshot(roots: Py[]): () => void {
  const reached = new Set(roots);
  const all: Saved[] = [];
  for (const owner of reached) {
    const saved = save(owner);
    all.push(saved);
    const parts = saved.properties.map(({ value }) => value).concat(saved.items ?? []);
    for (const part of parts) if (part === Object(part) && !isFixed(part)) reached.add(part);
  }
  return () => {
    for (const saved of all) if (!isUnchanged(saved)) putBack(saved);
  };
}
