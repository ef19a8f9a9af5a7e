// Reads JavaScript's values so that no getter, proxy's trap, `toString` or iterator of the program's runs.
import {
  closed,
  LONGEST_STRING,
  MOST_ITEMS,
  shortened,
  type Container,
} from '../../trace/values.ts';

/** Stands for a variable that has no value yet. */
export const ABSENT = Symbol('absent');
const GETTER = Symbol('getter');

/** The names that the program's files declare. An instance of any other class is not looked into. */
const ownNames = new Set<string>();
/** A list has a getter only if the program defines one, and asking of each item is slow. */
let mayDefineGetters = false;
const proxyTargets = new WeakMap<object, object>();

const { getOwnPropertyDescriptor, getPrototypeOf, keys: keysOf } = Object;
const RealDate = Date;
const TypedArray = getPrototypeOf(Uint8Array);
const { entries: mapEntries } = Map.prototype;
const { values: setValues } = Set.prototype;

export function noteOwnFile(source: string, declared: Iterable<string>): void {
  for (const name of declared) ownNames.add(name);
  mayDefineGetters ||= /define(Propert|Getter)/.test(source);
}

/** There is no telling a proxy from its target but by seeing it made. */
export function noteProxies(): void {
  const { revocable } = Proxy;
  Proxy.revocable = (target, handler) => {
    const made = revocable(target, handler);
    proxyTargets.set(made.proxy, target);
    return made;
  };
  globalThis.Proxy = new Proxy(Proxy, {
    construct(Real, [target, handler]) {
      const proxy = new Real(target, handler);
      proxyTargets.set(proxy, target);
      return proxy;
    },
  });
}

function withoutProxy(value: object): object {
  const target = proxyTargets.get(value);
  return target ? withoutProxy(target) : value;
}

export function ownValue(owner: object, key: PropertyKey, otherwise?: unknown): unknown {
  const property = getOwnPropertyDescriptor(owner, key);
  if (!property) return otherwise;
  return 'value' in property ? property.value : GETTER;
}

function functionName(value: unknown): string {
  const name = typeof value === 'function' ? ownValue(withoutProxy(value), 'name') : '';
  return typeof name === 'string' ? name : '';
}

/** Of its own, or else from its prototypes. */
function inheritedValue(value: object, key: PropertyKey): unknown {
  for (let owner: object | null = value; owner; owner = getPrototypeOf(owner)) {
    owner = withoutProxy(owner);
    const found = ownValue(owner, key, ABSENT);
    if (found !== ABSENT) return found;
  }
  return undefined;
}

function className(value: object): string {
  const prototype = getPrototypeOf(value);
  if (!prototype) return 'Object';
  const tag = inheritedValue(prototype, Symbol.toStringTag);
  const name = functionName(inheritedValue(prototype, 'constructor'));
  return typeof tag === 'string' && !ownNames.has(name) ? tag : name;
}

function builtInGetter(prototype: object, key: string, value: object): number {
  return getOwnPropertyDescriptor(prototype, key)?.get?.call(value);
}

function openList(list: object, size: number, name: string): Container {
  const before = name === 'Array' ? '[' : `${name} [`;
  if (!mayDefineGetters) return { before, after: ']', size, items: list as unknown[] };
  const items: unknown[] = [];
  for (let at = 0; at < size && at < MOST_ITEMS; at++) items[at] = ownValue(list, at);
  return { before, after: ']', size, items };
}

function openBuiltIn(value: object, name: string): Container | undefined {
  const items: unknown[] = [];
  if (value instanceof Map) {
    const keys: unknown[] = [];
    for (const [key, item] of mapEntries.call(value)) {
      keys.push(key);
      if (items.push(item) === MOST_ITEMS) break;
    }
    const size = builtInGetter(Map.prototype, 'size', value);
    return { before: `${name} {`, after: '}', size, keys, items, sign: ' => ' };
  }
  if (value instanceof Set) {
    for (const item of setValues.call(value)) if (items.push(item) === MOST_ITEMS) break;
    const size = builtInGetter(Set.prototype, 'size', value);
    return { before: `${name} {`, after: '}', size, items };
  }
  if (value instanceof TypedArray)
    return openList(value, builtInGetter(TypedArray.prototype, 'length', value), name);
  if (value instanceof RealDate)
    return closed(
      RealDate.prototype.toJSON.call(new RealDate(RealDate.prototype.getTime.call(value))) ??
        'Invalid Date',
    );
  if (value instanceof RegExp)
    return closed(`/${builtInGetter(RegExp.prototype, 'source', value)}/${value.flags}`);
  if (value instanceof Error) return closed(spellError(value));
  return undefined;
}

export function open(given: unknown): Container | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  const value = withoutProxy(given);
  const prototype = getPrototypeOf(value);
  if (Array.isArray(value))
    return openList(
      value,
      value.length,
      prototype === Array.prototype ? 'Array' : className(value),
    );
  const name = prototype === Object.prototype ? 'Object' : className(value);
  if (name !== 'Object') {
    try {
      const builtIn = openBuiltIn(value, name);
      if (builtIn) return builtIn;
    } catch {
      // It has the prototype of a built-in class, and is not one.
    }
  }
  if (value === globalThis) return closed('globalThis');
  if (name !== 'Object' && !ownNames.has(name)) return closed(`${name} {…}`.trim());
  const all = keysOf(value);
  const names: string[] = [];
  const items: unknown[] = [];
  for (const key of all) {
    names.push(/^[\p{L}_$][\p{L}\d_$]*$|^\d+$/u.test(key) ? key : spell(key));
    if (items.push(ownValue(value, key)) === MOST_ITEMS) break;
  }
  const before = name === 'Object' ? '{' : `${name} {`;
  return { before, after: '}', size: all.length, names, items, sign: ': ' };
}

export function spell(value: unknown): string {
  if (value === GETTER) return '(getter)';
  switch (typeof value) {
    case 'string':
      return JSON.stringify(shortened(value, LONGEST_STRING));
    case 'bigint':
      return `${value}n`;
    case 'function': {
      const isClass =
        getOwnPropertyDescriptor(withoutProxy(value), 'prototype')?.writable === false;
      return `${isClass ? 'class' : 'function'} ${functionName(value)}`.trim();
    }
    default:
      return Object.is(value, -0) ? '-0' : String(value);
  }
}

export function spellError(error: unknown): string {
  if (typeof error !== 'object' || error === null) return spell(error);
  const [name, message] = [inheritedValue(error, 'name'), inheritedValue(error, 'message')];
  const kind = typeof name === 'string' ? name : className(withoutProxy(error));
  return typeof message === 'string' && message ? `${kind}: ${message}` : kind;
}

export function isShown(name: string, value: unknown): boolean {
  return value !== ABSENT && !(name === 'this' && (value === undefined || value === globalThis));
}
