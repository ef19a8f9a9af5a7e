import { fromBinaryString, toHex, utf8 } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { sha1 } from '../../git/hash.ts';
import pagedCss from '../../render/styles/paged.css?raw';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import { Cleaner, xmlText } from './clean.ts';
import { contentsList, titlePage } from './front-matter.ts';
import type { Publication } from './publication.ts';

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const CONTAINER = `${XML}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`;
/** The kinds of picture that every reading system must show, by how their bytes begin. */
const PICTURES: [RegExp, string, string][] = [
  [/^\x89PNG/, 'png', 'image/png'],
  [/^\xff\xd8/, 'jpg', 'image/jpeg'],
  [/^GIF8/, 'gif', 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'webp', 'image/webp'],
  [
    /^(?![^]*(<script|<foreignObject|<!ENTITY|href=["']http))[^]{0,2000}<svg[^>]*xmlns=/,
    'svg',
    'image/svg+xml',
  ],
];

function page(title: string, body: string): string {
  return `${XML}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="en" xml:lang="en">
<head><title>${xmlText(title.trim() || 'Untitled')}</title><link rel="stylesheet" href="style.css"/></head>
<body class="paged">${body}</body>
</html>`;
}

export async function writeEpub(publication: Publication, job: Job): Promise<Blob> {
  const { title, author, chapters } = publication;
  const zip = new ZipWriter();
  // The format wants this file first, and not compressed.
  const type = 'application/epub+zip';
  zip.add('mimetype', { ...compress(type), data: utf8(type), deflated: false });
  zip.add('META-INF/container.xml', CONTAINER);

  const [manifest, spine] = [[] as string[], [] as string[]];
  const add = (
    name: string,
    mediaType: string,
    content: string | Uint8Array,
    properties = '',
  ): void => {
    const id = `item-${manifest.length}`;
    zip.add(`book/${name}`, compress(content));
    manifest.push(
      `<item id="${id}" href="${name}" media-type="${mediaType}"${properties && ` properties="${properties}"`}/>`,
    );
    if (name.endsWith('.xhtml')) spine.push(`<itemref idref="${id}"/>`);
  };
  const pictures = new Map<string, string>();
  const picture = (url: string): string | null => {
    const bytes =
      pictures.has(url) || !/;base64,[\w+/]*=*$/.test(url)
        ? ''
        : atob(url.slice(url.indexOf(',') + 1));
    const [, extension, mediaType] = PICTURES.find(([start]) => start.test(bytes)) ?? [];
    if (mediaType) {
      pictures.set(url, `picture-${pictures.size + 1}.${extension}`);
      add(
        pictures.get(url) ?? '',
        mediaType,
        fromBinaryString(extension === 'svg' ? bytes.replace(/<!DOCTYPE[^>]*>/, '') : bytes),
      );
    }
    return pictures.get(url) ?? null;
  };
  const link = (chapter: number, id: string): string =>
    `chapter-${chapter + 1}.xhtml${id && `#${id}`}`;

  const XHTML = 'application/xhtml+xml';
  add('style.css', 'text/css', pagedCss);
  add('title.xhtml', XHTML, page(title, titlePage(publication)));
  add(
    'contents.xhtml',
    XHTML,
    page('Contents', `<nav epub:type="toc">${contentsList(publication, link)}</nav>`),
    'nav',
  );
  const cleaner = new Cleaner(chapters, { link, picture });
  for (const [done, chapter] of chapters.entries()) {
    await job.step({ phase: 'Writing the EPUB', done, total: chapters.length });
    add(link(done, ''), XHTML, page(chapter.title, cleaner.clean(done)));
  }

  const digest = toHex(
    await sha1(utf8([title, ...chapters.map((chapter) => chapter.title)].join('\n'))),
  );
  zip.add(
    'book/package.opf',
    `${XML}<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">urn:sha1:${digest}</dc:identifier>
<dc:title>${xmlText(title.trim() || 'Untitled')}</dc:title>${author?.trim() ? `<dc:creator>${xmlText(author)}</dc:creator>` : ''}
<dc:language>en</dc:language>
<meta property="dcterms:modified">${new Date().toISOString().replace(/\.\d+/, '')}</meta>
</metadata>
<manifest>${manifest.join('\n')}</manifest>
<spine>${spine.join('\n')}</spine>
</package>`,
  );
  return new Blob([zip.finish()], { type });
}
