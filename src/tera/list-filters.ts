import { Fault, quoted } from './errors.ts';
import type { Filters, CallArguments } from './library.ts';
import { unescaped } from './text-filters.ts';
import {
  areEqual,
  asList,
  asTable,
  charactersOf,
  entriesOf,
  isList,
  isTable,
  jsonOf,
  kindOf,
  member,
  textOf,
  wrongKind,
  type Value,
} from './values.ts';

/** A filter that visits every item, and pays so. */
const onList =
  (change: (list: readonly Value[], args: CallArguments) => Value): Filters[string] =>
  (value, args) => {
    args.budget.spend(asList(value).length);
    return change(asList(value), args);
  };

/** What the dotted `attribute` argument names in an item; null when it is not there. */
function attributeOf(item: Value, args: CallArguments, fallback?: string): Value {
  const path = args.text('attribute', fallback);
  args.budget.spend(path.length / 4);
  if (!path) return item;
  let value: Value | undefined = item;
  for (const key of path.split('.')) value = member(value, key);
  return value ?? null;
}

/** `sort` and `unique` compare only values of one kind. */
function checkComparable(key: Value, first: Value): void {
  if (key === null) throw wrongKind('something to compare', key);
  if (kindOf(key) !== kindOf(first)) throw wrongKind(`${kindOf(first)}, like the first item`, key);
}

function sort(list: readonly Value[], args: CallArguments): Value[] {
  const first = attributeOf(list[0] ?? null, args, '');
  const keyed = list.map((item) => {
    const found = attributeOf(item, args, '');
    if (found === null || isTable(found)) throw wrongKind('something to sort by', found);
    checkComparable(found, first);
    return { item, key: isList(found) ? found.length : found };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    args.budget.spend(typeof a === 'string' ? 1 + a.length / 64 : 0.25);
    if (a === b) return 0;
    return a < b ? -1 : 1;
  });
  return keyed.map(({ item }) => item);
}

function unique(list: readonly Value[], args: CallArguments): Value[] {
  const seen = new Set<string>();
  const first = attributeOf(list[0] ?? null, args, '');
  return list.filter((item, index) => {
    const found = attributeOf(item, args, '');
    if (found === null && index > 0) return false;
    checkComparable(found, first);
    const json = jsonOf(found, args.budget);
    const key = args.flag('case_sensitive') ? json : json.toLowerCase();
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}

function groupBy(list: readonly Value[], args: CallArguments): Value {
  const groups = new Map<string, Value[]>();
  for (const item of list) {
    const found = attributeOf(item, args);
    if (found === null) continue;
    const key = textOf(found, args.budget);
    args.budget.spend(4 + key.length / 16);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return Object.fromEntries(groups);
}

export const LIST_FILTERS: Filters = {
  first: (value) => asList(value)[0] ?? '',
  last: (value) => asList(value).at(-1) ?? '',
  nth: (value, args) => asList(value)[args.number('n')] ?? '',
  length: (value, args) => {
    if (isTable(value)) return entriesOf(value, args.budget).length;
    if (typeof value === 'string') return charactersOf(value, args.budget).length;
    return asList(value).length;
  },
  reverse: (value, args) =>
    typeof value === 'string'
      ? charactersOf(value, args.budget).reverse().join('')
      : asList(value).toReversed(),
  slice: (value, args) =>
    asList(value).slice(args.number('start', 0), args.number('end', Infinity)),
  sort: onList(sort),
  unique: onList(unique),
  group_by: onList(groupBy),
  join: onList((list, args) =>
    args.budget.join(list, unescaped(args.text('sep', '')), (item) => textOf(item, args.budget)),
  ),
  map: onList((list, args) =>
    list.map((item) => attributeOf(item, args)).filter((item) => item !== null),
  ),
  filter: onList((list, args) =>
    list.filter((item) => {
      const found = attributeOf(item, args);
      const wanted = args.value('value', null);
      return wanted === null ? found !== null : areEqual(found, wanted, args.budget);
    }),
  ),
  concat: (value, args) => {
    const more = args.value('with');
    const added = isList(more) ? more : [more];
    return [...asList(value), ...added];
  },
  get: (value, args) => {
    const found = member(asTable(value), args.text('key'));
    if (found !== undefined) return found;
    if (args.has('default')) return args.value('default');
    throw new Fault(`There is no key ${quoted(args.text('key'))} in this table.`);
  },
};
