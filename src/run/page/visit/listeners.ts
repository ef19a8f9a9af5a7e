// Finds the elements that a page's own code listens to.

const listened = new WeakMap<EventTarget, Set<string>>();
/** A framework listens to its root for every type of event, which says nothing. */
const MOST_TYPES = 8;

export function watchListeners(): void {
  const { addEventListener: add } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...values) {
    const [type, , options] = values;
    // Result's own handling of links listens once, all along a click's path.
    const isOnce = typeof options === 'object' && options?.once;
    if (this instanceof Element && !isOnce)
      listened.set(this, (listened.get(this) ?? new Set<string>()).add(type));
    add.apply(this ?? window, values);
  };
}

function typesOf(element: Element): string[] {
  const types = [...(listened.get(element) ?? [])];
  if (types.length > MOST_TYPES) return [];
  const props = Object.entries(element).find(([key]) => key.startsWith('__reactProps'))?.[1];
  const inReact = Object.keys(props ?? {}).map((name) =>
    name.toLowerCase().replace(/^on/, '').replace('double', 'dbl'),
  );
  return [...types, ...inReact];
}

export function listeningTo(types: readonly string[]): Element[] {
  return [...document.querySelectorAll('body *:not(canvas, svg *)')].filter((element) =>
    types.some((type) => Reflect.get(element, `on${type}`) || typesOf(element).includes(type)),
  );
}
