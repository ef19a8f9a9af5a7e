// Arguments and results, alike for Python and JavaScript.

export type Value =
  | null
  | boolean
  | number
  | string
  | Value[]
  | { tuple: Value[] }
  | { set: Value[] }
  | { dict: [Value, Value][] }
  /** Something that cannot be written down or compared, such as an object of a class. */
  | { other: string };

export type Language = 'python' | 'javascript';

/** Of a list or a tuple. */
export function itemsOf(value: Value): Value[] | null {
  if (Array.isArray(value)) return value;
  return value !== null && typeof value === 'object' && 'tuple' in value ? value.tuple : null;
}

/** A list or a tuple, as `model` is. */
export function withItems(model: Value, items: Value[]): Value {
  return Array.isArray(model) ? items : { tuple: items };
}

/** Equal for equal values. Sums in another order differ in their last digits. */
export function spell(value: Value): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'number' ? Number(part.toPrecision(10)) : part,
  );
}

export const isPlain = (value: Value): boolean => !spell(value).includes('{"other":');

export function asCode(value: Value, language: Language): string {
  const isPython = language === 'python';
  const all = (items: Value[]): string => items.map((item) => asCode(item, language)).join(', ');
  if (value === null) return isPython ? 'None' : 'null';
  if (typeof value === 'boolean' && isPython) return value ? 'True' : 'False';
  if (typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${all(value)}]`;
  if ('other' in value) return value.other;
  if ('tuple' in value) return `(${all(value.tuple)}${value.tuple.length === 1 ? ',' : ''})`;
  if ('set' in value) return `${isPython ? 'set' : 'new Set'}([${all(value.set)}])`;
  const pairs = value.dict.map((pair) => pair.map((part) => asCode(part, language)).join(': '));
  return `{${pairs.join(', ')}}`;
}

export function asCall(name: string, values: Value[], language: Language): string {
  return `${name}(${values.map((value) => asCode(value, language)).join(', ')})`;
}
