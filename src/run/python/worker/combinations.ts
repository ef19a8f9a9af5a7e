import { $B, type Py } from './brython.ts';

function* choose(pool: Py[], size: number, mayRepeat: boolean): Generator<Py> {
  const gap = mayRepeat ? 0 : 1;
  const places = Array.from({ length: size }, (_, index) => index * gap);
  while ((places.at(-1) ?? -1) < pool.length) {
    yield $B.fast_tuple(places.map((place) => pool[place]));
    const moving = places.findLastIndex(
      (place, index) => place < pool.length - 1 - (size - 1 - index) * gap,
    );
    if (moving < 0) return;
    const next = (places[moving] ?? 0) + 1;
    for (let index = moving; index < size; index++) places[index] = next + (index - moving) * gap;
  }
}

const kind = $B.make_builtin_class('itertools.combinations');
kind.tp_iter = (self: Py) => self;
kind.tp_iternext = (self: Py) => self.items;
// With no `return`, so that a loop that breaks does not end it.
kind[$B.FAST_ITER] = ({ items }: Py) => ({
  next: () => items.next(),
  [Symbol.iterator]() {
    return this;
  },
});
$B.finalize_type(kind);

/** For itertools. Puzzles are solved by trying millions of these, which Brython's Python is too slow for. */
export function combinations(pool: Py[], size: Py, mayRepeat: boolean): Py {
  return { ob_type: kind, items: choose(pool, Number(size), mayRepeat) };
}
