// A learner's work hangs on a step's key. A step that is read from the source has its id as its key.
import { numberSteps, type Step } from '../../outline/outline.ts';
import { allSteps, type DraftStep, type Steps } from './draft.ts';

/** The same tree of steps, with the ids that `numberSteps` gives them. */
export function withDistinctIds(steps: readonly Step[]): Step[] {
  const numbered = numberSteps(steps);
  let next = 0;
  const visit = (step: Step): Step => {
    const { id } = numbered[next++] ?? step;
    return { ...step, id, steps: step.steps.map(visit) };
  };
  return steps.map(visit);
}

/**
 * Makes keys unique among steps from several outlines. Of two with the same key, the earlier keeps
 * it.
 */
export function withDistinctKeys(steps: Steps): DraftStep[] {
  const reserved = new Set(allSteps(steps).map(({ key }) => key));
  const seen = new Set<string>();
  const visit = (step: DraftStep): DraftStep => {
    let { key } = step;
    if (seen.has(key)) {
      for (let count = 1; reserved.has(key); count++) key = `${step.key}#${count}`;
      reserved.add(key);
    }
    seen.add(key);
    return { ...step, key, steps: step.steps.map(visit) };
  };
  return steps.map(visit);
}
