// Stand-ins for what a page loses by having no server and no origin.
import { inlinedValue, inlineElement, LINKING_ATTRIBUTES } from './inline.ts';
import type { StepFiles } from './step-files.ts';

/** Makes what a script loads while it runs come from the step's files. */
export function redirectLoads(files: StepFiles, onMissing: (link: string) => void): void {
  const loaders = [
    HTMLImageElement,
    HTMLScriptElement,
    HTMLMediaElement,
    HTMLSourceElement,
    HTMLLinkElement,
  ];
  for (const { prototype } of loaders) {
    const property = prototype === HTMLLinkElement.prototype ? 'href' : 'src';
    const original = Object.getOwnPropertyDescriptor(prototype, property);
    Object.defineProperty(prototype, property, {
      ...original,
      set(link: unknown) {
        original?.set?.call(this, files.url(String(link)));
      },
    });
  }

  const { setAttribute } = Element.prototype;
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, inlinedValue(files, this, name, String(value)));
  };

  for (const name of ['Audio', 'Worker'] as const) {
    const construct = (
      target: new () => object,
      [link, ...rest]: unknown[],
      newTarget: new () => object,
    ): object =>
      Reflect.construct(
        target,
        link === undefined ? [] : [files.url(String(link)), ...rest],
        newTarget,
      );
    Object.assign(window, {
      [name]: new Proxy(window[name], { construct } as ProxyHandler<object>),
    });
  }

  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (
    method: string,
    link: string | URL,
    ...rest: unknown[]
  ) {
    this.addEventListener('error', () => onMissing(String(link)));
    Reflect.apply(open, this, [method, files.url(String(link)), ...rest]);
  };

  const realFetch = window.fetch.bind(window);
  window.fetch = async (input, options) => {
    const link = input instanceof Request ? input.url : String(input);
    const path = files.pathOf(link);
    if (path !== null && files.has(path)) return realFetch(files.url(link));
    try {
      if (path === null)
        return await realFetch(link.startsWith('//') ? files.url(link) : input, options);
    } catch (error) {
      if (error instanceof TypeError) onMissing(link);
      throw error;
    }
    onMissing(link);
    return new Response('', { status: 404 });
  };
}

/** Catches what no setter sees: `innerHTML`, and styles. */
export function watchNewElements(files: StepFiles): void {
  new MutationObserver((records) => {
    for (const { target, addedNodes, type } of records) {
      if (target instanceof Element && (type === 'attributes' || target.localName === 'style')) {
        inlineElement(files, target);
      }
      for (const node of addedNodes) {
        if (!(node instanceof Element)) continue;
        for (const element of [node, ...node.querySelectorAll('*')]) inlineElement(files, element);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: LINKING_ATTRIBUTES });
}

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
      set: (_, key, value) => (methods.setItem(key, value), true),
      deleteProperty: (_, key) => (methods.removeItem(key), true),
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
