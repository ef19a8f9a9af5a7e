// Other arguments for a function, made from those that its author called it with.
import { itemsOf, spell, withItems, type Value } from './values.ts';

export interface Variation {
  values: Value[];
  /** What it has that the author's calls lack. A task may not say what should happen then. */
  strays?: 'order' | 'ties' | 'kind' | 'sign';
}

const MOST_FIRM = 100;
const MOST_STRAYING = 60;

const isNumber = (value: Value): value is number => typeof value === 'number';
const distinct = (items: readonly Value[]): Value[] => [
  ...new Map(items.map((item) => [spell(item), item])).values(),
];
const hasRepeats = (items: readonly Value[]): boolean => distinct(items).length < items.length;
const isSorted = (items: readonly Value[]): boolean =>
  items.every((item, at) => at === 0 || (items[at - 1] as number) <= (item as number));
const ascending = (a: Value, b: Value): number =>
  Number((a as number) > (b as number)) - Number((a as number) < (b as number));

/** Always the same way, so that a verdict can be repeated. */
function shuffled(items: readonly Value[], by: number): Value[] {
  const mixed = [...items];
  for (let at = mixed.length - 1; at > 0; at--) {
    const other = (at * at * 7 + by * 13 + (by >> 1)) % (at + 1);
    [mixed[at], mixed[other]] = [mixed[other] as Value, mixed[at] as Value];
  }
  return mixed;
}

/** For a list of records, each of its columns of numbers; else the list itself. */
function keysOf(items: readonly Value[]): Value[][] {
  const rows = items.map(itemsOf);
  const [first] = rows;
  if (!first || rows.includes(null)) return [[...items]];
  const columns = first.map((_, at) => rows.map((row) => row?.[at] ?? null));
  return [[...items], ...columns.filter((column) => column.every(isNumber))];
}

function otherLists(
  items: readonly Value[],
  { numbers: limits, sortsAsText }: Literals,
): Value[][] {
  const [first] = items;
  const last = items.at(-1);
  if (first === undefined || last === undefined) return [];
  const once = distinct(items);
  const lists = [
    [],
    [first],
    [last],
    items.slice(0, 2),
    items.slice(1),
    items.slice(0, -1),
    once,
    items.toReversed(),
    shuffled(items, 1),
    shuffled(items, 2),
    shuffled(once, 3),
    once.toSorted(ascending),
    [first, first],
    [first, first, first],
    [first, first, first, ...items.slice(1)],
    [...items, last],
    [...items, ...items],
    [last, first, last, ...shuffled([...items, ...items], 4)],
    items.flatMap((item) => [item, item]),
  ];
  if (!items.every(isNumber)) return lists;
  const spread = items.map((item, at) => item * 3 + at + 9);
  const near = distinct([...limits, ...items]);
  const longer = 10 ** String(Math.trunc(Math.max(...items))).length;
  return [
    ...lists,
    ...(sortsAsText ? [[...items, longer]] : []),
    spread,
    shuffled(spread, 5),
    isSorted(items) ? near.sort(ascending) : near,
    items.map((item) => item - Math.max(...items) - 2),
  ];
}

function otherTexts(text: string, words: readonly string[]): string[] {
  const letters = [...text];
  const turned = letters.toReversed().join('');
  return [
    ...words,
    '',
    letters[0] ?? 'a',
    turned,
    text + turned,
    text.toLowerCase(),
    text.toUpperCase(),
    `${text} ${turned}`,
    letters.slice(1).join(''),
    'banana',
    'Hello World',
  ];
}

interface Literals {
  /** Those of the author's code, with their neighbours. */
  numbers: readonly number[];
  words: readonly string[];
  /** The code asks which of two is larger, and never whether they are equal. */
  onlyRanks: boolean;
  /** The language's own sort puts 10 before 9. */
  sortsAsText: boolean;
}

/** Whether a number is also in a list beside it. */
function isTied(values: readonly Value[]): boolean {
  const items = values.flatMap((value) => itemsOf(value) ?? []);
  return values.some((value) => isNumber(value) && items.includes(value));
}

/** Each changes one argument. A number is then varied again beside each list, since the two often belong together. */
export function variationsOf(seeds: readonly Value[][], literals: Literals): Variation[] {
  const found = new Map<string, Variation>();
  // Unless an example shows it, a number may go before its equal or after.
  const areTiesOpen = literals.onlyRanks && !seeds.some(isTied);
  const add = (values: Value[], given?: Variation['strays']): void => {
    const strays = given ?? (areTiesOpen && isTied(values) ? 'ties' : undefined);
    if (!found.has(spell(values))) found.set(spell(values), { values, strays });
  };
  for (const seed of seeds) add(seed);
  for (const seed of seeds) {
    const bases: Variation[] = [{ values: seed }];
    for (const [at, value] of seed.entries()) {
      const given = seeds.map((each) => itemsOf(each[at] ?? null) ?? []);
      for (const items of otherLists(itemsOf(value) ?? [], literals))
        bases.push({
          values: seed.with(at, withItems(value, items)),
          strays: straying(items, given),
        });
      if (itemsOf(value) && !Array.isArray(value))
        for (const items of [itemsOf(value), []])
          bases.push({ values: seed.with(at, items), strays: 'kind' });
    }
    for (const { values, strays } of bases) add(values, strays);
    for (const [rank, { values, strays }] of bases.entries()) {
      for (const at of values.keys()) {
        const others = otherScalars(values, at, literals);
        const hasNegatives = /-\d/.test(spell(seeds as Value[]));
        const most = rank === 0 ? Infinity : 5;
        for (const other of others.slice(0, most)) {
          const isBelow = isNumber(other) && other < 0 && !hasNegatives;
          add(values.with(at, other), strays ?? (isBelow ? 'sign' : undefined));
        }
      }
    }
  }
  const all = [...found.values()];
  return [
    ...all.filter(({ strays }) => !strays).slice(0, MOST_FIRM),
    ...all.filter(({ strays }) => strays).slice(0, MOST_STRAYING),
  ];
}

function straying(items: readonly Value[], given: readonly Value[][]): Variation['strays'] {
  const isOrdered = (list: readonly Value[]): boolean =>
    list.every((item) => typeof item !== 'object') && isSorted(list);
  if (given.every((list) => list.length > 2 && isOrdered(list)) && !isSorted(items)) return 'order';
  const hasTies = (list: readonly Value[]): boolean => keysOf(list).some(hasRepeats);
  if (hasTies(items) && !given.some(hasTies)) return 'ties';
  const isBelow = (list: readonly Value[]): boolean =>
    list.some((item) => isNumber(item) && item < 0);
  return isBelow(items) && !given.some(isBelow) ? 'kind' : undefined;
}

/** The most telling first. */
function otherScalars(values: readonly Value[], at: number, { numbers, words }: Literals): Value[] {
  const value = values[at] ?? null;
  const beside = values.flatMap((each, index) => (index === at ? [] : (itemsOf(each) ?? [each])));
  const cells = beside.flatMap((each) => itemsOf(each) ?? [each]);
  const alike = cells.filter((each) => typeof each === typeof value);
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'string')
    return distinct([...alike, ...(alike.length > 0 ? [`${value}x`] : otherTexts(value, words))]);
  if (!isNumber(value)) return [];
  const near = alike.filter(isNumber);
  const ends =
    near.length > 0
      ? [
          Math.max(...near),
          Math.min(...near),
          Math.max(...near) + 1,
          Math.min(...near) - 1,
          near[near.length >> 1] ?? 0,
        ]
      : [];
  const around = near.flatMap((each) => [each, each + 1]);
  return distinct([
    ...ends,
    ...numbers,
    ...around,
    0,
    1,
    2,
    3,
    value + 1,
    value - 1,
    value * 2,
    7,
    10,
    15,
    -3,
  ]);
}

const GUESSES: Value[] = [6, [4, 1, 7, 3, 4], 'Hello there', ['pear', 'fig', 'banana']];

/** For a function that nothing calls: every way to give each parameter a number, a text or a list. */
export function guessedArguments(count: number): Value[][] {
  if (count === 0) return [[]];
  if (count > 3) return [Array.from({ length: count }, (_, at) => at * 3 + 2)];
  const differing = (value: Value): Value =>
    isNumber(value) ? value - count + 1 + (count - 1) * 4 : value;
  return guessedArguments(count - 1).flatMap((start) =>
    GUESSES.map((guess) => [...start, differing(guess)]),
  );
}
