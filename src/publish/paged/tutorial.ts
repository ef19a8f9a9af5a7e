import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { message, type Words } from '../../messages/messages.ts';
import { readAbout } from '../../outline/about.ts';
import { numberSteps } from '../../outline/outline.ts';
import { sizeMessage } from '../../outline/size.ts';
import { bookAboutHtml } from '../../render/about.ts';
import { lessonLinks } from '../../render/course/lesson-links.ts';
import { tutorialLanguage } from '../../render/prose/language.ts';
import { contentsEntry } from '../../render/step-heading.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { depthOf, fullTitle } from '../../render/tutorial.ts';
import type { TutorialView } from '../outgoing/view.ts';
import { PackedHtml } from './packed-html.ts';
import type { Chapter, Publication } from './publication.ts';

const MOST_AUTHORS = 3;

export interface PagedOptions {
  title: string;
  /** In place of the commits' authors. */
  author?: string;
  /** Whether a guide's “Other changes” go in. */
  withOtherChanges?: boolean;
}

/** A chapter for each top-level step, with every section expanded. */
export async function tutorialPublication(
  { objects, outline, findRepository }: TutorialView,
  options: PagedOptions,
  job: Job,
): Promise<Publication> {
  const { title, withOtherChanges } = options;
  const chosen = outline.steps.filter(({ isOutsideGuide }) => withOtherChanges || !isOutsideGuide);
  const steps = numberSteps(chosen);
  const chapters: Chapter[] = [];
  const about = await readAbout(objects, outline);
  if (about.texts.length > 0 || about.licence) {
    // The title page names only a few authors, so a longer list goes here.
    const authors = about.authors.length > MOST_AUTHORS ? about.authors : [];
    const html = await bookAboutHtml(objects, { ...about, authors });
    const ownTitle = message('About');
    chapters.push({ name: 'about', title: ownTitle.key, ownTitle, html, parts: [] });
  }
  const isLoneStep = outline.structure === 'flat';
  const stepAt = lessonLinks(steps);
  let size = 0;
  let packed = new PackedHtml();
  for (const [done, step] of steps.entries()) {
    await job.step({ phase: message('Setting the steps'), done, total: steps.length });
    const { number } = step;
    const heading = fullTitle(contentsEntry(step));
    const body = await new StepRenderer(objects, step, { findRepository, stepAt }).renderFixed();
    const html = `<article id="${number}">${body}</article>`;
    size += html.length;
    checkLimit('export', size);

    if (depthOf(number) === 0) {
      packed.pack();
      packed = new PackedHtml();
      chapters.push({ name: number, title: heading, html: packed, isLoneStep, parts: [] });
    }
    packed.append(html);
    if (depthOf(number) === 1) chapters.at(-1)?.parts.push({ id: number, title: heading });
  }
  const author = options.author?.trim() || byline(about.authors);
  const language = await tutorialLanguage(outline);
  return { title, subtitle: sizeMessage(outline), author, language, chapters };
}

function byline(names: string[]): Words {
  const named = names.slice(0, MOST_AUTHORS).join(', ');
  return names.length > MOST_AUTHORS ? message('{names} and others', { names: named }) : named;
}
