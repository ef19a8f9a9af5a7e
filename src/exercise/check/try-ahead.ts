// A learner's device cannot try a check on an answer that was left out, so the teacher's does it first.
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import type { DeclaredCheck, TriedCheck } from '../../outline/checks.ts';
import type { Snapshots, TutorialSource } from '../../render/tutorial.ts';
import type { RunUnattended } from '../attempt.ts';
import { openExercise, type Exercise } from '../exercise.ts';
import { planRun } from '../runnable.ts';
import { failureOf, tryOnAuthors, type Subject } from './declared.ts';
import { readTask } from './step-code.ts';
import { authorsAttempt, passedIn } from './test-runs.ts';
import { referenceOf } from './trial-runs.ts';

export interface TriedStep {
  /** In the order of the step's checks. Null for one that the author's own answer does not pass. */
  checks: (TriedCheck | null)[];
  /** For each file of tests that the step changes, the tests that the author's answer passes. */
  passingTests: Record<string, string[]>;
}

/** By the ids of the steps. */
export type TriedSteps = Record<string, TriedStep>;

interface Tools {
  run: RunUnattended;
  outline: Subject['outline'];
}

export async function tryAhead(
  source: Pick<TutorialSource, 'contents' | 'step'>,
  snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>,
  tools: Tools,
  job: Job,
): Promise<TriedSteps> {
  const tried: TriedSteps = {};
  const total = source.contents.length;
  for (const [done, { id, number, size }] of source.contents.entries()) {
    await job.step({ phase: message('Trying your checks on your own answers'), done, total });
    const { checks = [], changed, exercise: own } = await source.step(number);
    if (size > 0 && checks.length === 0) continue;
    const exercise = await openExercise(source, snapshots, number);
    if (exercise.lacksAnswer) continue;
    const tests = size > 0 ? [] : [...changed, ...(own?.tests ?? [])];
    tried[id] = await tryStep(exercise, checks, tests, tools);
  }
  return tried;
}

async function tryStep(
  exercise: Exercise,
  checks: readonly DeclaredCheck[],
  changed: readonly string[],
  { run, outline }: Tools,
): Promise<TriedStep> {
  const { goal } = exercise;
  const { targets, first } = await planRun(goal, exercise.changed);
  const subject = { target: first?.kind === 'tests' ? null : first, targets, files: goal, outline };
  const reference = referenceOf(exercise, [], readTask(exercise.prose));
  const tried: TriedStep = { checks: [], passingTests: {} };
  for (const check of checks) {
    const failure = await failureOf(check, reference, subject, run);
    tried.checks.push(failure ? null : await tryOnAuthors(check, reference, subject, run));
  }
  for (const target of targets) {
    if (target.kind !== 'tests' || !changed.includes(target.path)) continue;
    const authors = await authorsAttempt(reference, target, run);
    tried.passingTests[target.path] = passedIn(authors);
  }
  return tried;
}
