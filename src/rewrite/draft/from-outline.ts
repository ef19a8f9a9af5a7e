import type { Job } from '../../base/job.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { baseTreeOf, treeBefore, type History } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message } from '../../messages/messages.ts';
import { parseMarkers } from '../../outline/markers.ts';
import { splitMessage } from '../../outline/message.ts';
import type { Outline, Step } from '../../outline/outline.ts';
import { withoutProseFiles } from '../conventions/prose-files.ts';
import { squashed } from './arrange.ts';
import { FINISH, newStep, type Convention, type Draft, type DraftStep } from './draft.ts';
import { withDistinctIds } from './keys.ts';
import type { Replayer } from './replay.ts';

export function draftStepOf(step: Step): DraftStep {
  const { id, title, prose, commit, summaryTag, before, after } = step;
  return newStep({
    key: id,
    title,
    prose,
    summaryTag,
    source: commit,
    isReworded: false,
    patches: [{ before, after }],
  });
}

/**
 * Turns an outline into one line of patches that ends in the same files. A merged branch is
 * replayed onto the commit before its merge, and whatever else the merge changed becomes a step. If
 * a commit of the branch conflicts, it and the rest of the branch become one step.
 */
export async function draftFromOutline(
  outline: Outline,
  history: History,
  replayer: Replayer,
  job: Job,
  convention?: Convention,
): Promise<Draft> {
  const codeOf = (tree: string): Promise<string> =>
    withoutProseFiles(replayer.store, tree, convention);
  const withCodeOnly = async (step: Step): Promise<Step> => ({
    ...step,
    before: await codeOf(step.before),
    after: await codeOf(step.after),
  });

  const layOut = async (
    steps: readonly Step[],
    { before: start, after: end }: Patch,
    leftover: Pick<DraftStep, 'key' | 'title' | 'isSectionsOwn'>,
  ): Promise<DraftStep[]> => {
    const laid: DraftStep[] = [];
    let tree = start;
    for (const [index, given] of steps.entries()) {
      await job.step({ phase: message('Laying out the steps') });
      const step = await withCodeOnly(await withOpenerInside(given, history, codeOf));
      const merged = await replayer.apply(step, tree);
      if (merged.conflicts.length > 0) {
        const rest = squashed(steps.slice(index).map(wordsOnly));
        return [...laid, { ...rest, patches: [{ before: tree, after: end }] }];
      }
      const patch = { before: tree, after: merged.tree };
      const words = {
        ...draftStepOf(step),
        isReworded: hasOtherWords(step, history),
        hasSourceWords: true,
        asRead: { endsAt: lastCommitOf(given, history) },
      };
      if (step.steps.length === 0) {
        laid.push({ ...words, patches: [patch] });
      } else {
        const finish = {
          key: `${step.id}/finish`,
          title: `${FINISH} ${step.title}`,
          isSectionsOwn: true,
        };
        const inner = await layOut(step.steps, patch, finish);
        const section = { ...words, patches: [], steps: inner };
        const hasCommit = step.commit !== step.steps.at(-1)?.commit;
        laid.push(hasCommit ? section : { ...section, source: null, isReworded: true });
      }
      tree = merged.tree;
    }
    if (tree !== end)
      laid.push(
        newStep({ ...leftover, hasSourceWords: true, patches: [{ before: tree, after: end }] }),
      );
    return laid;
  };

  const baseTree = await codeOf(baseTreeOf(history));
  const tipTree = history.commits.get(history.to)?.tree ?? EMPTY_TREE;
  const endTree = await codeOf(tipTree);
  const whole = { before: baseTree, after: endTree };
  const rest = { key: `${history.to}/rest`, title: FINISH };
  const steps = await layOut(withDistinctIds(outline.steps), whole, rest);
  const sourceTree = endTree === tipTree ? undefined : endTree;
  return { convention, base: history.from, baseTree, sourceTip: history.to, sourceTree, steps };
}

/**
 * Whether a step's title or prose differs from its commit message, as when the prose came from a
 * file.
 */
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

/** Whether a section's own commit comes ahead of its steps, as in Gitorial. */
function opensSection(step: Step, { commits }: History): boolean {
  return step.steps.length > 0 && commits.get(firstLeaf(step).commit)?.parents[0] === step.commit;
}

function lastCommitOf(step: Step, history: History): string {
  const last = step.steps.at(-1);
  return last && opensSection(step, history) ? lastCommitOf(last, history) : step.commit;
}

/** A section changes no file itself, so the code in its opening commit becomes its first step. */
async function withOpenerInside(
  step: Step,
  history: History,
  codeOf: (tree: string) => Promise<string>,
): Promise<Step> {
  const last = step.steps.at(-1);
  const own = history.commits.get(step.commit);
  if (!last || !own || !opensSection(step, history)) return step;
  const before = treeBefore(history, own);
  const section = { ...step, after: last.after };
  if ((await codeOf(before)) === (await codeOf(own.tree))) return section;
  const opener = { ...step, id: `${step.id}/opener`, prose: '', before, steps: [] };
  return { ...section, steps: [opener, ...step.steps] };
}
