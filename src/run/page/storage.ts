type Items = Map<string, string>;

/** The reader keeps one list. In it, these mark the keys that are not `localStorage`'s. */
const MARKS = { local: '', session: '\0session ', cookies: '\0cookie ' };

function memoryStorage(items: Items, onChange: () => void): object {
  const changing =
    <Arguments extends unknown[]>(change: (...values: Arguments) => unknown) =>
    (...values: Arguments): void => {
      change(...values);
      onChange();
    };
  const methods = {
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    key: (index: number) => [...items.keys()][index] ?? null,
    setItem: changing((key: unknown, value: unknown) => items.set(String(key), String(value))),
    removeItem: changing((key: unknown) => items.delete(String(key))),
    clear: changing(() => items.clear()),
  };
  return new Proxy(
    {},
    {
      get: (_, key) =>
        key === 'length' ? items.size : (Reflect.get(methods, key) ?? items.get(String(key))),
      set(_, key, value) {
        methods.setItem(key, value);
        return true;
      },
      deleteProperty(_, key) {
        methods.removeItem(key);
        return true;
      },
      has: (_, key) => items.has(String(key)),
      ownKeys: () => [...items.keys()],
      getOwnPropertyDescriptor: (_, key) =>
        items.has(String(key))
          ? { value: items.get(String(key)), enumerable: true, configurable: true }
          : undefined,
    },
  );
}

function provideCookies(cookies: Items, onChange: () => void): void {
  Object.defineProperty(document, 'cookie', {
    get: () => [...cookies.values()].join('; '),
    set(cookie: unknown) {
      const [pair = ''] = String(cookie).split(';');
      const name = pair.split('=')[0]?.trim() ?? '';
      const age = /;\s*max-age=(-?\d+)/i.exec(String(cookie))?.[1];
      const expiry = /;\s*expires=([^;]+)/i.exec(String(cookie))?.[1] ?? '';
      const isOver = age ? Number(age) <= 0 : Date.parse(expiry) <= Date.now();
      if (isOver) cookies.delete(name);
      else cookies.set(name, pair.trim());
      onChange();
    },
  });
}

/** In a sandbox, merely touching storage or cookies throws. */
export function provideStorage(
  entries: [string, string][],
  onChange: (entries: [string, string][]) => void,
): void {
  const stores = new Map<string, Items>();
  const store = (mark: string): Items => {
    const own = entries.filter(([key]) => (mark ? key.startsWith(mark) : !key.startsWith('\0')));
    const items = new Map(own.map(([key, value]) => [key.slice(mark.length), value]));
    stores.set(mark, items);
    return items;
  };
  let isDue = false;
  const save = (): void => {
    isDue = false;
    onChange(
      [...stores].flatMap(([mark, items]) =>
        [...items].map(([key, value]): [string, string] => [mark + key, value]),
      ),
    );
  };
  // Once, however much a loop stores.
  const changed = (): void => {
    if (!isDue) queueMicrotask(save);
    isDue = true;
  };
  Object.defineProperties(window, {
    localStorage: { value: memoryStorage(store(MARKS.local), changed) },
    sessionStorage: { value: memoryStorage(store(MARKS.session), changed) },
  });
  provideCookies(store(MARKS.cookies), changed);
  // Touching this throws too. Without it, a page carries on as it does over plain http.
  Reflect.deleteProperty(Navigator.prototype, 'serviceWorker');
}
