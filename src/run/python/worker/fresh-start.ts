// Check's runs share a worker, and a replay follows a halted run. Each imports the library anew,
// which is quick once it is compiled, so only Brython's own modules and settings need putting back.
import { $B, builtins, namesOf, None, type Py } from './brython.ts';
import { replace } from './mends/replace.ts';

const SETTINGS = ['recursion_limit', 'int_max_str_digits', 'stdin', 'locale', '$py_next_hash'];
const FIRST_ID = 0x7f0000000000;

const restorers: (() => void)[] = [];

function keep(owner: Record<string, Py>): void {
  const saved = { ...owner };
  restorers.push(() => {
    for (const name of Object.keys(owner))
      if (!Object.hasOwn(saved, name)) Reflect.deleteProperty(owner, name);
    Object.assign(owner, saved);
  });
}

function keepList(list: Py[]): void {
  const saved = [...list];
  restorers.push(() => list.splice(0, Infinity, ...saved));
}

/** Brython's own is out of reach, and slow. */
function listOfSubclasses(first: Py[] = []): Py[] {
  const remove = (kind: Py): void => void list.splice(list.indexOf(kind), 1);
  const list: Py[] = Object.assign(first, { remove });
  return list;
}

/** An object's `id` shows when it is printed, and Brython's are never the same twice. */
function numberObjects(): void {
  let ids = new WeakMap<Py, number>();
  let count = 0;
  restorers.push(() => {
    ids = new WeakMap();
    count = 0;
  });
  replace(builtins, 'id', (idOf, value, ...rest) => {
    if (value !== Object(value) || value.ob_type === builtins.float) return idOf(value, ...rest);
    if (!ids.has(value)) ids.set(value, FIRST_ID + 16 * count++);
    return ids.get(value);
  });
}

export function noteFreshState(): void {
  numberObjects();
  keep($B.imported);
  for (const module of Object.values($B.imported)) keep(namesOf(module));
  keepList(namesOf($B.imported._warnings).filters);
  $B.subclasses = () => listOfSubclasses();
  for (const kind of Object.values<Py>({ ...$B.builtin_types, ...$B.created_types })) {
    kind.tp_subclasses = listOfSubclasses([...kind.tp_subclasses]);
    keepList(kind.tp_subclasses);
  }
  const settings = Object.fromEntries(SETTINGS.map((name) => [name, $B[name]]));
  const { frame_obj: outermost, set_lineno: enterLine } = $B;
  restorers.push(() => {
    Object.assign($B, settings, { tracefunc: None });
    Object.assign($B, { frame_obj: outermost, set_lineno: enterLine });
    $B.del_exc(outermost.frame);
    $B.repr.clear();
  });
}

export function startAfresh(): void {
  for (const restore of restorers) restore();
}
