import { utf8 } from '../../base/bytes.ts';

/** In UTF-8. Most file systems allow 255, and a browser may add a number. */
const LONGEST_NAME = 200;
const LONGEST_TITLE = 80;

/** Many scripts write their vowels as marks. */
function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\p{L}\p{M}\p{N}.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
}

/** Where it is too long, the title is cut, and not the name of whoever it is `from`. */
export function fileName(title: string, extension: string, from = ''): string {
  const start = [...slug(title)].slice(0, LONGEST_TITLE);
  const end = [...slug(from)];
  const stem = (): string => slug(`${start.join('')} ${end.join('')}`);
  while (utf8(stem()).length > LONGEST_NAME) (start.length > 0 ? start : end).pop();
  return `${stem() || 'tutorial'}.${extension}`;
}

/** Hands a file to the browser's downloads, and returns the name that it got. */
export function saveFile(blob: Blob, title: string, extension: string, from = ''): string {
  const link = document.createElement('a');
  link.download = fileName(title, extension, from);
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
