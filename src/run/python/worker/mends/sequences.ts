import { $B, builtins, call, indexOf, None, type Py, raise } from '../brython.ts';
import { replace, replaceMethod, replaceSlot } from './replace.ts';
import { compareText } from './text.ts';

const { list, tuple } = builtins;

/** Python asks only whether one is less than another. */
function order(a: Py, b: Py): number {
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  return $B.$bool($B.rich_comp('__lt__', a, b)) ? -1 : 0;
}

/** Brython's fails on ints beyond 53 bits. */
function sort(items: Py[], values: Py[]): void {
  const [positional, options] = $B.parse_args_kw('sort', values);
  if (positional.length > 0) raise('TypeError', 'sort() takes no positional arguments');
  $B.check_expected_keywords('sort', options, ['key', 'reverse']);
  const { key = None, reverse = false } = options;
  const keyed = Array.from(items, (item) => ({ item, by: key === None ? item : call(key, item) }));
  if ($B.$bool(reverse)) keyed.reverse();
  // Some browsers ask about a pair the other way round, so equals are told apart by their places.
  const places = keyed.map((_, place) => place);
  places.sort((a, b) => {
    const isInOrder = a < b;
    const [earlier, later] = isInOrder ? [a, b] : [b, a];
    return order(keyed[later]?.by, keyed[earlier]?.by) < 0 === isInOrder ? 1 : -1;
  });
  if ($B.$bool(reverse)) places.reverse();
  for (const [index, place] of places.entries()) items[index] = keyed[place]?.item;
}

function mendLists(): void {
  // Brython cuts a float down to an int, where an item is set or deleted.
  const refuseFloat = (at: Py): void => {
    if (at.ob_type === builtins.float)
      raise('TypeError', 'list indices must be integers or slices, not float');
  };
  replace(list, '$setitem', (setItem, items, at, value) => {
    refuseFloat(at);
    return setItem(items, at, value);
  });
  replace($B, 'list_delitem', (deleteItem, items, at) => {
    refuseFloat(at);
    if ($B.is_int(at) && items.at(indexOf(at)) === undefined)
      raise('IndexError', 'list assignment index out of range');
    return deleteItem(items, at);
  });
  replaceMethod(list, 'sort', (_, items, ...values) => {
    sort(items, values);
    return None;
  });
  replaceMethod(list, 'extend', (extend, items, more, ...rest) =>
    extend(items, more === items ? list.$factory(more) : more, ...rest),
  );
  replaceMethod(list, 'insert', (insert, items, at, ...rest) =>
    insert(items, indexOf(at), ...rest),
  );
  replaceMethod(list, 'pop', (pop, items, ...rest) =>
    items.length > 0 ? pop(items, ...rest) : raise('IndexError', 'pop from empty list'),
  );
  replaceMethod(list, 'remove', (_, items, value) => {
    const index = items.findIndex((item: Py) => $B.is_or_equals(item, value));
    if (index < 0) raise('ValueError', 'list.remove(x): x not in list');
    items.splice(index, 1);
    return None;
  });
  replaceSlot(list, 'nb_inplace_multiply', (multiply, items, times) => {
    if (!$B.is_int(times) || times > 0) return multiply(items, times);
    items.length = 0;
    return items;
  });
}

function boundOf(value: Py): number {
  if ($B.search_in_mro($B.get_class(value), '__index__')) return Number($B.PyNumber_Index(value));
  return raise('TypeError', 'slice indices must be integers or have an __index__ method');
}

function mendTuples(): void {
  replaceSlot(tuple, 'sq_repeat', (repeat, items, times) =>
    $B.is_int(times) && (times < 0 || !items.length) ? $B.fast_tuple([]) : repeat(items, times),
  );
  // Brython turns `a > b` round, and so names the wrong operator in an error.
  for (const kind of [list, tuple]) {
    replaceSlot(kind, 'tp_richcompare', (compare, a, b, how) => {
      if (!/^__g/.test(how) || !$B.$isinstance(b, kind)) return compare(a, b, how);
      const at = a.findIndex((item: Py, i: number) => i < b.length && !$B.is_or_equals(item, b[i]));
      return at < 0 ? $B.rich_comp(how, a.length, b.length) : $B.rich_comp(how, a[at], b[at]);
    });
  }
}

/** For `zip(…, strict=True)`, which stops at the first of these that ends. */
function inStep(all: Iterator<Py>[]): (items: Iterator<Py>, index: number) => Iterator<Py> {
  const complain = (index: number, how: string): never => {
    const others = index > 1 ? `arguments 1-${index}` : 'argument 1';
    return raise('ValueError', `zip() argument ${index + 1} is ${how} than ${others}`);
  };
  return (items, index) => ({
    next() {
      const step = items.next();
      if (!step.done) return step;
      if (index > 0) complain(index, 'shorter');
      const longer = all.findIndex((other) => other !== items && !other.next().done);
      return longer < 0 ? step : complain(longer, 'longer');
    },
  });
}

function mendIterators(): void {
  const { filter, range, slice, zip } = builtins;
  // Brython's starts only when it is looped over, and starts again each time.
  replace(filter, '$factory', (make, ...values) => {
    const made = make(...values);
    return Object.assign(made, { it: $B.make_js_iterator(made.iterable) });
  });
  replaceSlot(filter, 'tp_iter', (start, self) => (self.it ? self : start(self)));
  // Brython calls an argument longer where it is shorter.
  replace(zip, '$factory', (make, ...values) => {
    const made = make(...values);
    if (!made.strict) return made;
    return Object.assign(made, { strict: false, iters: made.iters.map(inStep(made.iters)) });
  });
  replaceSlot(range, 'mp_subscript', (getItem, self, key) => {
    const part = getItem(self, key);
    if (part.ob_type !== range || range.mp_length(self) > 0 || key.step === None || key.step > 0)
      return part;
    const before = $B.rich_op('__sub__', self.start, self.step);
    return call(range, before, before, part.step);
  });
  replaceSlot(range, 'nb_bool', (_, self) => range.mp_length(self) > 0);
  // Brython gives whatever `__contains__` returns.
  replace($B, '$is_member', (isMember, item, items) => $B.$bool(isMember(item, items)));
  replaceMethod(range, '__reversed__', (reverse, self) => $B.$iter(reverse(self)));
  replaceMethod(slice, 'indices', (indices, self, length) =>
    self.step === 0 ? raise('ValueError', 'slice step cannot be zero') : indices(self, length),
  );
}

function mendBytes(): void {
  for (const kind of [builtins.bytes, builtins.bytearray]) {
    // Brython takes an `array` to be its own, which lib/array.py replaces.
    replace(kind, 'tp_new', (make, cls, values, named) => {
      const [source, ...rest] = values;
      const isArray = source && $B.imported.array && builtins.hasattr(source, 'typecode');
      return make(cls, isArray ? [call($B.$getattr(source, 'tobytes')), ...rest] : values, named);
    });
    replaceSlot(kind, 'mp_subscript', (getItem, { source }, key) => {
      if (key.ob_type !== builtins.slice) return getItem({ ob_type: kind, source }, key);
      return kind.$factory(list.$getitem_slice(source, key));
    });
    replaceSlot(kind, 'sq_contains', (_, { source }, sought) => {
      const part = $B.is_int(sought) ? kind.$factory([sought]).source : $B.to_bytes(sought);
      return `,${source},`.includes(`,${part},`) || part.length === 0;
    });
    // Brython's `%` goes through ASCII, and so refuses any byte above 127.
    replaceSlot(kind, 'nb_remainder', (_, self, given) => {
      const { bytes_decode: decode } = $B;
      $B.bytes_decode = (bytes: Py): string => decode(bytes, 'latin-1');
      try {
        const text = $B.printf_format($B.bytes_decode(self), 'bytes', given);
        return kind.$factory(builtins.str.tp_funcs.encode(text, 'latin-1'));
      } finally {
        $B.bytes_decode = decode;
      }
    });
    // Brython's drop each zero.
    for (const name of ['upper', 'lower']) {
      replaceMethod(kind, name, (recase, self, ...rest) => {
        const changed = recase(self, ...rest).source.values();
        return kind.$factory(
          $B.$list(self.source.map((byte: number) => byte && changed.next().value)),
        );
      });
    }
    // Brython's cut off the last byte if the separator is not there.
    for (const name of ['partition', 'rpartition']) {
      replaceMethod(kind, name, (split, self, ...rest) => {
        const parts = split(self, ...rest);
        if (kind.sq_contains(self, rest[0])) return parts;
        const whole = [kind.$factory(self), kind.$factory(), kind.$factory()];
        return $B.fast_tuple(name === 'partition' ? whole : whole.reverse());
      });
    }
  }
}

export function mendSequences(): void {
  mendLists();
  mendTuples();
  for (const kind of [list, tuple]) {
    replaceMethod(kind, 'index', (find, items, sought, ...bounds) =>
      find(items, sought, ...bounds.map(boundOf)),
    );
  }
  mendIterators();
  mendBytes();
}
