import { message } from '../../messages/messages.ts';
import { outermost } from './arrange.ts';
import { newStep, refuse, updateStep, type Draft } from './draft.ts';
import type { Outcome } from './outcome.ts';

/** An empty step, just above the chosen ones or just below them. */
export function addStep(draft: Draft, keys: readonly string[], isAbove: boolean): Outcome {
  const beside = outermost(draft.steps, keys).at(isAbove ? 0 : -1);
  if (!beside) refuse(message('Choose a step first.'));
  const added = newStep({ title: '' });
  const steps = updateStep(draft.steps, beside.key, (step) =>
    isAbove ? [added, step] : [step, added],
  );
  return { draft: { ...draft, steps }, name: message('Add a step'), select: added.key };
}
