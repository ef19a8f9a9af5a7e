import type { Job } from '../../base/job.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import { baseTreeOf, type History } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { besideFiles, withoutBeside } from '../../outline/courses/folder-files.ts';
import type { Outline, Step } from '../../outline/outline.ts';
import { newStep, type Draft, type DraftStep } from './draft.ts';
import { withPicturesCarried } from './guide-pictures.ts';
import { withDistinctIds } from './keys.ts';
import { filesOfChecks, withoutChecksIn } from './moved-checks.ts';

/**
 * A course of branches, folders or a guide, as one line of ordinary steps. Each leads from the files
 * of the step before to its own, so nothing can conflict.
 */
export async function draftFromCourse(
  outline: Outline,
  history: History,
  store: OverlayStore,
  job: Job,
): Promise<Draft> {
  const base = outline.structure === 'folders' ? null : history.from;
  const baseTree = base ? baseTreeOf(history) : EMPTY_TREE;
  const pictures = new Map<string, TreeFile>();
  // A saved branch gets pushed, so it must not take along the marks that lay beside the lessons.
  const beside =
    outline.structure === 'folders' ? await besideFiles(store, history.to, outline, job) : [];
  const unused = beside.filter(({ isUsed }) => !isUsed);
  const checked = filesOfChecks(outline);
  let tree = baseTree;
  let previous = base;
  const layOut = async (steps: readonly Step[]): Promise<DraftStep[]> => {
    const laid: DraftStep[] = [];
    for (const step of steps) {
      const words = {
        key: step.id,
        title: step.title,
        prose: await withPicturesCarried(store, step, pictures),
        hasSourceWords: true,
        asRead: { endsAt: step.commit },
      };
      if (step.steps.length > 0) {
        laid.push(newStep({ ...words, steps: await layOut(step.steps) }));
        continue;
      }
      const used = await withoutBeside(store, step.after, unused);
      const own = await withoutChecksIn(store, used, checked);
      const patch = { before: tree, after: await editTree(store, own, pictures) };
      tree = patch.after;
      // The real commit that it stands for gives its author and dates.
      const source = step.folder?.commit ?? step.commit;
      const [parent = null] = (await store.commit(source)).parents;
      const asRead = { ...words.asRead, isGathered: parent !== previous };
      previous = source;
      laid.push(newStep({ ...words, asRead, source, patches: [patch] }));
    }
    return laid;
  };
  const steps = await layOut(withDistinctIds(outline.steps));
  const convention = outline.structure === 'branches' ? 'branches' : undefined;
  return { convention, base, baseTree, sourceTip: history.to, sourceTree: tree, steps };
}
