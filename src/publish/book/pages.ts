import { pageAddress } from './addresses.ts';
import type { Book, BookChapter, Destination } from './book.ts';
import { MATTERS, type Matter } from './config.ts';
import { lines, optionHtml, pageEnd, pageStart } from './page-frame.ts';

export function chapterPage(book: Book, destination: Destination, chapter: BookChapter): string {
  return pageStart(book, destination, chapter) + chapter.html + pageEnd(book, chapter);
}

export function contentsPage(book: Book, destination: Destination): string {
  const subtitle = optionHtml(book.config, 'subtitle');
  const contents = lines(
    subtitle ? `<h2 class="subtitle">${subtitle}</h2>` : '',
    '<nav class="toc" aria-label="Contents">',
    ...MATTERS.map((matter) => matterList(book, matter)),
    '</nav>',
  );
  return pageStart(book, destination) + contents + pageEnd(book);
}

function matterList({ chapters }: Book, matter: Matter): string {
  const entries = chapters.filter((chapter) => chapter.matter === matter).map(contentsEntry);
  if (entries.length === 0) return '';
  return `<ol class="${matter.replace('_', '-')}">\n${lines(...entries)}</ol>`;
}

function contentsEntry(chapter: BookChapter): string {
  const address = pageAddress(chapter);
  const sections = chapter.sections.map(
    ({ id, html }) => `<li class="section"><a href="${address}#${id}">${html}</a></li>`,
  );
  const inner = sections.length > 0 ? `<ol>${sections.join('')}</ol>` : '';
  return `<li class="chapter"><a href="${address}">${chapter.title.html}</a>${inner}</li>`;
}
