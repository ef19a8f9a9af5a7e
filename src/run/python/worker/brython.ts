// Brython's script runs before this one, and leaves its insides in a global.

/** Brython has no types, and its values are whatever a program makes. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Py = any;

export const $B: Py = (globalThis as Py).__BRYTHON__;
export const builtins: Py = $B.builtins;
export const { None } = builtins;

export function call(callable: Py, ...values: Py[]): Py {
  return $B.$call(callable)(...values);
}

export function str(value: Py): string {
  return String(builtins.str.$factory(value));
}

export function repr(value: Py): string {
  return String(builtins.repr(value));
}

export function isA(error: Py, name: string): boolean {
  return $B.is_exc(error, [builtins[name]]);
}

/** Plain data, such as can be posted. */
export function toJs(value: Py): unknown {
  if (value === None) return null;
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return Array.from(value, toJs);
  if (value.__class__ === builtins.float) return value.value;
  if (value.__class__ !== builtins.dict) return str(value);
  const entries = Object.entries(builtins.dict.$to_obj(value));
  return Object.fromEntries(entries.map(([key, part]) => [key, toJs(part)]));
}

/** Brython counts a string's characters rightly only once it has marked those beyond 16 bits. */
export function toStr(text: string): Py {
  if (!/[\u{10000}-\u{10ffff}]/u.test(text)) return text;
  const places = [...text].map((character, index) => (character.length > 1 ? index : -1));
  return $B.make_String(
    text,
    places.filter((place) => place >= 0),
  );
}

export function newModule(name: string, members: Record<string, Py> = {}): Py {
  return Object.assign($B.module.$factory(name), { __class__: $B.module }, members);
}
