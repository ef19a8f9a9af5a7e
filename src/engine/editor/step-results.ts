// Keeps the results of Check all steps, and knows which of them still hold.
import { shortDigest } from '../../base/digest.ts';
import type { StepReport } from '../../exercise/steps/check-steps.ts';
import { readStepResults, writeStepResult } from '../../library/step-results.ts';
import { readChecks, type CheckFault, type DeclaredCheck } from '../../outline/checks.ts';
import { allSteps } from '../../rewrite/draft/draft.ts';
import { draftKey } from './draft-key.ts';
import { contentsOf, taskKeys } from './exercise-session.ts';
import type { OpenDraft } from './open-draft.ts';

/** For each part of a report, a digest of all that it follows from. */
export type Stamps = Record<keyof StepReport, string>;

interface Stored extends StepReport {
  stamps: Partial<Stamps>;
}

export interface StepResult extends StepReport {
  /** The step that sets the task which this one answers: itself, or its template. Null for a template. */
  taskKey: string | null;
  /** Null behind a conflict, and for a section. */
  stamps: Stamps | null;
  /** It has been run, but with other files or checks. */
  isStale: boolean;
  /** The mistakes in its `check` block, as it is now. */
  faults: CheckFault[];
}

/** Where the browser stores nothing, results last as long as the draft is open. */
const unstored = new WeakMap<OpenDraft, Record<string, Stored>>();

async function storedFor(open: OpenDraft): Promise<Record<string, Stored>> {
  const { entry, selected } = open;
  const stored = entry.isStored ? await readStepResults<Stored>(draftKey(entry, selected)) : {};
  return { ...stored, ...unstored.get(open) };
}

/** Writing above a check moves it, and changes nothing in it. */
const withoutLine = (check: DeclaredCheck): DeclaredCheck => ({ ...check, line: 0 });

/** By key. A result goes when its step changes, and is back if that is undone. */
export async function stepResults(open: OpenDraft): Promise<Record<string, StepResult>> {
  const stored = await storedFor(open);
  const { draft, replayed } = open.context();
  const tasks = taskKeys(contentsOf(open));
  const steps = new Map(allSteps(draft.steps).map((step) => [step.key, step]));
  const results: Record<string, StepResult> = {};
  for (const [key, { title, prose }] of steps) {
    const taskKey = tasks.get(key) ?? null;
    const task = steps.get(taskKey === key ? '' : (taskKey ?? ''));
    const { checks, faults } = await readChecks(prose);
    const { checks: taskChecks } = await readChecks(task?.prose ?? '');
    const trees = replayed.trees.get(key);
    const stamps = trees && {
      run: shortDigest(JSON.stringify([trees.after, [...checks, ...taskChecks].map(withoutLine)])),
      review: shortDigest(JSON.stringify([trees, title, prose, task?.title, task?.prose])),
    };
    const kept = stored[key];
    const run = stamps && kept?.stamps.run === stamps.run ? kept.run : undefined;
    const review = stamps && kept?.stamps.review === stamps.review ? kept.review : undefined;
    const isStale = kept?.run !== undefined && !run;
    results[key] = { taskKey, stamps: stamps ?? null, run, review, isStale, faults };
  }
  return results;
}

/** `stamps` are the step's from before it was checked. */
export async function keepResult(
  open: OpenDraft,
  key: string,
  stamps: Stamps,
  { run, review }: StepReport,
): Promise<void> {
  const kept: Stored = (await storedFor(open))[key] ?? { stamps: {} };
  const next = { ...kept, stamps: { ...kept.stamps } };
  if (run) [next.run, next.stamps.run] = [run, stamps.run];
  if (review) [next.review, next.stamps.review] = [review, stamps.review];
  const { entry, selected } = open;
  if (entry.isStored) await writeStepResult(draftKey(entry, selected), key, next);
  else unstored.set(open, { ...unstored.get(open), [key]: next });
}
