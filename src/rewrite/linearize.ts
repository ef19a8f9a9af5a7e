import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { objectId } from '../git/hash.ts';
import type { History } from '../git/history.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { serialiseCommit } from '../git/raw-commit.ts';
import { CLOSE, OPEN } from '../outline/markers.ts';
import { readMerges } from '../outline/merges.ts';
import type { Step } from '../outline/outline.ts';
import { emptyRootFor } from './empty-root.ts';
import { MISREAD, Plan, wouldBeMisread } from './plan.ts';

export const CHANGES_FILES = 'This merge is not pure: it changes files beyond what its branch did.';

/** The inverse of `planDendrify`. With `keepChanges`, a merge's own changes go into its `</s>` commit. */
export async function planLinearize(
  objects: ObjectStore,
  history: History,
  keepChanges: boolean,
  job: Job,
): Promise<Plan> {
  const plan = new Plan(objects, job);
  const { steps } = readMerges(history);
  const skipsRoot = await beginsWithEmptyRoot(steps, plan);
  let tip: string[] | null = skipsRoot ? [] : null;
  let opens = 0;

  const emit = async (step: Step, depth: number): Promise<void> => {
    const isSection = step.steps.length > 0;
    if (isSection) opens++;
    for (const inner of step.steps) await emit(inner, depth + 1);

    const raw = await plan.read(step.commit);
    if (raw.parents.length > 1) {
      checkLimit('sectionDepth', depth + 1);
      const fault = impurity(step, history);
      const isAllowed = keepChanges && fault === CHANGES_FILES;
      if (fault) plan.fault(step.commit, fault, !isAllowed);
    }
    if (wouldBeMisread(raw.message, opens > 0)) plan.fault(step.commit, MISREAD);
    const markers = isSection ? CLOSE : OPEN.repeat(opens);
    const parents = tip ?? raw.parents.slice(0, 1);
    tip = [await plan.rewrite(step.commit, raw, { parents, message: markers + raw.message })];
    opens = 0;
  };
  const kept = skipsRoot ? steps.slice(1) : steps;
  for (const step of kept) await emit(step, 0);
  return plan;
}

/** Why markers cannot stand for this merge; null when they can. */
function impurity({ commit, steps, after }: Step, { commits }: History): string | null {
  const parentsOf = (id = ''): string[] => commits.get(id)?.parents ?? [];
  if (parentsOf(commit).length > 2)
    return 'This merge is not pure: it joins more than two branches.';
  if (steps.length === 0 || parentsOf(steps[0]?.commit)[0] !== parentsOf(commit)[0]) {
    return 'This merge is not pure: its branch does not start from the commit just before it.';
  }
  return after === steps.at(-1)?.after ? null : CHANGES_FILES;
}

async function beginsWithEmptyRoot([root, section]: readonly Step[], plan: Plan): Promise<boolean> {
  let first = section?.steps[0];
  while (first?.steps[0]) first = first.steps[0];
  if (!root || !first) return false;
  const content = serialiseCommit(emptyRootFor(await plan.read(first.commit)));
  return root.commit === (await objectId({ type: 'commit', content }));
}
