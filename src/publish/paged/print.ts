import type { Job } from '../../base/job.ts';
import { directionOfLanguage } from '../../render/prose/language.ts';
import { Cleaner } from './clean.ts';
import { contentsList, titlePage } from './front-matter.ts';
import type { Publication } from './publication.ts';

/** The title page, the contents and each chapter, as HTML that is safe to put in the app's page. */
export async function printedPages(publication: Publication, job: Job): Promise<string[]> {
  const link = (chapter: number, id: string): string => `#${id || `chapter-${chapter + 1}`}`;
  const { language } = publication;
  const direction = directionOfLanguage(language);
  const cleaner = new Cleaner(publication.chapters, { link, picture: (url) => url }, direction);
  const pages = [titlePage(publication), `<section>${contentsList(publication, link)}</section>`];
  for (const done of publication.chapters.keys()) {
    await job.step({ phase: 'Laying out the pages', done, total: publication.chapters.length });
    pages.push(`<section id="chapter-${done + 1}">${cleaner.clean(done)}</section>`);
  }
  return pages.map((page) =>
    page.replace('<section', `<section lang="${language}" dir="${direction}"`),
  );
}
