import type { Budget } from './budget.ts';
import { Fault } from './fault.ts';

/** All that a template can hold: JSON's values. None of them can be called. */
export type Value = null | boolean | number | string | readonly Value[] | Table;
export type Table = { readonly [key: string]: Value };

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTable(value: Value | undefined): value is Table {
  return typeof value === 'object' && value !== null && !isList(value);
}

/** The only way into a value. It sees own members alone, so no prototype is within reach. */
export function member(value: Value | undefined, key: string | number): Value | undefined {
  if (isList(value)) return /^\d+$/.test(String(key)) ? value[Number(key)] : undefined;
  return isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** In the order of their keys, as in Tera. */
export function entriesOf(table: Table, budget: Budget): [string, Value][] {
  const entries = Object.entries(table);
  budget.spend(entries.length * 8);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Counting keys takes time, so a large table is asked only once. */
const emptiness = new WeakMap<Table, boolean>();

export function isTruthy(value: Value | undefined): boolean {
  if (isList(value)) return value.length > 0;
  if (!isTable(value)) return Boolean(value);
  if (!emptiness.has(value)) emptiness.set(value, Object.keys(value).length === 0);
  return !emptiness.get(value);
}

export function textOf(value: Value, budget: Budget): string {
  if (isList(value)) return `[${budget.join(value, ', ', (item) => textOf(item, budget))}]`;
  return isTable(value) ? '[object]' : String(value ?? '');
}

/** `indent` is the current line's; null gives JSON without white space. */
export function jsonOf(value: Value, budget: Budget, indent: string | null = null): string {
  if (typeof value === 'string') budget.spendOnText(value.length);
  if (typeof value !== 'object' || !isTruthy(value)) return JSON.stringify(value);
  const inner = indent === null ? null : `${indent}  `;
  const [start, end, colon] = inner ? [`\n${inner}`, `\n${indent}`, ': '] : ['', '', ':'];
  const json = (item: Value): string => jsonOf(item, budget, inner);
  if (isList(value)) return `[${start}${budget.join(value, `,${start}`, json)}${end}]`;
  const pair = ([key, item]: [string, Value]): string => json(key) + colon + json(item);
  return `{${start}${budget.join(entriesOf(value ?? {}, budget), `,${start}`, pair)}${end}}`;
}

export function areEqual(a: Value, b: Value, budget: Budget): boolean {
  budget.spend();
  if (typeof a === 'string') budget.spendOnText(a.length);
  if (a === b) return true;
  return typeof a === 'object' && typeof b === 'object' && jsonOf(a, budget) === jsonOf(b, budget);
}

/** Templates ask `id in commit_ids` for every row of every page. */
const indexes = new WeakMap<readonly Value[], Set<Value>>();

export function contains(whole: Value, part: Value, budget: Budget): boolean {
  if (typeof part === 'string') budget.spendOnText(part.length);
  if (isTable(whole)) return Object.hasOwn(whole, asText(part));
  if (typeof whole === 'string') {
    budget.spendOnText(whole.length);
    return whole.includes(asText(part));
  }
  const list = asList(whole);
  if (typeof part === 'object') return list.some((item) => areEqual(item, part, budget));
  if (!indexes.has(list)) {
    for (const item of list) budget.spendOnText(typeof item === 'string' ? item.length + 16 : 16);
    indexes.set(list, new Set(list));
  }
  return indexes.get(list)?.has(part) ?? false;
}

export function wrongKind(wanted: string, value: Value | undefined): Fault {
  const kinds: Record<string, string> = {
    string: 'text',
    number: 'a number',
    boolean: 'true or false',
  };
  const found = isList(value)
    ? 'a list'
    : isTable(value)
      ? 'a table'
      : (kinds[typeof value] ?? 'nothing');
  return new Fault(`Expected ${wanted}, but found ${found}.`);
}

export function asText(value: Value | undefined): string {
  if (typeof value !== 'string') throw wrongKind('text', value);
  return value;
}

export function asNumber(value: Value | undefined): number {
  if (typeof value !== 'number') throw wrongKind('a number', value);
  return value;
}

export function asList(value: Value | undefined): readonly Value[] {
  if (!isList(value)) throw wrongKind('a list', value);
  return value;
}
