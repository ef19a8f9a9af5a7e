import { OWN_STYLESHEET, pageAddress } from './addresses.ts';
import type { Book, Destination } from './book.ts';
import { MATTERS } from './config.ts';
import { pageEnd, pageStart, stylesheetLinks } from './page-frame.ts';
import { withoutThirdParties } from './third-parties.ts';

/** The variables that bookingit gives a template. */
export function templateView(book: Book, destination: Destination): object {
  const { config, chapters, stylesheets } = book;
  const entries = chapters.map((chapter) => ({
    matter: chapter.matter,
    title: chapter.title.html,
    relative_url: pageAddress(chapter),
    markdown_path: chapter.source,
    sections: chapter.sections.map(({ id, html }) => ({
      title: html,
      relative_url: `${pageAddress(chapter)}#${id}`,
      sections: [],
    })),
  }));
  const linked = entries.map((entry, at) => ({
    ...entry,
    previous_chapter: entries[at - 1] ?? false,
    next_chapter: entries[at + 1] ?? false,
  }));
  return {
    ...Object.fromEntries(
      MATTERS.map((matter) => [matter, linked.filter((entry) => entry.matter === matter)]),
    ),
    config: destination === 'download' ? config.options : withoutThirdParties(config.options),
    stylesheets: stylesheets.map((path) => ({ path, media: 'all' })),
    theme: config.theme || 'default',
    treering: {
      header: pageStart(book, destination),
      footer: pageEnd(book),
      stylesheets: stylesheetLinks(stylesheets),
      syntax_highlighting: stylesheetLinks([OWN_STYLESHEET]),
    },
  };
}
