import type { Job } from '../base/job.ts';
import { diffFile } from '../diff/file-diff.ts';
import { diffTrees } from '../diff/tree-diff.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { numberSteps, type NumberedStep, type Outline } from './outline.ts';

export interface StepDifference {
  kind: 'added' | 'removed' | 'changed';
  title: string;
  /** In the older edition for a removed step, and in the newer one otherwise. */
  number: string;
  aspects: ('title' | 'prose' | 'code')[];
}

/** What a step does to the files, regardless of where: a fix to an earlier step does not change it. */
async function effectOf(
  objects: ObjectStore,
  { before, after, steps }: NumberedStep,
): Promise<string> {
  if (steps.length > 0) return '';
  const parts: unknown[] = [];
  for (const change of await diffTrees(objects, before, after)) {
    const { path, before: old, after: fresh, edits } = await diffFile(objects, change);
    const removed = edits?.flatMap(
      ({ oldStart, oldEnd }) => old?.text?.lines.slice(oldStart, oldEnd) ?? [],
    );
    const added = edits?.flatMap(
      ({ newStart, newEnd }) => fresh?.text?.lines.slice(newStart, newEnd) ?? [],
    );
    parts.push([path, fresh?.kind, edits ? [removed?.sort(), added?.sort()] : fresh?.id]);
  }
  return parts.length > 0 ? JSON.stringify(parts) : '';
}

/** Steps are paired by title and effect, then by title alone, then by effect alone, then by prose. */
export async function compareOutlines(
  objects: ObjectStore,
  older: Outline,
  newer: Outline,
  job: Job,
): Promise<StepDifference[]> {
  type Known = NumberedStep & { effect: string };
  const describe = async ({ steps }: Outline): Promise<Known[]> => {
    const known: Known[] = [];
    for (const step of numberSteps(steps)) {
      known.push({ ...step, effect: await effectOf(objects, step) });
      await job.step({ phase: 'Comparing the editions', done: known.length });
    }
    return known;
  };
  const unpaired = new Set(await describe(older));
  const fresh = await describe(newer);
  const partners = new Map<Known, Known>();
  const keys = [
    (step: Known) => `${step.title}\n${step.effect}`,
    (step: Known) => step.title,
    (step: Known) => step.effect,
    (step: Known) => step.prose,
  ];
  for (const keyOf of keys) {
    const waiting = new Map<string, Known[]>();
    for (const step of unpaired)
      waiting.set(keyOf(step), [...(waiting.get(keyOf(step)) ?? []), step]);
    for (const step of fresh.filter((each) => !partners.has(each) && keyOf(each))) {
      const partner = waiting.get(keyOf(step))?.shift();
      if (partner && unpaired.delete(partner)) partners.set(step, partner);
    }
  }

  const differences = fresh.flatMap((step): StepDifference[] => {
    const { title, number } = step;
    const old = partners.get(step);
    if (!old) return [{ kind: 'added', title, number, aspects: [] }];
    const aspects: StepDifference['aspects'] = [];
    if (old.title !== step.title) aspects.push('title');
    if (old.prose !== step.prose) aspects.push('prose');
    if (old.effect !== step.effect) aspects.push('code');
    return aspects.length > 0 ? [{ kind: 'changed', title, number, aspects }] : [];
  });
  return [
    ...differences,
    ...[...unpaired].map(({ title, number }): StepDifference => ({
      kind: 'removed',
      title,
      number,
      aspects: [],
    })),
  ];
}
