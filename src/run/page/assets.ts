import { utf8 } from '../../base/bytes.ts';
import { replaceCssLinks } from './css-links.ts';
import { fileUrl } from './file-url.ts';
import { watchMissingInStyles } from './missing-in-styles.ts';
import type { Site } from './site.ts';
import { addressOf, typeOf } from './step-files.ts';

const LARGEST_MEDIA_IN_URL = 1024 * 1024;

/** The URLs from which a page loads the step's pictures, styles, fonts and sounds. */
export class Assets {
  readonly #site: Site;
  readonly #urls = new Map<string, string>();
  readonly #writtenInCss = new Map<string, string>();
  readonly #reportWhenUsed: ReturnType<typeof watchMissingInStyles>;

  constructor(site: Site) {
    this.#site = site;
    this.#reportWhenUsed = watchMissingInStyles(site);
  }

  /** What to load in place of `link`. */
  url(link: string, base = this.#site.files.base): string {
    const { files } = this.#site;
    if (/^\s*(#|$|data:|blob:)/.test(link)) return link;
    const address = files.resolve(link, base);
    const path = files.pathOf(address);
    if (path === null) return /^\s*https?:/i.test(link) ? link : address;
    if (!files.isUsable(path)) return link;
    return this.#fileUrl(path) + (/#.*/.exec(address)?.[0] ?? '');
  }

  css(text: string, base = this.#site.files.base): string {
    const { files } = this.#site;
    if (!/url\(|@import|image-set\(/i.test(text)) return text;
    return replaceCssLinks(text, (found) => {
      const path = /^(#|$|data:)/.test(found.link) ? null : files.pathOf(found.link, base);
      if (path !== null && !files.isUsable(path)) this.#reportWhenUsed(addressOf(path), found);
      const url = this.url(found.link, base);
      if (path !== null) this.#writtenInCss.set(url, found.link);
      return url;
    });
  }

  /** The reverse of `css`. */
  cssAsWritten(text: string): string {
    if (!text.includes('url(')) return text;
    return replaceCssLinks(text, ({ link }) => this.#writtenInCss.get(link) ?? link);
  }

  #fileUrl(path: string): string {
    let url = this.#urls.get(path);
    if (url === undefined) {
      // Style sheets that import each other would never end.
      this.#urls.set(path, 'data:text/css,');
      url = this.#encode(path);
      this.#urls.set(path, url);
    }
    return url;
  }

  #encode(path: string): string {
    const { files } = this.#site;
    const type = typeOf(path);
    if (type === 'text/css') {
      const css = this.css(files.text(path), addressOf(path));
      return fileUrl(`${type};charset=utf-8`, path, utf8(css));
    }
    const bytes = files.bytes(path);
    const isLongMedia = /^(audio|video)\//.test(type) && bytes.length > LARGEST_MEDIA_IN_URL;
    return isLongMedia
      ? URL.createObjectURL(new Blob([bytes], { type }))
      : fileUrl(type, path, bytes);
  }
}
