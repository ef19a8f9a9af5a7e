// Groups a flat history into sections, for reading only. The editor and exports use the
// ungrouped steps.
import { shortDigest } from '../base/digest.ts';
import type { Job } from '../base/job.ts';
import { diffTrees } from '../diff/tree-diff.ts';
import type { Identity } from '../library/edition.ts';
import { message } from '../messages/messages.ts';
import { isHousekeeping } from '../outline/housekeeping.ts';
import { numberSteps, sectionOf, type Step } from '../outline/outline.ts';
import { OWN_TITLES } from '../outline/own-titles.ts';
import type { Selected } from '../outline/selection.ts';
import { dividedByTopic } from '../rewrite/draft/by-topic.ts';
import { hunksOf } from '../rewrite/draft/hunks.ts';

export interface Arrangement {
  suggestsSections: boolean;
  foldsHousekeeping: boolean;
}

const PHASE = message('Looking for housekeeping');

/** Each step keeps the id that it has in `identity`, so work and ticks stay with it. */
export async function arrange(
  selected: Selected,
  identity: Identity,
  { suggestsSections, foldsHousekeeping }: Arrangement,
  job: Job,
): Promise<{ selected: Selected; identity: Identity }> {
  const { outline, evidence } = selected;
  const chores = foldsHousekeeping ? await housekeepingIn(selected, job) : new Set<Step>();
  let steps = outline.steps.filter((step) => !chores.has(step));
  if (suggestsSections)
    steps = await dividedByTopic(steps, {
      tags: evidence.tags,
      job,
      commitOf: ({ commit }) => commit,
      changesOf: (step) => hunksOf(evidence.overlay, step),
      sectionOf,
    });
  if (chores.size > 0) {
    const section = sectionOf([...chores], OWN_TITLES.housekeeping.key);
    // These steps come from all over the history, so their section shows no combined diff.
    steps.push({ ...section, before: section.after });
  }
  const known = new Map(numberSteps(outline.steps).map(({ id }, at) => [id, identity.steps[at]]));
  const identified = numberSteps(steps).map(
    ({ id, title }) => known.get(id) ?? { id: shortDigest(id), title },
  );
  return {
    selected: { ...selected, outline: { ...outline, steps } },
    identity: { ...identity, steps: identified },
  };
}

/** The steps that are only housekeeping. Empty if every step is, so that something is left to read. */
async function housekeepingIn({ outline, evidence }: Selected, job: Job): Promise<Set<Step>> {
  const chores = new Set<Step>();
  for (const [done, step] of outline.steps.entries()) {
    const changes = await diffTrees(evidence.objects, step.before, step.after);
    const parents = evidence.history.commits.get(step.commit)?.parents ?? [];
    const paths = changes.map(({ path }) => path);
    if (isHousekeeping({ ...step, isMerge: parents.length > 1 }, paths)) chores.add(step);
    await job.step({ phase: PHASE, done, total: outline.steps.length });
  }
  return chores.size < outline.steps.length ? chores : new Set();
}
