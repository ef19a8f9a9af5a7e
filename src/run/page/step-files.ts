import { lookup } from 'mrmime';
import { dataUrl, toBinaryString, utf8 } from '../../base/bytes.ts';
import { decodePath, encodePath } from '../../base/paths.ts';
import { ROOT, type RunRequest } from '../protocol.ts';

const CSS_LINK =
  /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)|@import\s+(?:"([^"]*)"|'([^']*)')/gi;
const MODULE_LINK = /(\b(?:from|import)\s*\(?\s*)(["'])(\.{0,2}\/[^"'\n]+)\2/g;

const LOCATION_USE =
  /(?<![\w$.'"`#])((?:window\.|document\.)?location)(?=\.(?:href|search|pathname|assign|replace|reload)\b)/g;
const LOCATION_ASSIGNMENT = /(?<![\w$.'"`])((?:window|document)\.location)(?=\s*=[^=])/g;

/** A step's files, as data URLs for a page that has no server. */
export class StepFiles {
  readonly #files: Map<string, Uint8Array>;
  readonly #urls = new Map<string, string>();
  readonly #links = new Map<string, string>();
  readonly #inlinePage: (files: StepFiles, html: string, address: string) => string;
  /** The running page's address. */
  readonly address: string;
  /** What its links are relative to. */
  base: string;

  constructor(
    { files, address }: RunRequest,
    inlinePage: (files: StepFiles, html: string, address: string) => string,
  ) {
    this.#inlinePage = inlinePage;
    this.#files = new Map(files.map(([path, content]) => [path.normalize(), content]));
    this.address = new URL(address, ROOT).href;
    this.base = this.address;
  }

  /** The file that a link means, whether or not it exists; null for a link that leads elsewhere. */
  pathOf(link: string, base = this.base): string | null {
    const url = URL.canParse(link, base) ? new URL(link, base) : null;
    if (!url?.href.startsWith(ROOT)) return null;
    const path = decodePath(url.pathname.slice(1)).normalize();
    const folder = path.replace(/([^/])$/, '$1/');
    // A site is often served from one of the repository's folders, which `/` then means.
    const besidePage = link.startsWith('/')
      ? [decodePath(new URL(`.${link}`, this.base).pathname.slice(1))]
      : [];
    return (
      [path, `${folder}index.html`, ...besidePage].find((each) => this.#files.has(each)) ?? path
    );
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  text(path: string): string {
    const bytes = this.#files.get(path) ?? new Uint8Array();
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
    const page = this.#files.get(this.pathOf(this.address) ?? '') ?? bytes;
    const declared = /charset=["']?([\w-]+)/i.exec(toBinaryString(page.subarray(0, 2048)))?.[1];
    for (const encoding of ['utf-8', declared]) {
      try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
      } catch {
        // Not that encoding: try the next.
      }
    }
    return new TextDecoder('windows-1252').decode(bytes);
  }

  /** What to load in place of `link`. A link to anything but one of the files stays as it is. */
  url(link: string, base = this.base): string {
    const trimmed = link.trim();
    if (trimmed.startsWith('//')) return `https:${trimmed}`;
    const path = /^(#|$|data:)/.test(trimmed) ? null : this.pathOf(trimmed, base);
    if (path === null || !this.has(path)) return link;
    const url = this.#dataUrl(path) + new URL(trimmed, base).hash;
    this.#links.set(url, link);
    return url;
  }

  /** The link that a data URL stands in for. */
  linkOf(url: string): string | undefined {
    return this.#links.get(url);
  }

  css(text: string, base = this.base): string {
    return text.replace(CSS_LINK, (whole, ...groups: (string | undefined)[]) => {
      const link = groups.slice(0, 5).find((group) => group !== undefined) ?? '';
      const url = this.url(link, base);
      return url === link ? whole : `${whole.startsWith('@') ? '@import ' : ''}url("${url}")`;
    });
  }

  /**
   * A module in a data URL has no address to be relative to, so its imports are spelled out.
   * `location` cannot be replaced, so its uses are led through a function: see navigation.ts.
   */
  script(text: string, base = this.base): string {
    return text
      .replace(LOCATION_USE, 'treeringLocation($1)')
      .replace(LOCATION_ASSIGNMENT, 'treeringLocation($1).href')
      .replace(MODULE_LINK, (whole, lead: string, _: string, link: string) => {
        const path = this.pathOf(link, base);
        return path !== null && this.has(path) ? lead + JSON.stringify(addressOf(path)) : whole;
      })
      .replace(/(?<!["'`])\bimport\.meta\.url\b/g, () => JSON.stringify(base));
  }

  /** The import map that leads from the spelled-out imports to the modules. */
  imports(): Record<string, string> {
    const modules = [...this.#files.keys()].filter((path) => /\.(m?js|json)$/i.test(path));
    return Object.fromEntries(modules.map((path) => [addressOf(path), this.#dataUrl(path)]));
  }

  #dataUrl(path: string): string {
    let url = this.#urls.get(path);
    if (url === undefined) {
      // Style sheets that import each other would never end.
      this.#urls.set(path, 'data:,');
      url = this.#encode(path);
      this.#urls.set(path, url);
    }
    return url;
  }

  #encode(path: string): string {
    const type = lookup(path) ?? 'application/octet-stream';
    const asText = (text: string): string => dataUrl(`${type};charset=utf-8`, utf8(text));
    const address = addressOf(path);
    if (type === 'text/css') return asText(this.css(this.text(path), address));
    if (type === 'text/html') return asText(this.#inlinePage(this, this.text(path), address));
    if (!type.endsWith('javascript'))
      return dataUrl(type, this.#files.get(path) ?? new Uint8Array());
    return asText(`${this.script(this.text(path), address)}\n//# sourceURL=${address}`);
  }
}

function addressOf(path: string): string {
  return ROOT + encodePath(path);
}
