import type { Job } from '../../base/job.ts';
import { directionOfLanguage } from '../../messages/direction.ts';
import { message } from '../../messages/messages.ts';
import { chapterClass, chapterHtml } from './chapter-html.ts';
import { Cleaner } from './clean.ts';
import { drawCover } from './cover.ts';
import { EpubPackage } from './epub-package.ts';
import { contentsList, titlePage } from './front-matter.ts';
import type { Publication } from './publication.ts';
import { PAGED_STYLES } from './styles.ts';

/**
 * A cover is drawn unless `cover` gives one, as it must where there is no canvas. Null leaves it
 * out.
 */
export async function writeEpub(
  publication: Publication,
  job: Job,
  cover?: Uint8Array | null,
): Promise<Blob> {
  const { title, language, chapters } = publication;
  const epub = new EpubPackage(PAGED_STYLES, language);
  if (cover !== null) await epub.addCover(cover ?? (await drawCover(publication)), title);
  await epub.addPage('title.xhtml', title, titlePage(publication));
  const contents = `<nav epub:type="toc" class="contents">${contentsList(publication, addressOf)}</nav>`;
  await epub.addPage('contents.xhtml', 'Contents', contents, 'nav');

  const cleaner = new Cleaner(
    chapters,
    { link: addressOf, picture: (url) => epub.addPicture(url) },
    directionOfLanguage(language),
  );
  for (const [index, chapter] of chapters.entries()) {
    await job.step({ phase: message('Writing the EPUB'), done: index, total: chapters.length });
    const body = `<section class="${chapterClass(chapter)}">${chapterHtml(cleaner, index, chapter)}</section>`;
    await epub.addPage(addressOf(index, ''), chapter.title, body);
  }
  return epub.finish(publication);
}

function addressOf(chapter: number, id: string): string {
  const page = `chapter-${chapter + 1}.xhtml`;
  return id ? `${page}#${id}` : page;
}
