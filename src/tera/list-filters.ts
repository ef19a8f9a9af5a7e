import { Fault, quoted } from './fault.ts';
import type { Filters, Given } from './library.ts';
import { unescaped } from './text-filters.ts';
import {
  areEqual,
  asList,
  entriesOf,
  isList,
  isTable,
  jsonOf,
  member,
  textOf,
  wrongKind,
  type Value,
} from './values.ts';

/** A filter that visits every item, and pays so. */
const onList =
  (change: (list: readonly Value[], given: Given) => Value): Filters[string] =>
  (value, given) => {
    given.budget.spend(asList(value).length);
    return change(asList(value), given);
  };

/** What the dotted `attribute` argument names in an item; null when it is not there. */
function attributeOf(item: Value, given: Given, fallback?: string): Value {
  const path = given.text('attribute', fallback);
  given.budget.spend(path.length / 4);
  return (path ? path.split('.').reduce<Value | undefined>(member, item) : item) ?? null;
}

function sort(list: readonly Value[], given: Given): Value[] {
  const keyed = list.map((item) => {
    const found = attributeOf(item, given, '');
    if (found === null || isTable(found)) throw wrongKind('something to sort by', found);
    return { item, key: isList(found) ? found.length : found };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    given.budget.spend(typeof a === 'string' ? 1 + a.length / 64 : 0.25);
    if (typeof a !== typeof b)
      throw new Fault('Values of different kinds cannot be sorted together.');
    return a < b ? -1 : a > b ? 1 : 0;
  });
  return keyed.map(({ item }) => item);
}

function unique(list: readonly Value[], given: Given): Value[] {
  const seen = new Set<string>();
  return list.filter((item) => {
    const json = jsonOf(attributeOf(item, given, ''), given.budget);
    const key = given.flag('case_sensitive') ? json : json.toLowerCase();
    return !seen.has(key) && seen.add(key);
  });
}

function groupBy(list: readonly Value[], given: Given): Value {
  const groups = new Map<string, Value[]>();
  for (const item of list) {
    const found = attributeOf(item, given);
    if (found === null) continue;
    const key = textOf(found, given.budget);
    given.budget.spend(4 + key.length / 16);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return Object.fromEntries(groups);
}

export function charactersOf(text: string, { budget }: Pick<Given, 'budget'>): string[] {
  budget.spend(text.length);
  return [...text];
}

export const LIST_FILTERS: Filters = {
  first: (value) => asList(value)[0] ?? '',
  last: (value) => asList(value).at(-1) ?? '',
  nth: (value, given) => asList(value)[given.number('n')] ?? '',
  length: (value, given) => {
    if (isTable(value)) return entriesOf(value, given.budget).length;
    return (typeof value === 'string' ? charactersOf(value, given) : asList(value)).length;
  },
  reverse: (value, given) =>
    typeof value === 'string'
      ? charactersOf(value, given).reverse().join('')
      : asList(value).toReversed(),
  slice: (value, given) =>
    asList(value).slice(given.number('start', 0), given.number('end', Infinity)),
  sort: onList(sort),
  unique: onList(unique),
  group_by: onList(groupBy),
  join: onList((list, given) =>
    given.budget.join(list, unescaped(given.text('sep', '')), (item) => textOf(item, given.budget)),
  ),
  map: onList((list, given) =>
    list.map((item) => attributeOf(item, given)).filter((item) => item !== null),
  ),
  filter: onList((list, given) =>
    list.filter((item) => {
      const found = attributeOf(item, given);
      return given.has('value')
        ? areEqual(found, given.value('value'), given.budget)
        : found !== null;
    }),
  ),
  concat: (value, given) => {
    const more = given.value('with');
    return [...asList(value), ...(isList(more) ? more : [more])];
  },
  get: (value, given) => {
    if (!isTable(value)) throw wrongKind('a table', value);
    const found = member(value, given.text('key'));
    if (found !== undefined) return found;
    if (given.has('default')) return given.value('default');
    throw new Fault(`There is no key ${quoted(given.text('key'))} in this table.`);
  },
};
