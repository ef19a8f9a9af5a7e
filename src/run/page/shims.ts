// Makes what a script loads while it runs come from the step's files.
import type { Assets } from './assets.ts';
import type { Handlers } from './handlers.ts';
import { LINKING_ATTRIBUTES, type Links } from './links.ts';
import type { Scripts } from './scripts.ts';
import type { Site } from './site.ts';

/** A script expects `image.src = …` to take effect at once, and to read back what it wrote. */
export function redirectAttributes(site: Site, links: Links): void {
  const properties: [{ prototype: Element }, string][] = [
    [HTMLIFrameElement, 'src'],
    [HTMLImageElement, 'src'],
    [HTMLImageElement, 'srcset'],
    [HTMLLinkElement, 'href'],
    [HTMLMediaElement, 'src'],
    [HTMLScriptElement, 'src'],
    [HTMLSourceElement, 'src'],
    [HTMLTrackElement, 'src'],
    [HTMLVideoElement, 'poster'],
    [HTMLImageElement, 'currentSrc'],
    [HTMLMediaElement, 'currentSrc'],
  ];
  for (const [{ prototype }, name] of properties) {
    const original = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...original,
      get() {
        const url = original?.get?.call(this) as string;
        const link = links.writtenAs(url);
        if (link === undefined) return url;
        return link === '' || name === 'srcset' ? link : site.files.resolve(link);
      },
      set(link: unknown) {
        original?.set?.call(this, links.valueFor(this, name, String(link)));
      },
    });
  }

  const { getAttribute, setAttribute } = Element.prototype;
  Element.prototype.getAttribute = function (name) {
    const value = getAttribute.call(this, name);
    const link = value ? links.writtenAs(value) : undefined;
    return link === undefined ? value : link || null;
  };
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, links.valueFor(this, name, String(value)));
  };

  window.Audio = new Proxy(Audio, {
    construct(target, [link], newTarget) {
      const audio = Reflect.construct(target, [], newTarget) as HTMLAudioElement;
      if (link !== undefined) audio.src = link as string;
      return audio;
    },
  });
}

/** Makes `owner[method]` see its argument at `index` changed, where that is a text or a URL. */
function changeArgument(
  owner: object | undefined,
  method: string,
  index: number,
  change: (text: string) => string,
): void {
  const original: unknown = owner && Reflect.get(owner, method);
  if (!owner || typeof original !== 'function') return;
  const changed = (values: unknown[]): unknown[] =>
    values.map((value, at) => {
      const isText = typeof value === 'string' || value instanceof URL;
      return at === index && isText ? change(String(value)) : value;
    });
  const proxy = new Proxy(original, {
    apply: (target, self, values) => Reflect.apply(target, self, changed(values)),
    construct: (target, values, newTarget) => Reflect.construct(target, changed(values), newTarget),
  });
  Reflect.set(owner, method, proxy);
}

export function redirectCalls(site: Site, assets: Assets, links: Links): void {
  const css = (text: string): string => assets.css(text);
  for (const method of ['insertRule', 'replace', 'replaceSync'])
    changeArgument(CSSStyleSheet.prototype, method, 0, css);
  changeArgument(CSSGroupingRule.prototype, 'insertRule', 0, css);
  changeArgument(CSSStyleDeclaration.prototype, 'setProperty', 1, css);
  changeArgument(window, 'FontFace', 1, css);
  changeArgument(globalThis.Worklet?.prototype, 'addModule', 0, (link) => {
    if (site.files.pathOf(link) !== null) site.reportMissing(link);
    return assets.url(link);
  });

  // A written script is fetched before any observer sees it. What is written need not be whole tags.
  const WRITTEN_LINK = /(<(script|link)\b[^>]*?\s(src|href)\s*=\s*["']?)([^"'\s>]+)/gi;
  const written = (html: string): string =>
    html.replace(WRITTEN_LINK, (_, lead: string, tag: string, name: string, link: string) => {
      const element = document.createElement(tag);
      const url = links.valueFor(element, name.toLowerCase(), link);
      const isRevealed = element.hasAttribute('crossorigin');
      return (isRevealed ? lead.replace(tag, `${tag} crossorigin`) : lead) + url;
    });
  const { write } = Document.prototype;
  document.write = (...parts) => write.call(document, written(parts.join('')));
  document.writeln = (...parts) => document.write(...parts, '\n');
}

/** Catches what no setter sees: `innerHTML`, and styles. */
export function watchNewElements(links: Links, handlers: Handlers): MutationObserver {
  const observer = new MutationObserver((records) => {
    const changed = new Set<Element>();
    const added = new Set<Element>();
    for (const { target, addedNodes, type } of records) {
      const element = target instanceof Element ? target : target.parentElement;
      if (element && (type === 'attributes' || element.localName === 'style')) changed.add(element);
      for (const node of addedNodes) {
        if (!(node instanceof Element) || added.has(node)) continue;
        for (const each of [node, ...node.querySelectorAll('*')]) added.add(each);
      }
    }
    for (const element of [...changed, ...added]) links.redirect(element);
    for (const element of added) handlers.rewrite(element);
  });
  const watched = {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: LINKING_ATTRIBUTES,
  };
  observer.observe(document, watched);
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    observer.observe(root, watched);
    return root;
  };
  return observer;
}

/** Names what an element could not load. */
export function watchFailedLoads(site: Site, scripts: Scripts): void {
  const onError = ({ target }: Event): void => {
    if (!(target instanceof Element) || target.matches('link:not([rel~=stylesheet i])')) return;
    // A player tries its sources in turn, and one is enough.
    if (target.localName === 'source' && target.nextElementSibling?.localName === 'source') return;
    const link = target.getAttribute('src') ?? target.getAttribute('href');
    if (link) site.reportMissing(link);
    else if (target instanceof HTMLImageElement) site.reportMissing(target.currentSrc);
    if (target.localName !== 'script') return;
    // The browser does not say which of a module's imports failed, but it remembers.
    for (const [address, place] of scripts.remote)
      import(/* @vite-ignore */ address).catch(() => site.reportMissing(address, place));
  };
  addEventListener('error', onError, { capture: true });
}
