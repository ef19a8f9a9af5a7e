import type { Job } from '../base/job.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { StepMarks } from '../library/register.ts';
import { message } from '../messages/messages.ts';
import { pairSteps } from './identity/pair-steps.ts';
import { changeOf } from './identity/step-change.ts';
import { numberSteps, type NumberedStep, type Outline } from './outline.ts';

export interface StepDifference {
  kind: 'added' | 'removed' | 'changed';
  title: string;
  /** In the older edition for a removed step, and in the newer one otherwise. */
  number: string;
  aspects: ('title' | 'prose' | 'code')[];
}

type MarkedStep = NumberedStep & StepMarks;

/** Every step in reading order, with what it changes. */
async function markSteps(
  objects: ObjectStore,
  { steps }: Outline,
  job: Job,
): Promise<MarkedStep[]> {
  const marked: MarkedStep[] = [];
  for (const step of numberSteps(steps)) {
    const isSection = step.steps.length > 0;
    const change = isSection ? undefined : await changeOf(objects, step);
    marked.push({ ...step, isSection, change });
    await job.step({ phase: message('Comparing the editions'), done: marked.length });
  }
  return marked;
}

export async function compareOutlines(
  objects: ObjectStore,
  older: Outline,
  newer: Outline,
  job: Job,
): Promise<StepDifference[]> {
  const before = await markSteps(objects, older, job);
  const after = await markSteps(objects, newer, job);
  const partners = pairSteps(before, after);
  const differences = after.flatMap((step): StepDifference[] => {
    const { title, number } = step;
    const old = partners.get(step);
    if (!old) return [{ kind: 'added', title, number, aspects: [] }];
    const aspects: StepDifference['aspects'] = [];
    if (old.title !== step.title) aspects.push('title');
    if (old.prose !== step.prose) aspects.push('prose');
    if (JSON.stringify(old.change) !== JSON.stringify(step.change)) aspects.push('code');
    return aspects.length > 0 ? [{ kind: 'changed', title, number, aspects }] : [];
  });
  const kept = new Set(partners.values());
  const removed = before
    .filter((step) => !kept.has(step))
    .map(({ title, number }): StepDifference => ({ kind: 'removed', title, number, aspects: [] }));
  return [...differences, ...removed];
}
