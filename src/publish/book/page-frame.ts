// Class names and nesting are those that bookingit's pages have, since books' stylesheets select them.
import { escapeHtml } from '../../render/html.ts';
import { INDEX_PAGE, OWN_STYLESHEET, pageAddress } from './addresses.ts';
import type { Book, BookChapter, Destination } from './book.ts';
import { isHomeScreenApp, option, type BookConfig } from './config.ts';
import { thirdPartyScripts } from './third-parties.ts';

const HOME_SCREEN_TAGS = [
  '<meta name="apple-mobile-web-app-capable" content="yes">',
  '<meta name="apple-mobile-web-app-status-bar-style" content="black-translucent">',
];

/** Each on a line of its own. An empty one is left out. */
export function lines(...parts: string[]): string {
  return `${parts.filter(Boolean).join('\n')}\n`;
}

export function optionHtml({ options }: BookConfig, ...keys: string[]): string {
  return escapeHtml(option(options, ...keys));
}

export function stylesheetLinks(addresses: readonly string[]): string {
  return addresses.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}">`).join('\n');
}

/** All that comes before a page's own content. Without a chapter, the page is the index. */
export function pageStart(book: Book, destination: Destination, chapter?: BookChapter): string {
  const { config } = book;
  const author = optionHtml(config, 'author');
  return lines(
    '<!doctype html>',
    `<html lang="${optionHtml(config, 'language') || 'en'}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(tabTitle(config, chapter))}</title>`,
    stylesheetLinks([OWN_STYLESHEET, ...book.stylesheets]),
    ...iconTags(book),
    destination === 'download' ? thirdPartyScripts(config.options) : '',
    '</head>',
    '<body><div class="page">',
    `<header><h1><a href="${INDEX_PAGE}">${escapeHtml(config.title)}</a></h1>`,
    author ? `<p class="byline">by ${author}</p>` : '',
    banner(config),
    '</header>',
    '<main>',
  );
}

export function pageEnd({ config, chapters }: Book, chapter?: BookChapter): string {
  return lines(
    '</main>',
    '<footer>',
    chapter ? neighbourLinks(chapters, chapter) : '',
    licenceLine(config),
    '</footer>',
    '</div></body>',
    '</html>',
  );
}

function tabTitle({ title, options }: BookConfig, chapter?: BookChapter): string {
  if (chapter) return `${chapter.title.text} · ${title}`;
  const subtitle = option(options, 'subtitle');
  return subtitle ? `${title}: ${subtitle}` : title;
}

function iconTags({ icons, config }: Book): string[] {
  const tags: string[] = [];
  if (icons.favicon) tags.push(`<link rel="icon" href="${icons.favicon}">`);
  if (icons.touch) tags.push(`<link rel="apple-touch-icon" href="${icons.touch}">`);
  if (isHomeScreenApp(config.options)) tags.push(...HOME_SCREEN_TAGS);
  return tags;
}

function banner(config: BookConfig): string {
  const link = optionHtml(config, 'hype', 'link');
  if (!link) return '';
  const title = optionHtml(config, 'hype', 'title');
  const subtitle = optionHtml(config, 'hype', 'subtitle');
  return `<div class="hype"><a href="${link}"><h2>${title}</h2><h3>${subtitle}</h3></a></div>`;
}

function neighbourLinks(chapters: BookChapter[], chapter: BookChapter): string {
  const at = chapters.indexOf(chapter);
  const previous = chapters[at - 1];
  const next = chapters[at + 1];
  const items: string[] = [];
  if (previous) {
    const link = `<a rel="prev" href="${pageAddress(previous)}">← ${previous.title.html}</a>`;
    items.push(`<li class="previous">${link}</li>`);
  }
  if (next) {
    const link = `<a rel="next" href="${pageAddress(next)}">${next.title.html} →</a>`;
    items.push(`<li class="next">${link}</li>`);
  }
  if (items.length === 0) return '';
  return lines(
    '<nav aria-label="Chapters"><ol>',
    ...items,
    '</ol></nav><div class="clearfix"></div>',
  );
}

function licenceLine(config: BookConfig): string {
  const type = optionHtml(config, 'license', 'type');
  if (!type) return '';
  const name = optionHtml(config, 'license', 'typeDescription') || `CC ${type.toUpperCase()} 4.0`;
  const link = `<a rel="license" href="https://creativecommons.org/licenses/${type}/4.0/">${name}</a>`;
  return `<p class="copyright">${escapeHtml(config.title)}${credit(config)}. Licence: ${link}.</p>`;
}

function credit(config: BookConfig): string {
  const author = optionHtml(config, 'author');
  const url = optionHtml(config, 'url');
  if (!author) return '';
  return url ? `, by <a href="${url}">${author}</a>` : `, by ${author}`;
}
