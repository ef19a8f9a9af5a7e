import { fromBinaryString } from '../../base/bytes.ts';
import { epubSvg } from './epub-svg.ts';

export interface Picture {
  extension: string;
  mediaType: string;
  bytes: Uint8Array;
}

/** The kinds of bitmap that every reading system must show, by how their bytes begin. */
const BITMAPS = [
  { start: /^\x89PNG/, extension: 'png', mediaType: 'image/png' },
  { start: /^\xff\xd8/, extension: 'jpg', mediaType: 'image/jpeg' },
  { start: /^GIF8/, extension: 'gif', mediaType: 'image/gif' },
  { start: /^RIFF.{4}WEBP/s, extension: 'webp', mediaType: 'image/webp' },
];

/** Null for a data URL that holds nothing which an EPUB may show. */
export function epubPicture(dataUrl: string): Picture | null {
  const content = decodeDataUrl(dataUrl);
  const bitmap = BITMAPS.find(({ start }) => start.test(content));
  if (bitmap) {
    const { extension, mediaType } = bitmap;
    return { extension, mediaType, bytes: fromBinaryString(content) };
  }
  const bytes = epubSvg(fromBinaryString(content));
  return bytes && { extension: 'svg', mediaType: 'image/svg+xml', bytes };
}

/** A character for each byte; empty unless it is sound base64. */
function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  if (!url.slice(0, comma).endsWith(';base64')) return '';
  try {
    return atob(url.slice(comma + 1));
  } catch {
    return '';
  }
}
