import { toHex, utf8 } from '../../base/bytes.ts';
import { sha1 } from '../../git/hash.ts';
import { directionOfLanguage } from '../../messages/direction.ts';
import { say } from '../../messages/messages.ts';
import { compressNatively } from '../zip/compress-natively.ts';
import { compress, ZipWriter, type Compressed } from '../zip/zip-writer.ts';
import { epubPicture } from './epub-picture.ts';
import { MATH_START } from './formula.ts';
import type { Publication } from './publication.ts';
import { xmlAttribute, xmlText, xmlTitle } from './xml.ts';

const MEDIA_TYPE = 'application/epub+zip';
const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const CONTAINER = `${XML}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`;

/** An EPUB's zip, with the list of its files and the order of its pages. */
export class EpubPackage {
  readonly #language: string;
  readonly #zip = new ZipWriter();
  readonly #manifest: string[] = [];
  readonly #spine: string[] = [];
  /** File names, by data URL. */
  readonly #pictures = new Map<string, string>();
  #coverMeta = '';

  constructor(css: string, language: string) {
    this.#language = language;
    // The format wants this file first, and not compressed.
    this.#zip.add('mimetype', { ...compress(MEDIA_TYPE), data: utf8(MEDIA_TYPE), deflated: false });
    this.#zip.add('META-INF/container.xml', CONTAINER);
    this.#add('style.css', 'text/css', compress(css));
  }

  async addPage(name: string, title: string, body: string, role?: 'nav'): Promise<void> {
    const properties = body.includes(MATH_START) ? 'mathml' : role;
    const id = this.#add(
      name,
      'application/xhtml+xml',
      await compressNatively(page(title, body, this.#language)),
      properties,
    );
    this.#spine.push(`<itemref idref="${id}"/>`);
  }

  /** Adds the cover, both as the picture on the e-reader's shelf and as the first page. */
  async addCover(jpeg: Uint8Array, title: string): Promise<void> {
    const id = this.#add('cover.jpg', 'image/jpeg', compress(jpeg), 'cover-image');
    // Older readers, and Kindle's converter, look only for this.
    this.#coverMeta = `<meta name="cover" content="${id}"/>`;
    const body = `<section epub:type="cover" class="cover"><img src="cover.jpg" alt="${xmlTitle(title)}"/></section>`;
    await this.addPage('cover.xhtml', title, body);
  }

  /** Stores each picture once, and returns its name; null when an EPUB cannot show it. */
  addPicture(dataUrl: string): string | null {
    const known = this.#pictures.get(dataUrl);
    if (known) return known;
    const picture = epubPicture(dataUrl);
    if (!picture) return null;
    const name = `picture-${this.#pictures.size + 1}.${picture.extension}`;
    this.#pictures.set(dataUrl, name);
    this.#add(name, picture.mediaType, compress(picture.bytes));
    return name;
  }

  async finish({ title, author, chapters }: Publication): Promise<Blob> {
    const titles = [title, ...chapters.map((chapter) => chapter.title)];
    const digest = toHex(await sha1(utf8(titles.join('\n'))));
    const byline = say(author ?? '');
    const creator = byline.trim() ? `<dc:creator>${xmlText(byline)}</dc:creator>` : '';
    this.#zip.add(
      'book/package.opf',
      `${XML}<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">urn:sha1:${digest}</dc:identifier>
<dc:title>${xmlTitle(title)}</dc:title>${creator}
<dc:language>${this.#language}</dc:language>
<meta property="dcterms:modified">${new Date().toISOString().replace(/\.\d+/, '')}</meta>
${this.#coverMeta}
</metadata>
<manifest>${this.#manifest.join('\n')}</manifest>
<spine page-progression-direction="${directionOfLanguage(this.#language)}">${this.#spine.join('\n')}</spine>
</package>`,
    );
    return new Blob([this.#zip.finish()], { type: MEDIA_TYPE });
  }

  /** Returns the file's id in the manifest. */
  #add(name: string, mediaType: string, content: Compressed, properties?: string): string {
    const id = `item-${this.#manifest.length}`;
    this.#zip.add(`book/${name}`, content);
    const role = xmlAttribute('properties', properties);
    this.#manifest.push(`<item id="${id}" href="${name}" media-type="${mediaType}"${role}/>`);
    return id;
  }
}

function page(title: string, body: string, language: string): string {
  return `${XML}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="${language}" xml:lang="${language}" dir="${directionOfLanguage(language)}">
<head><title>${xmlTitle(title)}</title><meta name="viewport" content="width=device-width, initial-scale=1"/><link rel="stylesheet" href="style.css"/></head>
<body class="paged flowing">${body}</body>
</html>`;
}
