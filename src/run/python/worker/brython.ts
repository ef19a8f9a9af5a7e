// Brython's script runs before this one, and leaves its insides in a global.

/** Brython has no types, and its values are whatever a program makes. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Py = any;

export const $B: Py = (globalThis as Py).__BRYTHON__;
export const builtins: Py = $B.builtins;
export const { None } = builtins;

export function call(callable: Py, ...values: Py[]): Py {
  return $B.$call(callable, ...values);
}

export function str(value: Py): string {
  return String(builtins.str.$to_string(builtins.str.$factory(value)));
}

export function repr(value: Py): string {
  return String(builtins.repr(value));
}

export function isA(error: Py, name: string): boolean {
  return $B.is_exc(error, [builtins[name]]);
}

export function raise(kind: string, ...values: Py[]): never {
  throw call(builtins[kind], ...values);
}

/** An argument that has to be a whole number. */
export function indexOf(value: Py): number {
  const index = Number($B.PyNumber_Index(value));
  if (Math.abs(index) >= 2 ** 63)
    raise('OverflowError', 'Python int too large to convert to C ssize_t');
  return index;
}

/** The `__dict__` of a module, a class or an instance. Its text keys are plain properties. */
export function namesOf(owner: Py): Record<string, Py> {
  return $B.get_dict(owner);
}

/** Plain data, such as can be posted. */
export function toJs(value: Py): unknown {
  if (value === None) return null;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return Array.from(value, toJs);
  if (value.ob_type === builtins.float) return value.value;
  if (!$B.is_dict(value)) return str(value);
  const entries = Object.entries(builtins.dict.$to_obj(value));
  return Object.fromEntries(entries.map(([key, part]) => [key, toJs(part)]));
}

export function newModule(name: string, members: Record<string, Py> = {}): Py {
  const module = $B.module.$factory(name, None);
  Object.assign(namesOf(module), members);
  return module;
}
