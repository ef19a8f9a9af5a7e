import { toBinaryString, utf8, type Bytes } from '../../base/bytes.ts';
import { decode, markedEncoding } from '../../base/encodings.ts';

const SVG_START = /^.{0,2000}<svg[^>]*xmlns=/s;
const ACTIVE_SVG = /<script|<foreignObject|<!ENTITY/;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;
const OUTSIDE_LINK = /\s(?:\w+:)?href\s*=\s*(["'])(?!#|data:)[^]*?\1/;
/** An element that shows another file. Those that it may hold, such as a title, go with it. */
const BORROWER = /<(image|feImage|use)\b(?:[^<>]*\/>|[^<>]*>[^]{0,2000}?<\/\1>)/g;

/** As an EPUB needs it: in UTF-8, and whole in itself. Null for anything but a plain drawing. */
export function epubSvg(bytes: Bytes): Bytes | null {
  const svg = decodeXml(bytes);
  if (!SVG_START.test(svg) || ACTIVE_SVG.test(svg)) return null;
  const bare = svg.replace(/<\?xml[^>]*>|<!DOCTYPE[^>]*>/g, '');
  return utf8(withoutRepeatedIds(withoutOtherFiles(bare)));
}

/** Empty where the encoding is unknown. */
function decodeXml(bytes: Bytes): string {
  const declared = DECLARED_ENCODING.exec(toBinaryString(bytes.subarray(0, 200)))?.[1];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  const encoding = markedEncoding(bytes) ?? declared?.replace(/^utf-16.*/i, 'UTF-8') ?? 'UTF-8';
  try {
    return decode({ bytes, encoding });
  } catch {
    return '';
  }
}

/** A browser loads none of them for a picture either, so the drawing looks as it does in the reader. */
function withoutOtherFiles(svg: string): string {
  const withoutUrls = (css: string): string =>
    css.replace(/url\(\s*(?!\s|(["']|&quot;)?(#|data:))[^()]*\)/g, 'none');
  return svg
    .replace(BORROWER, (element) => (OUTSIDE_LINK.test(element) ? '' : element))
    .replace(/<a\s([^<>]*)>([^]*?)<\/a>/g, (link, attributes: string, content: string) =>
      OUTSIDE_LINK.test(` ${attributes}`) ? content : link,
    )
    .replace(/<style\b[^]*?<\/style>/g, (sheet) =>
      withoutUrls(sheet.replace(/@import\s*(url\([^()]*\)|"[^"]*"|'[^']*')[^;<]*;?/g, '')),
    )
    .replace(/<[a-z][^<>]*>/gi, (tag) => withoutUrls(tag.replace(OUTSIDE_LINK, '')));
}

/** Drawing programs repeat ids, which an EPUB may not. Only the first can be referred to anyway. */
function withoutRepeatedIds(svg: string): string {
  const seen = new Set<string>();
  return svg.replace(/<[a-z][^<>]*>/gi, (tag) => {
    const [attribute, , id = ''] = /\sid=(["'])(.*?)\1/.exec(tag) ?? [];
    if (!attribute) return tag;
    if (seen.has(id)) return tag.replace(attribute, '');
    seen.add(id);
    return tag;
  });
}
