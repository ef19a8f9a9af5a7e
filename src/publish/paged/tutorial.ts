import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { FindRepository } from '../../library/find-repository.ts';
import { readAbout } from '../../outline/about.ts';
import { numberSteps, type Outline } from '../../outline/outline.ts';
import { describeSize } from '../../outline/size.ts';
import { aboutHtml } from '../../render/about.ts';
import { tutorialLanguage } from '../../render/prose/language.ts';
import { contentsEntry } from '../../render/step-heading.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { depthOf, fullTitle } from '../../render/tutorial.ts';
import { PackedHtml } from './packed-html.ts';
import type { Chapter, Publication } from './publication.ts';

const MOST_AUTHORS = 3;

/** A chapter for each top-level step, with every section expanded. */
export async function tutorialPublication(
  objects: ObjectStore,
  outline: Outline,
  { title, findRepository }: { title: string; findRepository?: FindRepository },
  job: Job,
): Promise<Publication> {
  const steps = numberSteps(outline.steps);
  const chapters: Chapter[] = [];
  const about = await readAbout(objects, outline);
  // The title page names the authors already.
  if (about.texts.length > 0 || about.licence) {
    chapters.push({
      name: 'about',
      title: 'About',
      html: await aboutHtml(objects, about, []),
      parts: [],
    });
  }
  const isLoneStep = outline.structure === 'flat';
  let size = 0;
  let packed = new PackedHtml();
  for (const [done, step] of steps.entries()) {
    await job.step({ phase: 'Setting the steps', done, total: steps.length });
    const { number } = step;
    const heading = fullTitle(contentsEntry(step));
    const body = await new StepRenderer(objects, step, { findRepository }).renderFixed();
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
  const author = byline(about.authors);
  const language = await tutorialLanguage(outline);
  return { title, subtitle: describeSize(outline), author, language, chapters };
}

function byline(names: string[]): string {
  const named = names.slice(0, MOST_AUTHORS).join(', ');
  return names.length > MOST_AUTHORS ? `${named} and others` : named;
}
