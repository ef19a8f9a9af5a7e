import { Job } from '../base/job.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { LESSON_START } from '../library/repo-address.ts';
import { planFolders } from '../outline/courses/folder-plan.ts';
import { isAllText, shareInLessons } from '../outline/courses/folder-series.ts';
import { hasAnswers, hasLayout } from '../outline/exercises/recognise.ts';
import type { Structure } from '../outline/outline.ts';
import { readSelection } from '../outline/selection.ts';
import { findTexts } from '../outline/text/text-course.ts';

/**
 * Chooses the structure for the files that a lesson began with. They have no history, so only their
 * layout decides.
 */
export async function structureAtStart(repository: Repository): Promise<Structure> {
  const { objects } = repository;
  const { tree } = await objects.commit(await resolveRevision(repository, LESSON_START));
  if ((await hasLayout(objects, tree)) || (await hasAnswers(objects, tree))) {
    const selection = { to: LESSON_START, mayBeLazy: true };
    const { outline } = await readSelection(repository, selection, null, new Job());
    // Choose 'exercises' for a bad manifest too, since reading it that way shows the author the
    // error.
    const hasBadManifest = outline.structure !== 'text' && outline.faults?.length;
    if (outline.structure === 'exercises' || hasBadManifest) return 'exercises';
  }
  const texts = await findTexts(objects, tree);
  if (texts?.unreadable) return 'exercises';
  if (texts?.isSure || texts?.isAllThereIs) return 'text';
  const plan = await planFolders(objects, tree);
  const series = plan?.chapters[0]?.series;
  // If the numbered files are all prose, they are the code's manual, and not lessons.
  if (!plan || !series || isAllText(series)) return 'flat';
  return (await shareInLessons(objects, tree, plan.all)) >= 0.5 ? 'folders' : 'flat';
}
