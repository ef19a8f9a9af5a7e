// An exercise set or a written course goes out as its lessons alone, written afresh.
import type { Job } from '../../base/job.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { creditsOf } from '../../outline/about.ts';
import { lessonsOf, picked } from '../../outline/kept-set/lessons.ts';
import type { Selected } from '../../outline/selection.ts';
import { commitSet, draftFromSet } from '../../rewrite/draft/from-set.ts';
import type { Source } from './standing.ts';
import { bundleView, type BundleView } from './view.ts';

/** A draft's commits are its own already. */
export function isWrittenAfresh({ outline: { structure }, draftedFrom }: Selected): boolean {
  return !draftedFrom && (structure === 'exercises' || structure === 'text');
}

/** `numbers` are positions among the course's `lessonsOf`. Without them, every lesson goes. */
export async function bundleOfSet(
  { repository, origin }: Source,
  selected: Selected,
  { branch, numbers }: { branch: string; numbers?: readonly string[] },
  job: Job,
): Promise<BundleView> {
  const objects = new OverlayStore(repository, selected.evidence.overlay.added);
  const all = lessonsOf(selected.outline.steps);
  const lessons = numbers ? picked(all, new Set(numbers)) : all;
  const credits = await creditsOf(
    { ...selected, outline: { ...selected.outline, steps: lessons } },
    origin.name,
  );
  const draft = await draftFromSet(selected, { lessons, credits }, objects, job);
  const refs = { [`refs/heads/${branch}`]: await commitSet(objects, draft) };
  return bundleView(repository, objects, refs, branch);
}
