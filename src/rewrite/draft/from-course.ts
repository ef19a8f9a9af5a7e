import { baseTreeOf, type History } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { Outline, Step } from '../../outline/outline.ts';
import { newStep, type Draft, type DraftStep } from './draft.ts';

/**
 * A course of branches, folders or a guide, as one line of ordinary steps. Each leads from the files
 * of the step before to its own, so nothing can conflict.
 */
export function draftFromCourse(outline: Outline, history: History): Draft {
  const base = outline.structure === 'folders' ? null : history.from;
  const baseTree = base ? baseTreeOf(history) : EMPTY_TREE;
  let tree = baseTree;
  const layOut = (step: Step): DraftStep => {
    const words = {
      title: step.title,
      prose: [step.prose, step.afterword].filter(Boolean).join('\n\n'),
    };
    if (step.steps.length > 0) return newStep({ ...words, steps: step.steps.map(layOut) });
    const patch = { before: tree, after: step.after };
    tree = step.after;
    // The real commit that it stands for gives its author and dates.
    return newStep({ ...words, source: step.folder?.commit ?? step.commit, patches: [patch] });
  };
  const steps = outline.steps.map(layOut);
  return { base, baseTree, sourceTip: history.to, sourceTree: tree, steps };
}
