import type { Assets } from './assets.ts';
import type { Scripts } from './scripts.ts';
import type { Site } from './site.ts';
import { spriteKeeper } from './sprites.ts';
import { typeOf } from './step-files.ts';

const SVG_LINKS = ['href', 'xlink:href'];
/** By element, the attributes that make it load something. */
const LOADING = new Map([
  ['audio', ['src']],
  ['body', ['background']],
  ['embed', ['src']],
  ['feImage', SVG_LINKS],
  ['frame', ['src']],
  ['iframe', ['src']],
  ['image', SVG_LINKS],
  ['img', ['src', 'srcset']],
  ['input', ['src']],
  ['link', ['href']],
  ['object', ['data']],
  ['script', ['src']],
  ['source', ['src', 'srcset']],
  ['table', ['background']],
  ['td', ['background']],
  ['track', ['src']],
  ['use', SVG_LINKS],
  ['video', ['src', 'poster']],
]);
export const LINKING_ATTRIBUTES = [...new Set([...LOADING.values()].flat()), 'style'];
const CANDIDATE = /(^\s*|,\s*)([^\s,]+)/g;
const { getAttribute, setAttribute } = globalThis.Element?.prototype ?? {};

export interface Sources {
  assets: Assets;
  scripts: Scripts;
  frameUrl(address: string): string;
}

/** Makes elements load from the step's files, and remembers the links that they were given. */
export class Links {
  readonly #site: Site;
  readonly #sources: Sources;
  readonly #spriteId: ReturnType<typeof spriteKeeper>;
  readonly #written = new Map<string, string>();

  constructor(site: Site, sources: Sources) {
    this.#site = site;
    this.#sources = sources;
    this.#spriteId = spriteKeeper(site.files);
  }

  /** The link that a URL stands in for. */
  writtenAs(url: string): string | undefined {
    return this.#written.get(url);
  }

  remember(url: string, link: string): string {
    if (url !== link) this.#written.set(url, link);
    return url;
  }

  /** The value to give an attribute in place of `value`. */
  valueFor(element: Element, name: string, value: string): string {
    const { assets } = this.#sources;
    if (name === 'style') return assets.css(value);
    if (!LOADING.get(element.localName)?.includes(name)) return value;
    if (name !== 'srcset') return this.remember(this.#urlFor(element, value), value);
    if (value.includes('data:')) return value;
    const urls = value.replace(CANDIDATE, (_, lead: string, link: string) => {
      return lead + this.remember(assets.url(link), link);
    });
    return this.remember(urls, value);
  }

  redirect(element: Element): void {
    for (const name of ['style', ...(LOADING.get(element.localName) ?? [])]) {
      const value = getAttribute.call(element, name);
      if (value === null) continue;
      const redirected = this.valueFor(element, name, value);
      if (redirected !== value) setAttribute.call(element, name, redirected);
      if (name === 'style' && redirected.includes(';file=') && element.ownerDocument === document)
        showStyleAsWritten(element, this.#sources.assets);
    }
    if (element.localName !== 'style') return;
    const css = this.#sources.assets.css(element.textContent);
    if (css !== element.textContent) element.textContent = css;
  }

  #urlFor(element: Element, link: string): string {
    const { files } = this.#site;
    const { assets, scripts, frameUrl } = this.#sources;
    const { localName } = element;
    const path = /^\s*(#|$|data:|blob:)/.test(link) ? null : files.pathOf(link);
    if (path === null) return assets.url(link);
    if (!files.isUsable(path)) {
      // These may never be asked for. If they are, their failure is seen.
      if (localName !== 'source' && localName !== 'link') this.#site.reportMissing(link);
      return link;
    }
    const address = files.resolve(link);
    const type = typeOf(path);
    if (localName === 'use') {
      if (element.ownerDocument !== document || !element.isConnected) return link;
      return `#${this.#spriteId(element, path, address.split('#')[1] ?? '')}`;
    }
    if (localName === 'link' && type !== 'text/css') return link;
    // The bytes of a script or a style differ from the file's, since its links are spelled out.
    element.removeAttribute('integrity');
    if (localName === 'script') {
      if (!isJavaScript(element)) return link;
      revealErrors(element);
      return scripts.urlOf(address);
    }
    const isFrame = /^(i?frame|object|embed)$/.test(localName);
    return isFrame && type === 'text/html' ? frameUrl(address) : assets.url(link);
  }
}

/** A game may tell its tiles apart by `style.backgroundImage`. Other elements keep their speed. */
function showStyleAsWritten(element: Element, assets: Assets): void {
  const { style } = element as HTMLElement;
  if (!style || Object.hasOwn(element, 'style')) return;
  const asWritten = (value: unknown): unknown =>
    typeof value === 'string' ? assets.cssAsWritten(value) : value;
  const standIn = new Proxy(style, {
    get(_, name) {
      const value: unknown = Reflect.get(style, name);
      if (typeof value !== 'function' || name === 'constructor') return asWritten(value);
      return (...values: unknown[]) => asWritten(Reflect.apply(value, style, values));
    },
    set: (_, name, value) => Reflect.set(style, name, value),
  });
  Object.defineProperty(element, 'style', {
    get: () => standIn,
    set(text: string) {
      style.cssText = text;
    },
  });
}

/** Without this, all that Firefox says of an error in a data URL's script is “Script error.” */
export function revealErrors(script: Element): void {
  setAttribute.call(script, 'crossorigin', '');
}

export function isJavaScript(script: Element): boolean {
  const type = script.getAttribute('type') ?? '';
  return /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i.test(type);
}
