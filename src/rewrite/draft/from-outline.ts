import type { Job } from '../../base/job.ts';
import { baseTreeOf, treeBefore, type History } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { parseMarkers } from '../../outline/markers.ts';
import { splitMessage } from '../../outline/message.ts';
import type { Outline, Step } from '../../outline/outline.ts';
import { squashed } from './arrange.ts';
import { newStep, type Draft, type DraftStep } from './draft.ts';
import type { Replayer } from './replay.ts';

export function draftStepOf({ title, prose, commit, summaryTag, before, after }: Step): DraftStep {
  return newStep({
    title,
    prose,
    summaryTag,
    source: commit,
    isReworded: false,
    patches: [{ before, after }],
  });
}

/**
 * Lays any outline out as one line of patches that ends in the same files. A merged branch is
 * replayed onto the commit before its merge. What the merge changed besides becomes a step; and from
 * a commit that only the merge could fit in, the rest of the branch becomes one step.
 */
export async function draftFromOutline(
  outline: Outline,
  history: History,
  replayer: Replayer,
  job: Job,
): Promise<Draft> {
  const firstLeaf = (step: Step): Step => (step.steps[0] ? firstLeaf(step.steps[0]) : step);
  /** As when a convention takes the prose from a file, or moves it to a section. */
  const hasOtherWords = ({ commit, title, prose, summaryTag }: Step): boolean => {
    const message = history.commits.get(commit)?.message ?? '';
    const forms = [message, parseMarkers(message).rest].map(splitMessage);
    return !summaryTag && !forms.some((own) => own.title === title && own.prose === prose);
  };
  const wordsOnly = (step: Step): DraftStep => ({
    ...draftStepOf(step),
    patches: [],
    steps: step.steps.map(wordsOnly),
  });

  /** Steps that lead from `start` to `end`. */
  const layOut = async (
    steps: readonly Step[],
    start: string,
    end: string,
    leftover: string,
  ): Promise<DraftStep[]> => {
    const laid: DraftStep[] = [];
    let tree = start;
    for (const [index, given] of steps.entries()) {
      await job.step({ phase: 'Laying out the steps' });
      const step = withOpenerInside(given);
      const merged = await replayer.apply(step, tree);
      if (merged.conflicts.length > 0) {
        return [
          ...laid,
          {
            ...squashed(steps.slice(index).map(wordsOnly)),
            patches: [{ before: tree, after: end }],
          },
        ];
      }
      const own = {
        ...draftStepOf(step),
        isReworded: hasOtherWords(step),
        patches: [{ before: tree, after: merged.tree }],
      };
      if (step.steps.length === 0) {
        laid.push(own);
      } else {
        const hasCommit = step === given && step.commit !== step.steps.at(-1)?.commit;
        const inner = await layOut(step.steps, tree, merged.tree, `Finish ${step.title}`);
        laid.push({
          ...own,
          patches: [],
          steps: inner,
          ...(!hasCommit && { source: null, isReworded: true }),
        });
      }
      tree = merged.tree;
    }
    return tree === end
      ? laid
      : [...laid, newStep({ title: leftover, patches: [{ before: tree, after: end }] })];
  };

  /** A section whose own commit comes first, as in Gitorial, gets that commit as its first step. */
  const withOpenerInside = (step: Step): Step => {
    const first = step.steps[0] && history.commits.get(firstLeaf(step).commit);
    const own = history.commits.get(step.commit);
    if (!own || first?.parents[0] !== step.commit) return step;
    const opener = { ...step, before: treeBefore(history, own), steps: [] };
    return {
      ...step,
      prose: '',
      after: step.steps.at(-1)?.after ?? step.after,
      steps: [opener, ...step.steps],
    };
  };

  const baseTree = baseTreeOf(history);
  const tipTree = history.commits.get(history.to)?.tree ?? EMPTY_TREE;
  return {
    base: history.from,
    baseTree,
    sourceTip: history.to,
    steps: await layOut(outline.steps, baseTree, tipTree, 'Finish'),
  };
}
