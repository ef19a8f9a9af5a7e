import type { Job } from '../../base/job.ts';
import type { Patch } from '../../diff/merge-tree.ts';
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
  const layOut = async (
    steps: readonly Step[],
    { before: start, after: end }: Patch,
    leftoverTitle: string,
  ): Promise<DraftStep[]> => {
    const laid: DraftStep[] = [];
    let tree = start;
    for (const [index, given] of steps.entries()) {
      await job.step({ phase: 'Laying out the steps' });
      const step = withOpenerInside(given, history);
      const merged = await replayer.apply(step, tree);
      if (merged.conflicts.length > 0) {
        const rest = squashed(steps.slice(index).map(wordsOnly));
        return [...laid, { ...rest, patches: [{ before: tree, after: end }] }];
      }
      const patch = { before: tree, after: merged.tree };
      const words = { ...draftStepOf(step), isReworded: hasOtherWords(step, history) };
      if (step.steps.length === 0) {
        laid.push({ ...words, patches: [patch] });
      } else {
        const inner = await layOut(step.steps, patch, `Finish ${step.title}`);
        const section = { ...words, patches: [], steps: inner };
        const hasCommit = step === given && step.commit !== step.steps.at(-1)?.commit;
        laid.push(hasCommit ? section : { ...section, source: null, isReworded: true });
      }
      tree = merged.tree;
    }
    if (tree !== end)
      laid.push(newStep({ title: leftoverTitle, patches: [{ before: tree, after: end }] }));
    return laid;
  };

  const baseTree = baseTreeOf(history);
  const tipTree = history.commits.get(history.to)?.tree ?? EMPTY_TREE;
  const steps = await layOut(outline.steps, { before: baseTree, after: tipTree }, 'Finish');
  return { base: history.from, baseTree, sourceTip: history.to, steps };
}

/** As when a convention takes the prose from a file, or moves it to a section. */
function hasOtherWords({ commit, title, prose, summaryTag }: Step, history: History): boolean {
  if (summaryTag) return false;
  const message = history.commits.get(commit)?.message ?? '';
  const forms = [message, parseMarkers(message).rest].map(splitMessage);
  return !forms.some((own) => own.title === title && own.prose === prose);
}

function wordsOnly(step: Step): DraftStep {
  return { ...draftStepOf(step), patches: [], steps: step.steps.map(wordsOnly) };
}

function firstLeaf(step: Step): Step {
  return step.steps[0] ? firstLeaf(step.steps[0]) : step;
}

/** A section whose own commit comes first, as in Gitorial, gets that commit as its first step. */
function withOpenerInside(step: Step, history: History): Step {
  const last = step.steps.at(-1);
  const own = history.commits.get(step.commit);
  if (!last || !own) return step;
  const first = history.commits.get(firstLeaf(step).commit);
  if (first?.parents[0] !== step.commit) return step;
  const opener = { ...step, before: treeBefore(history, own), steps: [] };
  return { ...step, prose: '', after: last.after, steps: [opener, ...step.steps] };
}
