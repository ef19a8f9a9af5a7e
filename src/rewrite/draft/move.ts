import { outermost } from './arrange.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import {
  allSteps,
  leaves,
  mapSteps,
  newStep,
  refuse,
  updateStep,
  type Draft,
  type DraftStep,
} from './draft.ts';

/** `start` and `end` are inside the section `key`. */
export interface Destination {
  key: string;
  side: 'before' | 'after' | 'start' | 'end';
}

export interface Moved {
  draft: Draft;
  /** What came along because it builds on the moved steps, or they on it. */
  takenAlong: DraftStep[];
}

/**
 * Moves steps, with whatever they cannot pass: going up, the steps that they build on; going down,
 * those that build on them.
 */
export async function move(
  context: DraftContext,
  keys: readonly string[],
  { key, side }: Destination,
): Promise<Moved> {
  const { draft, replayed, replayer, blamer, job } = context;
  const chosen = outermost(draft.steps, keys);
  if (allSteps(chosen).some((step) => step.key === key))
    refuse('A step cannot be moved into or next to itself.');
  const marker = newStep({ title: '' });
  const marked = updateStep(draft.steps, key, (step) => {
    if (side === 'start' || side === 'end')
      return {
        ...step,
        steps: side === 'start' ? [marker, ...step.steps] : [...step.steps, marker],
      };
    return side === 'before' ? [marker, step] : [step, marker];
  });
  const order = leaves(marked);
  const at = order.indexOf(marker);
  const moving = new Set(leaves(chosen).map((step) => step.key));
  const passesOthers = order.some(
    (step, index) =>
      moving.has(step.key) &&
      order
        .slice(Math.min(index, at), Math.max(index, at))
        .some((each) => each !== marker && !moving.has(each.key)),
  );

  // What builds on what is known only as far as the steps can be made.
  const reach = Math.max(
    at - 1,
    order.findLastIndex((step) => moving.has(step.key)),
  );
  if (passesOthers)
    order.slice(0, reach + 1).forEach((step) => step === marker || treesOf(context, step.key));
  const { dependencies } = passesOthers
    ? await blamer.blame(replayed.trees, job)
    : { dependencies: new Map<string, Set<string>>() };
  const drags = (
    passed: DraftStep[],
    isTied: (step: string, mover: string) => boolean | undefined,
  ): DraftStep[] => {
    const movers: string[] = [];
    return passed.filter((step) => {
      const comes = moving.has(step.key) || movers.some((mover) => isTied(step.key, mover));
      if (comes) movers.push(step.key);
      return comes && !moving.has(step.key);
    });
  };
  const takenAlong = [
    ...drags(order.slice(0, at), (step, mover) => dependencies.get(step)?.has(mover)),
    ...drags(order.slice(at + 1).reverse(), (step, mover) =>
      dependencies.get(mover)?.has(step),
    ).reverse(),
  ];

  const cargo = outermost(draft.steps, [...keys, ...takenAlong.map((step) => step.key)]);
  const lifted = new Set(allSteps(cargo).map((step) => step.key));
  const steps = mapSteps(marked, (step) =>
    step === marker ? cargo : lifted.has(step.key) ? [] : step,
  );

  const [old, fresh] = [leaves(draft.steps), leaves(steps)].map((list) =>
    list.filter(({ patches }) => patches.length > 0),
  );
  const last = fresh?.findLastIndex((step, index) => step.key !== old?.[index]?.key) ?? -1;
  const [pinned, tree] = [fresh?.[last]?.key, replayed.trees.get(old?.[last]?.key ?? '')?.after];
  return {
    draft:
      pinned && tree
        ? await replayer.pin({ ...draft, steps }, pinned, tree, job)
        : { ...draft, steps },
    takenAlong,
  };
}
