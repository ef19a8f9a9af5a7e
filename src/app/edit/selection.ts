// Which steps are chosen in the outline. All lists hold steps' keys, and `order` has every row's.

export type Choosing = 'only' | 'toggle' | 'extend';

/** The first of a selection is where Shift extends it from, and the last is the step that is shown. */
export function afterChoosing(
  order: readonly string[],
  selected: readonly string[],
  key: string,
  how: Choosing,
): string[] {
  if (how === 'only') return [key];
  if (how === 'extend') {
    const from = order.indexOf(selected[0] ?? '');
    const to = order.indexOf(key);
    return from <= to ? order.slice(from, to + 1) : order.slice(to, from + 1).reverse();
  }
  if (!selected.includes(key)) return [...selected, key];
  const others = selected.filter((each) => each !== key);
  return others.length > 0 ? others : [key];
}

/** Those of `wanted` that are still there; failing that, the row nearest to `place`. */
export function stillThere(
  order: readonly string[],
  wanted: readonly string[],
  place: number,
): string[] {
  const kept = wanted.filter((key) => order.includes(key));
  if (kept.length > 0) return kept;
  const nearest = order[Math.min(Math.max(place, 0), order.length - 1)];
  return nearest ? [nearest] : [];
}

/** The row that a key on the keyboard leads to from `cursor`. */
export function rowForKey(
  order: readonly string[],
  cursor: string,
  pressed: string,
): string | undefined {
  switch (pressed) {
    case 'ArrowUp':
      return order[order.indexOf(cursor) - 1];
    case 'ArrowDown':
      return order[order.indexOf(cursor) + 1];
    case 'Home':
      return order[0];
    case 'End':
      return order.at(-1);
    default:
      return undefined;
  }
}
