// Check all steps. Every step is run before any is reviewed, so that failures are known first.
import { toProblem } from '../../base/errors.ts';
import type { Progress } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { reviewCheck, type Review } from './review-check.ts';
import { runStep, type StepToCheck, type Tools } from './run-step.ts';
import { stepRun, type StepRun } from './step-run.ts';

export interface StepReport {
  run?: StepRun;
  review?: Review;
}

export interface ListedStep {
  number: string;
  /** What need not be found out again. */
  known: StepReport;
  open(): Promise<StepToCheck>;
  /** Called with each result as it comes. */
  note(found: StepReport): Promise<void>;
}

export async function checkSteps(
  steps: readonly ListedStep[],
  tools: Tools,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (progress: Progress) => void },
): Promise<void> {
  const runs = new Map(steps.map((step) => [step, step.known.run]));
  const toRun = steps.filter(({ known }) => !known.run);
  for (const [done, step] of toRun.entries()) {
    signal.throwIfAborted();
    const phase = message('Running step {number}', { number: step.number });
    onProgress({ phase, done, total: toRun.length });
    const run = await tryStep(step, tools);
    signal.throwIfAborted();
    runs.set(step, run);
    await step.note({ run });
  }

  const toReview = steps.filter(
    (step) => !step.known.review && runs.get(step)?.outcome !== 'failed',
  );
  for (const [done, step] of toReview.entries()) {
    signal.throwIfAborted();
    const phase = message('Trying wrong answers to step {number}', { number: step.number });
    onProgress({ phase, done, total: toReview.length });
    const review = await reviewOf(step, tools);
    signal.throwIfAborted();
    await step.note({ review });
  }
}

/** Whether one step works. It never throws. */
export function tryStep(step: Pick<ListedStep, 'open'>, tools: Tools): Promise<StepRun> {
  return step
    .open()
    .then((opened) => runStep(opened, tools))
    .catch(couldNotRun);
}

function couldNotRun(error: unknown): StepRun {
  const why = toProblem(error).message;
  return stepRun('unknown', message('It could not be run. {why}', { why }));
}

async function reviewOf(step: ListedStep, tools: Tools): Promise<Review> {
  const nothing = { passing: [], tried: 0, untried: 0 };
  try {
    const { exercise } = await step.open();
    return exercise ? await reviewCheck(exercise, tools) : nothing;
  } catch (error) {
    return { ...nothing, toRightAnswer: { outcome: 'unsure', summary: toProblem(error).message } };
  }
}
