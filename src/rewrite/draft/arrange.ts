// The operations that need no merging: they keep the order in which the patches are made.
import { message } from '../../messages/messages.ts';
import {
  allSteps,
  findStep,
  leaves,
  mapSteps,
  newStep,
  placeOf,
  refuse,
  sourcesOf,
  updateStep,
  type DraftStep,
  type Steps,
} from './draft.ts';

/** The chosen steps in order, without those that lie inside another of them. */
export function outermost(steps: Steps, keys: readonly string[]): DraftStep[] {
  return steps.flatMap((step) => (keys.includes(step.key) ? step : outermost(step.steps, keys)));
}

/** Puts `merged` in place of a run of neighbouring steps. */
function replaceRun(steps: Steps, run: Steps, merged: DraftStep): DraftStep[] {
  const [first, ...others] = run.map(({ key }) => key);
  return mapSteps(steps, (step) => {
    if (step.key === first) return merged;
    return others.includes(step.key) ? [] : step;
  });
}

export function areNeighbours(steps: Steps, run: Steps): boolean {
  const { siblings, index } = placeOf(steps, run[0]?.key ?? '');
  return run.every(({ key }, at) => siblings[index + at]?.key === key);
}

export function group(steps: Steps, run: Steps, section: DraftStep): DraftStep[] {
  return replaceRun(steps, run, { ...section, steps: run });
}

/** A section's prose is kept, as a step ahead of the others. */
export function ungroup(steps: Steps, key: string): DraftStep[] {
  return updateStep(steps, key, (section) =>
    section.prose
      ? [{ ...section, steps: [], asRead: undefined }, ...section.steps]
      : section.steps,
  );
}

/** Into the section just above, or else the one just below. */
export function nest(steps: Steps, run: Steps): DraftStep[] {
  const { siblings, index } = placeOf(steps, run[0]?.key ?? '');
  const above = siblings[index - 1];
  const below = siblings[index + run.length];
  if (above?.steps.length)
    return replaceRun(steps, [above, ...run], { ...above, steps: [...above.steps, ...run] });
  if (below?.steps.length)
    return replaceRun(steps, [...run, below], { ...below, steps: [...run, ...below.steps] });
  return refuse(
    message('There is no section just above or below to nest this in.'),
    message('Use Group to make one.'),
  );
}

export function reword(
  steps: Steps,
  key: string,
  text: { title: string; prose: string },
): DraftStep[] {
  return updateStep(steps, key, (step) => ({
    ...step,
    ...text,
    hasSourceWords: false,
    isReworded: true,
    summaryTag: undefined,
  }));
}

export function addAfter(steps: Steps, key: string | null, added: DraftStep): DraftStep[] {
  return key ? updateStep(steps, key, (step) => [step, added]) : [added, ...steps];
}

/** The first step's title and author stand, and the others' words are kept as prose. */
export function squashed(run: Steps): DraftStep {
  const [first, ...others] = allSteps(run);
  if (!first) return newStep({ title: '' });
  const prose = [first.prose, ...others.flatMap((step) => [step.title, step.prose])]
    .filter(Boolean)
    .join('\n\n');
  const source = first.source ?? others.find((step) => step.source)?.source ?? null;
  return {
    ...first,
    source,
    squashedSources: allSteps(run).flatMap(sourcesOf),
    prose,
    hasSourceWords: false,
    isReworded: true,
    summaryTag: undefined,
    steps: [],
    patches: leaves(run).flatMap(({ patches }) => patches),
  };
}

export function squash(steps: Steps, run: Steps): DraftStep[] {
  return replaceRun(steps, run, squashed(run));
}

export function drop(steps: Steps, keys: readonly string[]): DraftStep[] {
  // Refuses a step that is no longer there.
  for (const key of keys) findStep(steps, key);
  const left = mapSteps(steps, (step) => (keys.includes(step.key) ? [] : step));
  if (left.length === 0) refuse(message('A tutorial needs at least one step.'));
  return left;
}
