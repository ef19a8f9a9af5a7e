// Check's runs share a worker, and a replay follows a halted run, so each run starts by putting back
// what the last one changed. Most of the library is then imported anew; what tests need is kept.
import { $B, builtins, None, type Py } from './brython.ts';
import { importModule } from './importer.ts';
import { replace } from './mends/replace.ts';
import { snapshot } from './snapshot.ts';

const SETTINGS = [
  ...['recursion_limit', 'int_max_str_digits', 'stdin', 'locale', '$py_next_hash'],
  ...['frame_obj', 'set_lineno'],
];
const FIRST_ID = 0x7f0000000000;

/** By the modules that it has imported, what brings back a fresh state. */
const restorers = new Map<string, () => void>();
/** An object's `id` shows when it is printed, and Brython's are never the same twice. */
let ids = { kept: new WeakMap<Py, number>(), added: new WeakMap<Py, number>(), count: 0 };

/** Brython's own is out of reach, and slow. */
function listOfSubclasses(first: Py[] = []): Py[] {
  const remove = (kind: Py): void => void list.splice(list.indexOf(kind), 1);
  const list: Py[] = Object.assign(first, { remove });
  return list;
}

function builtInTypes(): Py[] {
  return Object.values({ ...$B.builtin_types, ...$B.created_types });
}

/** Returns the variables that the modules' closures may use, which no module leads to. */
function importWithClosures(names: string[]): Py[] {
  const scopes = new Set<Py>();
  const { set_func_attrs: define } = $B;
  $B.set_func_attrs = (...values: Py[]): Py => {
    for (let link = $B.frame_obj; link; link = link.prev) {
      const [, variables, , , callee] = link.frame;
      if (callee) scopes.add(variables);
    }
    return define(...values);
  };
  try {
    for (const name of names) importModule(name);
  } finally {
    $B.set_func_attrs = define;
  }
  return [...scopes];
}

function noteState(scopes: Py[] = []): () => void {
  const subclasses = builtInTypes().map((kind) => kind.tp_subclasses);
  const restore = snapshot([$B.imported, $B.lazy_modules, ...subclasses, ...scopes]);
  const settings = Object.fromEntries(SETTINGS.map((name) => [name, $B[name]]));
  const { added: kept, count } = ids;
  return () => {
    restore();
    ids = { kept, added: new WeakMap(), count };
    Object.assign($B, settings, { tracefunc: None });
    $B.del_exc($B.frame_obj.frame);
    $B.repr.clear();
  };
}

export function noteFreshState(): void {
  replace(builtins, 'id', (idOf, value, ...rest) => {
    if (value !== Object(value) || value.ob_type === builtins.float) return idOf(value, ...rest);
    if (!ids.kept.has(value) && !ids.added.has(value))
      ids.added.set(value, FIRST_ID + 16 * ids.count++);
    return ids.kept.get(value) ?? ids.added.get(value);
  });
  // Brython would warn of a coroutine that was never awaited as it is collected, in some later run.
  FinalizationRegistry.prototype.register = () => {};
  $B.subclasses = () => listOfSubclasses();
  for (const kind of builtInTypes()) kind.tp_subclasses = listOfSubclasses([...kind.tp_subclasses]);
  restorers.set('', noteState());
}

/** As if nothing had happened but that `kept` had been imported. */
export function startAfresh(kept: string[] = []): void {
  const key = kept.join();
  if (!restorers.has(key)) {
    startAfresh();
    restorers.set(key, noteState(importWithClosures(kept)));
  }
  restorers.get(key)?.();
}
