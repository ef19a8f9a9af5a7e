import type { Cleaner } from './clean.ts';
import type { Chapter } from './publication.ts';
import { xmlTitle } from './xml.ts';

/** A chapter's cleaned HTML. One with no heading gets its title, or its page could be blank. */
export function chapterHtml(cleaner: Cleaner, index: number, { title }: Chapter): string {
  const html = cleaner.clean(index);
  return /<h[12][ >]/.test(html) ? html : `<h2 dir="auto">${xmlTitle(title)}</h2>${html}`;
}

export function chapterClass({ isLoneStep }: Chapter): string {
  return isLoneStep ? 'lone-step' : 'chapter';
}
