import { cleanId, xmlText, type Targets } from './clean.ts';
import type { Publication } from './publication.ts';

export function titlePage({ title, subtitle, author }: Publication): string {
  const lines = [subtitle, author].map((line) => (line ? `<p>${xmlText(line)}</p>` : ''));
  return `<section class="title-page"><h1>${xmlText(title)}</h1>${lines.join('')}</section>`;
}

export function contentsList({ chapters }: Publication, link: Targets['link']): string {
  const item = (href: string, title: string, inner = ''): string =>
    `<li><a href="${href}">${xmlText(title.trim() || 'Untitled')}</a>${inner && `<ol>${inner}</ol>`}</li>`;
  const items = chapters.map(({ title, parts }, index) =>
    item(
      link(index, ''),
      title,
      parts.map((part) => item(link(index, cleanId(index, part.id)), part.title)).join(''),
    ),
  );
  return `<h2>Contents</h2><ol class="toc">${items.join('')}</ol>`;
}
