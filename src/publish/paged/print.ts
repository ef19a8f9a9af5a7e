import type { Job } from '../../base/job.ts';
import { directionOfLanguage } from '../../messages/direction.ts';
import { message } from '../../messages/messages.ts';
import { chapterClass, chapterHtml } from './chapter-html.ts';
import { Cleaner, type Targets } from './clean.ts';
import { contentsList, titlePage } from './front-matter.ts';
import type { Publication } from './publication.ts';
import { xmlTitle } from './xml.ts';

/** Filled in once the pages are cut. */
const PAGE_NUMBER = '<span data-page-number></span>';

/**
 * The title page, the contents and each chapter, as HTML that is safe to put in the app's page.
 * Each is one element, whose `data-head` is its running head. It opens a page unless it `data-runs-on`.
 */
export async function printedPages(
  publication: Publication,
  job: Job,
  { hasFrontMatter = true, isBook = false } = {},
): Promise<string[]> {
  const link = (chapter: number, id: string): string => `#${id || `chapter-${chapter + 1}`}`;
  const { language, chapters } = publication;
  const direction = directionOfLanguage(language);
  // Drop messages in a book: it is its author's own HTML, which could forge them.
  const targets: Targets = { link, picture: (url) => url, keepsMessages: !isBook };
  const cleaner = new Cleaner(chapters, targets, direction);
  const contents = contentsList(publication, link, PAGE_NUMBER);
  const frontMatter = [
    titlePage(publication),
    `<section class="contents" data-head="Contents">${contents}</section>`,
  ];
  const pages = hasFrontMatter ? frontMatter : [];
  for (const [index, chapter] of chapters.entries()) {
    await job.step({ phase: message('Laying out the pages'), done: index, total: chapters.length });
    const runsOn = chapter.isLoneStep && chapters[index - 1]?.isLoneStep ? ' data-runs-on' : '';
    const attributes = `id="chapter-${index + 1}" class="${chapterClass(chapter)}" data-head="${xmlTitle(chapter.title)}"${runsOn}`;
    pages.push(`<section ${attributes}>${chapterHtml(cleaner, index, chapter)}</section>`);
  }
  return pages.map((page) =>
    page.replace('<section', `<section lang="${language}" dir="${direction}"`),
  );
}
