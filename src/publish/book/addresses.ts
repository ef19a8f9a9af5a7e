import { decodePath, encodePath } from '../../base/paths.ts';
import type { BookChapter } from './book.ts';

export const INDEX_PAGE = 'index.html';
export const OWN_STYLESHEET = 'treering-book.css';
/** Without a file of its own, a book shares the icon of the site that it is put on. */
export const SITE_ICON = '/favicon.ico';

export function pageAddress({ name }: Pick<BookChapter, 'name'>): string {
  return `${encodePath(name)}.html`;
}

export function isRemote(address: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address.trim());
}

/** An address as the file that it names, and the `#…` that follows. */
export function splitAddress(address: string): { path: string; hash: string } {
  const [, path = '', hash = ''] = /^([^?#]*)[^#]*(.*)$/s.exec(address.trim()) ?? [];
  return { path: decodePath(path).normalize(), hash };
}
