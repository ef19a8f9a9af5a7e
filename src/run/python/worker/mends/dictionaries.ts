import { $B, builtins, call, None, type Py, raise, repr } from '../brython.ts';
import { rewrite } from '../syntax-tree.ts';
import { replace, replaceMethod, replaceSlot } from './replace.ts';

const { dict } = builtins;
/** A loop over a dictionary stops with an error when this number changes. */
const VERSION = Object.getOwnPropertySymbols($B.empty_dict()).find(
  ({ description }) => description === 'VERSION',
) as symbol;

function noteChange(self: Py): void {
  self[VERSION] = (self[VERSION] ?? 0) + 1;
}

/** Text keys are kept in a JavaScript object, which would put "2" before "10" and "a". */
function keepOrder(self: Py, key: Py): void {
  // Asked for a key that is not text, Brython moves them all to a table that keeps their order.
  if (typeof key === 'string' && /^\d+$/.test(key)) dict.$contains(self, 0);
}

function mendChanges(): void {
  replace(dict, '$setitem', (setItem, self, key, value, hash, isNew) => {
    keepOrder(self, key);
    return setItem(self, key, value, hash, isNew);
  });
  replace(dict, '$delitem', (deleteItem, self, key, hash) => {
    if (!dict.$contains(self, key, hash)) raise('KeyError', key);
    noteChange(self);
    return deleteItem(self, key, hash);
  });
  $B.dict_delitem = dict.$delitem;
  replaceMethod(dict, 'update', (update, self, ...rest) => {
    const given = $B.empty_dict();
    update(given, ...rest);
    for (const [key, value] of $B.dict_key_values(given)) dict.$setitem(self, key, value);
    return None;
  });
  // Brython gathers keywords in a JavaScript object, which would put "2" first.
  replaceSlot(dict, 'tp_init', (init, self, ...values) => {
    const [named, ...unpacked] = values.at(-1)?.[$B.KW] ?? [];
    if (unpacked.length === 0 || !unpacked.every($B.is_dict)) return init(self, ...values);
    init(self, ...values.slice(0, -1), { [$B.KW]: [named] });
    for (const more of unpacked)
      for (const [key, value] of $B.dict_key_values(more)) dict.$setitem(self, key, value);
    return init(self, values.at(-1));
  });
  replaceMethod(dict, 'setdefault', (_, self, key, value = None) => {
    if (!dict.$contains(self, key)) dict.$setitem(self, key, value);
    return dict.$getitem(self, key);
  });
  // Brython's would ask a defaultdict to make the key.
  replaceMethod(dict, 'pop', (pop, self, key, ...otherwise) => {
    if (dict.$contains(self, key)) return pop(self, key, ...otherwise);
    return otherwise[0] ?? raise('KeyError', key);
  });
  replaceMethod(dict, 'popitem', (_, self) => {
    const [item = raise('KeyError', 'popitem(): dictionary is empty')] =
      dict.$iter_items_reversed(self);
    dict.$delitem(self, item[0]);
    return item;
  });
}

/** Brython takes nothing from `{**value}` unless the value is a `dict`. */
function mendUnpacking(): void {
  $B.unpacked = (value: Py): Py => {
    if ($B.is_dict(value)) return value;
    if (builtins.hasattr(value, 'keys')) return call(dict, value);
    return raise('TypeError', `'${$B.class_name(value)}' object is not a mapping`);
  };
  const { prototype } = $B.ast.Dict;
  const { to_js: toJs } = prototype;
  prototype.to_js = function (scopes: Py): string {
    for (const [index, value] of this.values.entries())
      if ((this.keys[index] ?? None) === None) rewrite(value, (js) => `$B.unpacked(${js})`);
    return toJs.call(this, scopes);
  };
}

export function mendDictionaries(): void {
  mendUnpacking();
  mendChanges();
  for (const view of [$B.dict_keys, $B.dict_values]) {
    replaceSlot(view, 'tp_repr', (_, self) => {
      return `${view.tp_name}(${repr(builtins.list.$factory(self))})`;
    });
  }
}
