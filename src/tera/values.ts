import type { Budget } from './budget.ts';
import { Fault } from './errors.ts';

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

export function charactersOf(text: string, budget: Budget): string[] {
  budget.spend(text.length);
  return [...text];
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
  const isEmptyOrSimple = typeof value !== 'object' || !isTruthy(value);
  if (isEmptyOrSimple) return JSON.stringify(value);
  const isPretty = indent !== null;
  const innerIndent = isPretty ? `${indent}  ` : null;
  const beforeItem = isPretty ? `\n${innerIndent}` : '';
  const beforeEnd = isPretty ? `\n${indent}` : '';
  const colon = isPretty ? ': ' : ':';
  const json = (item: Value): string => jsonOf(item, budget, innerIndent);
  if (isList(value))
    return `[${beforeItem}${budget.join(value, `,${beforeItem}`, json)}${beforeEnd}]`;
  const entries = entriesOf(asTable(value), budget);
  const pairs = budget.join(
    entries,
    `,${beforeItem}`,
    ([key, item]) => json(key) + colon + json(item),
  );
  return `{${beforeItem}${pairs}${beforeEnd}}`;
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
  return indexOf(list, budget).has(part);
}

function indexOf(list: readonly Value[], budget: Budget): Set<Value> {
  const known = indexes.get(list);
  if (known) return known;
  for (const item of list) budget.spendOnText(typeof item === 'string' ? item.length + 16 : 16);
  const index = new Set(list);
  indexes.set(list, index);
  return index;
}

export function wrongKind(wanted: string, value: Value | undefined): Fault {
  return new Fault(`Expected ${wanted}, but found ${kindOf(value)}.`);
}

export function kindOf(value: Value | undefined): string {
  if (isList(value)) return 'a list';
  if (isTable(value)) return 'a table';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number') return 'a number';
  if (typeof value === 'boolean') return 'true or false';
  return 'nothing';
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

export function asTable(value: Value | undefined): Table {
  if (!isTable(value)) throw wrongKind('a table', value);
  return value;
}
