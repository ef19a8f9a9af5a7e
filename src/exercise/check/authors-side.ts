// All that Check works out from the author's code. It is kept from one Check to the next.
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import type { Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { planCheck, type Plan } from './plan.ts';
import { readAuthorsCode, readCode, readTask } from './step-code.ts';
import { referenceOf, type Answer, type Reference } from './trial-runs.ts';
import { findTrials, type Trials } from './trials.ts';

export interface AuthorsSide {
  reference: Reference;
  plan: Plan;
  trials: (run: RunUnattended) => Promise<Trials>;
  /** Reads the code of `files`, which were written from `before`. */
  answerOf: (files: FileSet, before: FileSet) => Promise<Answer>;
}

export async function readAuthorsSide(
  exercise: Exercise,
  outline: OutlineCode,
): Promise<AuthorsSide> {
  const code = await readAuthorsCode(exercise, outline);
  const reference = referenceOf(exercise, code, readTask(exercise.prose));
  const plan = await planCheck(exercise);
  let trials: Trials | undefined;
  return {
    reference,
    plan,
    async trials(run) {
      trials ??= await findTrials(reference, plan, run);
      return trials;
    },
    async answerOf(files, before) {
      return { files, before, code: await readCode(files, exercise, outline) };
    },
  };
}
