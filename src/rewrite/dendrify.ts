import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { treeBefore, type History } from '../git/history.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { claimInOrder } from '../outline/flat.ts';
import { CLOSE, OPEN, parseMarkers } from '../outline/markers.ts';
import { emptyRootFor } from './empty-root.ts';
import { MISREAD, Plan, wouldBeMisread } from './plan.ts';

/**
 * Turns markers into merges:
 *
 *   A ─ <s>B ─ C ─ </s>D     becomes     A ─────── D
 *                                         ╲ B ─ C ╱
 */
export async function planDendrify(
  objects: ObjectStore,
  history: History,
  job: Job,
): Promise<Plan> {
  const plan = new Plan(objects, job);
  const open: { base: string; opener: string }[] = [];
  let tip: string[] | null = null;
  for (const commit of claimInOrder(history, history.to, new Set())) {
    const { id } = commit;
    const raw = await plan.read(id);
    const { opens, closes, rest } = parseMarkers(raw.message);
    if (commit.parents.length > 1)
      plan.fault(id, 'This is a merge, but Dendrify needs a linear history.');
    if (wouldBeMisread(rest, opens > 0)) plan.fault(id, MISREAD);

    tip ??= raw.parents.slice(0, 1);
    if (opens > 0 && tip.length === 0) {
      await plan.objects.add({ type: 'tree', content: new Uint8Array() });
      tip = [await plan.add(emptyRootFor(raw))];
    }
    checkLimit('sectionDepth', open.length + opens);
    for (let count = 0; count < opens; count++) open.push({ base: tip[0] ?? '', opener: id });

    const section = closes ? open.pop() : undefined;
    if (closes && !section)
      plan.fault(id, `This ${CLOSE} has no ${OPEN} before it, so it closes nothing.`);
    if (section && commit.tree !== treeBefore(history, commit)) {
      plan.fault(
        id,
        'It closes a section and changes files too, so its merge will not be pure.',
        false,
      );
    }
    const parents: string[] = section ? [section.base, ...tip] : tip;
    tip = [await plan.rewrite(id, raw, { parents, message: rest })];
  }
  for (const opener of new Set(open.map((section) => section.opener))) {
    plan.fault(
      opener,
      `This ${OPEN} is never closed. End its section with a commit titled ${CLOSE}….`,
    );
  }
  return plan;
}
