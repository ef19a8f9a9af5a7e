import type { Job } from '../../base/job.ts';
import listingCss from '../../render/styles/listing.css?raw';
import syntaxCss from '../../render/styles/syntax.css?raw';
import themeCss from '../../render/styles/theme.css?raw';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { compress, ZipWriter } from '../zip/zip-writer.ts';
import { INDEX_PAGE, OWN_STYLESHEET } from './addresses.ts';
import type { Book, Destination } from './book.ts';
import codeCss from './code.css?raw';
import { inertPage } from './inert-page.ts';
import pageCss from './page.css?raw';
import { chapterPage, contentsPage } from './pages.ts';

/** The book as a zipped web site. */
export async function writeBook(book: Book, destination: Destination, job: Job): Promise<Blob> {
  const files = new Map<string, string | Uint8Array>(book.assets);
  const addPage = (name: string, html: string): void => {
    files.set(name, destination === 'preview' ? inertPage(html) : html);
  };
  addPage(INDEX_PAGE, book.index?.[destination] ?? contentsPage(book, destination));
  for (const chapter of book.chapters) {
    await job.step({ phase: 'Writing the book' });
    addPage(`${chapter.name}.html`, chapterPage(book, destination, chapter));
  }
  files.set(OWN_STYLESHEET, ownStylesheet(book));
  files.set(NO_JEKYLL, '');

  const zip = new ZipWriter();
  for (const [done, [path, content]] of [...files].entries()) {
    await job.step({ phase: 'Writing the book', done, total: files.size });
    zip.add(path, compress(content));
  }
  return zip.finish();
}

/** The page's look is in a layer, so that any rule in the book's own stylesheets outranks it. */
function ownStylesheet({ stylesheets, theme }: Book): string {
  // A book that brings its own colours chose them for a light page.
  const colours =
    stylesheets.length > 0
      ? `${themeCss.replace('(prefers-color-scheme: dark)', 'not all')}:root { color-scheme: light; }`
      : themeCss;
  return [
    `@layer treering {\n${colours}\n${pageCss}}`,
    listingCss,
    codeCss,
    theme ?? syntaxCss,
  ].join('\n');
}
