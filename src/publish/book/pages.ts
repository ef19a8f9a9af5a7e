// Class names and nesting are those that bookingit's pages have, since books' stylesheets select them.
import { escapeHtml } from '../../render/html.ts';
import type { Book, BookChapter, Destination } from './book.ts';
import { MATTERS, option } from './config.ts';
import { INDEX_PAGE, OWN_STYLESHEET, pageAddress } from './links.ts';
import { thirdPartyScripts } from './third-parties.ts';

const lines = (...parts: (string | false | null | undefined)[]): string =>
  `${parts.filter(Boolean).join('\n')}\n`;

export function stylesheetLinks(addresses: readonly string[]): string {
  return addresses.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`).join('\n');
}

export function pageStart(book: Book, destination: Destination, chapter?: BookChapter): string {
  const { config, icons, stylesheets } = book;
  const text = (...keys: string[]): string => escapeHtml(option(config.options, ...keys));
  const title = escapeHtml(config.title);
  const tab = chapter
    ? `${escapeHtml(chapter.title.text)} · ${title}`
    : [title, text('subtitle')].filter(Boolean).join(': ');
  return lines(
    '<!doctype html>',
    `<html lang="${text('language') || 'en'}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${tab}</title>`,
    stylesheetLinks([OWN_STYLESHEET, ...stylesheets]),
    icons.favicon && `<link rel="icon" href="${icons.favicon}">`,
    icons.touch && `<link rel="apple-touch-icon" href="${icons.touch}">`,
    isHomeScreenApp(config.options) &&
      '<meta name="apple-mobile-web-app-capable" content="yes">\n<meta name="apple-mobile-web-app-status-bar-style" content="black-translucent">',
    destination === 'download' && thirdPartyScripts(config.options),
    '</head>',
    '<body><div class="page">',
    `<header><h1><a href="${INDEX_PAGE}">${title}</a></h1>`,
    text('author') && `<p class="byline">by ${text('author')}</p>`,
    text('hype', 'link') &&
      `<div class="hype"><a href="${text('hype', 'link')}"><h2>${text('hype', 'title')}</h2><h3>${text('hype', 'subtitle')}</h3></a></div>`,
    '</header>',
    '<main>',
  );
}

/** bookingit's README misspells the key, so books may have either. */
export function isHomeScreenApp(options: Book['config']['options']): boolean {
  return Boolean(options['apple-mobile-web'] ?? options['applie-mobile-web']);
}

export function pageEnd({ config, chapters }: Book, chapter?: BookChapter): string {
  const text = (...keys: string[]): string => escapeHtml(option(config.options, ...keys));
  const at = chapter ? chapters.indexOf(chapter) : NaN;
  const [previous, next] = [chapters[at - 1], chapters[at + 1]];
  const licence = text('license', 'type');
  const author = text('url') ? `<a href="${text('url')}">${text('author')}</a>` : text('author');
  return lines(
    '</main>',
    '<footer>',
    (previous ?? next) &&
      lines(
        '<nav aria-label="Chapters"><ol>',
        previous &&
          `<li class="previous"><a rel="prev" href="${pageAddress(previous)}">← ${previous.title.html}</a></li>`,
        next &&
          `<li class="next"><a rel="next" href="${pageAddress(next)}">${next.title.html} →</a></li>`,
        '</ol></nav><div class="clearfix"></div>',
      ),
    licence &&
      `<p class="copyright">${escapeHtml(config.title)}${text('author') && `, by ${author}`}. Licence: <a rel="license" href="https://creativecommons.org/licenses/${licence}/4.0/">${text('license', 'typeDescription') || `CC ${licence.toUpperCase()} 4.0`}</a>.</p>`,
    '</footer>',
    '</div></body>',
    '</html>',
  );
}

export function chapterPage(book: Book, destination: Destination, chapter: BookChapter): string {
  return pageStart(book, destination, chapter) + chapter.html + pageEnd(book, chapter);
}

export function contentsPage(book: Book, destination: Destination): string {
  const entry = (chapter: BookChapter): string => {
    const address = pageAddress(chapter);
    const sections = chapter.sections.map(
      ({ id, html }) => `<li class="section"><a href="${address}#${id}">${html}</a></li>`,
    );
    const inner = sections.length > 0 ? `<ol>${sections.join('')}</ol>` : '';
    return `<li class="chapter"><a href="${address}">${chapter.title.html}</a>${inner}</li>`;
  };
  const lists = MATTERS.map((matter) => {
    const entries = book.chapters.filter((chapter) => chapter.matter === matter).map(entry);
    return (
      entries.length > 0 && `<ol class="${matter.replace('_', '-')}">\n${lines(...entries)}</ol>`
    );
  });
  const subtitle = escapeHtml(option(book.config.options, 'subtitle'));
  return (
    pageStart(book, destination) +
    lines(
      subtitle && `<h2 class="subtitle">${subtitle}</h2>`,
      '<nav class="toc" aria-label="Contents">',
      ...lists,
      '</nav>',
    ) +
    pageEnd(book)
  );
}
