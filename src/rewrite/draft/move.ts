import { message } from '../../messages/messages.ts';
import { outermost } from './arrange.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import {
  allSteps,
  findStep,
  leaves,
  mapSteps,
  newStep,
  refuse,
  updateStep,
  type Draft,
  type DraftStep,
  type Steps,
} from './draft.ts';

/** `start` and `end` are inside the section `key`. */
export interface Destination {
  key: string;
  side: 'before' | 'after' | 'start' | 'end';
}

export interface Moved {
  draft: Draft;
  /** The steps that had to move too, because they build on the moved steps or the other way round. */
  takenAlong: DraftStep[];
}

/**
 * Moves steps, with whatever they cannot pass: going up, the steps that they build on; going down,
 * those that build on them.
 */
export async function move(
  context: DraftContext,
  keys: readonly string[],
  destination: Destination,
): Promise<Moved> {
  const { draft } = context;
  const chosen = outermost(draft.steps, keys);
  if (allSteps(chosen).some((step) => step.key === destination.key))
    refuse(message('A step cannot be moved into or next to itself.'));
  const placeholder = newStep({ title: '' });
  const withPlaceholder = insertAt(draft.steps, destination, placeholder);
  const moving = new Set(leaves(chosen).map((step) => step.key));
  const takenAlong = draft.isSet
    ? []
    : await tiedSteps(context, leaves(withPlaceholder), placeholder, moving);

  const carried = outermost(draft.steps, [...keys, ...takenAlong.map((step) => step.key)]);
  const lifted = new Set(allSteps(carried).map((step) => step.key));
  const steps = mapSteps(withPlaceholder, (step) => {
    if (step === placeholder) return carried;
    return lifted.has(step.key) ? [] : step;
  });
  return { draft: await pinLastReordered(context, steps), takenAlong };
}

function insertAt(steps: Steps, { key, side }: Destination, added: DraftStep): DraftStep[] {
  // Refuse a missing destination, or the moved steps would be taken out and never put back.
  findStep(steps, key);
  return updateStep(steps, key, (step) => {
    switch (side) {
      case 'before':
        return [added, step];
      case 'after':
        return [step, added];
      case 'start':
        return { ...step, steps: [added, ...step.steps] };
      case 'end':
        return { ...step, steps: [...step.steps, added] };
    }
  });
}

/** The steps of `order` that the moving ones cannot pass on their way to the placeholder. */
async function tiedSteps(
  context: DraftContext,
  order: Steps,
  placeholder: DraftStep,
  moving: ReadonlySet<string>,
): Promise<DraftStep[]> {
  const isMoving = (step: DraftStep): boolean => moving.has(step.key);
  const at = order.indexOf(placeholder);
  const above = order.slice(0, at);
  const below = order.slice(at + 1);
  // Each begins with the moving step that is furthest from the placeholder.
  const wayDown = dropUntil(above, isMoving);
  const wayUp = dropUntil(below.toReversed(), isMoving);
  if (wayDown.every(isMoving) && wayUp.every(isMoving)) return [];

  // Dependencies are only known up to the first conflict, so `treesOf` refuses a move beyond it.
  for (const step of [...above, ...wayUp]) treesOf(context, step.key);
  const { dependencies } = await context.blamer.blame(context.replayed.trees, context.job);
  const buildsOn = (later: DraftStep, earlier: DraftStep): boolean =>
    dependencies.get(later.key)?.has(earlier.key) ?? false;

  const draggedOn = (way: Steps, isTied: typeof buildsOn): DraftStep[] => {
    const movers: DraftStep[] = [];
    for (const step of way) {
      if (isMoving(step) || movers.some((mover) => isTied(step, mover))) movers.push(step);
    }
    return movers.filter((step) => !isMoving(step));
  };
  const draggedDown = draggedOn(wayDown, buildsOn);
  const draggedUp = draggedOn(wayUp, (step, mover) => buildsOn(mover, step));
  return [...draggedDown, ...draggedUp.reverse()];
}

function dropUntil(steps: Steps, test: (step: DraftStep) => boolean): Steps {
  const first = steps.findIndex(test);
  return first === -1 ? [] : steps.slice(first);
}

/** Makes the reordered steps end in the same tree as before, so that no later step changes. */
async function pinLastReordered(
  { draft, replayed, replayer, job }: DraftContext,
  steps: Steps,
): Promise<Draft> {
  const patchOrder = (all: Steps): string[] =>
    leaves(all)
      .filter(({ patches }) => patches.length > 0)
      .map(({ key }) => key);
  const oldOrder = patchOrder(draft.steps);
  const newOrder = patchOrder(steps);
  const last = newOrder.findLastIndex((key, index) => key !== oldOrder[index]);
  const key = newOrder[last];
  const tree = replayed.trees.get(oldOrder[last] ?? '')?.after;
  const moved = { ...draft, steps };
  if (!key || !tree || draft.isSet) return moved;
  return replayer.pin(moved, key, tree, job);
}
