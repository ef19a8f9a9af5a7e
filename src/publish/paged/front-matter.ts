import { cleanId, type AddressOf } from './chapter-links.ts';
import type { Publication } from './publication.ts';
import { xmlText, xmlTitle } from './xml.ts';

export function titlePage({ title, subtitle, author }: Publication): string {
  const lines = [subtitle, author].map((line) =>
    line ? `<p dir="auto">${xmlText(line)}</p>` : '',
  );
  return `<section class="title-page"><h1 dir="auto">${xmlText(title)}</h1>${lines.join('')}</section>`;
}

export function contentsList({ chapters }: Publication, addressOf: AddressOf): string {
  const items = chapters.map(({ title, parts }, chapter) => {
    const inner = parts.map((part) =>
      item(addressOf(chapter, cleanId(chapter, part.id)), part.title),
    );
    return item(addressOf(chapter, ''), title, inner);
  });
  return `<h2 lang="en">Contents</h2><ol class="toc">${items.join('')}</ol>`;
}

function item(href: string, title: string, inner: string[] = []): string {
  const list = inner.length > 0 ? `<ol>${inner.join('')}</ol>` : '';
  return `<li><a dir="auto" href="${href}">${xmlTitle(title)}</a>${list}</li>`;
}
