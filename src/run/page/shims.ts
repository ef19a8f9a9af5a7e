// Stand-ins for the server that a page does not have.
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
      get() {
        const link = files.linkOf(original?.get?.call(this));
        return link ? new URL(link, files.base).href : original?.get?.call(this);
      },
      set(link: unknown) {
        original?.set?.call(this, files.url(String(link)));
      },
    });
  }

  const { write, writeln } = Document.prototype;
  const inlined = (parts: string[]): string =>
    parts
      .join('')
      .replace(
        /(<(?:script|link)\b[^>]*\b(?:src|href)=["'])([^"']+)/gi,
        (_, lead: string, link: string) => lead + files.url(link),
      );
  document.write = (...parts) => write.call(document, inlined(parts));
  document.writeln = (...parts) => writeln.call(document, inlined(parts));

  const { getAttribute, setAttribute } = Element.prototype;
  Element.prototype.getAttribute = function (name) {
    const value = getAttribute.call(this, name);
    return value && (files.linkOf(value) ?? value);
  };
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, inlinedValue(files, this, [name, String(value)]));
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
