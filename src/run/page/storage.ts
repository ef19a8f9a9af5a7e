function memoryStorage(
  entries: [string, string][],
  onChange: (entries: [string, string][]) => void,
): object {
  const items = new Map(entries);
  const changing =
    <Arguments extends unknown[]>(change: (...values: Arguments) => unknown) =>
    (...values: Arguments): void => {
      change(...values);
      onChange([...items]);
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

/** In a sandbox, merely touching storage or cookies throws. */
export function provideStorage(
  entries: [string, string][],
  onChange: (entries: [string, string][]) => void,
): void {
  Object.defineProperty(window, 'localStorage', { value: memoryStorage(entries, onChange) });
  Object.defineProperty(window, 'sessionStorage', { value: memoryStorage([], () => {}) });
  const cookies = new Map<string, string>();
  Object.defineProperty(document, 'cookie', {
    get: () => [...cookies.values()].join('; '),
    set(cookie: string) {
      const [pair = ''] = String(cookie).split(';');
      cookies.set(pair.split('=')[0] ?? '', pair);
    },
  });
}
