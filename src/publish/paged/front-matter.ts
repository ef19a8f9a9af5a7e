import type { Words } from '../../messages/messages.ts';
import { wordsHtml } from '../../render/words-html.ts';
import { cleanId, type AddressOf } from './chapter-links.ts';
import type { Publication } from './publication.ts';
import { xmlText, xmlTitle } from './xml.ts';

export function titlePage({ title, subtitle, author }: Publication): string {
  const line = (name: string, words?: Words): string => {
    const attributes = `class="${name}" dir="auto"`;
    if (typeof words === 'object') return wordsHtml(words, 'p', attributes);
    return words ? `<p ${attributes}>${xmlText(words)}</p>` : '';
  };
  return `<section class="title-page"><h1 dir="auto">${xmlTitle(title)}</h1>${line('subtitle', subtitle)}${line('author', author)}</section>`;
}

/** `ending` is HTML that follows each title. */
export function contentsList({ chapters }: Publication, addressOf: AddressOf, ending = ''): string {
  const link = (href: string, title: Words): string => {
    const words = typeof title === 'string' ? xmlTitle(title) : wordsHtml(title);
    return `<a href="${href}"><span dir="auto">${words}</span>${ending}</a>`;
  };
  const items = chapters.map(({ title, ownTitle, parts }, chapter) => {
    const inner = parts.map(
      (part) => `<li>${link(addressOf(chapter, cleanId(chapter, part.id)), part.title)}</li>`,
    );
    const own = link(addressOf(chapter, ''), ownTitle ?? title);
    return inner.length > 0 ? `<li>${own}<ol>${inner.join('')}</ol></li>` : `<li>${own}</li>`;
  });
  const hasLevels = chapters.some(({ parts }) => parts.length > 0);
  return `<h2 lang="en">Contents</h2><ol class="${hasLevels ? 'toc two-levels' : 'toc'}">${items.join('')}</ol>`;
}
