import type { Patch } from '../../diff/merge-tree.ts';
import { message } from '../../messages/messages.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import {
  findStep,
  leaves,
  NEW_STEP,
  newStep,
  refuse,
  updateStep,
  type Draft,
  type DraftStep,
} from './draft.ts';
import { hunksOf, otherPieces, treeWith, type Piece } from './hunks.ts';

/** Where some of a step's changes go: a step's key, or `NEW_STEP` for one just after it. */
export interface HunkMove {
  to: string;
  pieces: Piece[];
}

/**
 * Moves some of a step's changes to other steps. The changes are cut into a chain of patches, one
 * for each destination, in the steps' order. A step that is left with nothing is removed, unless it
 * has prose to keep.
 */
export async function split(
  context: DraftContext,
  key: string,
  moves: readonly HunkMove[],
  { keepsProse = true } = {},
): Promise<Draft> {
  const { draft, replayer, job } = context;
  const whole = treesOf(context, key);
  const order = leaves(draft.steps).map((step) => step.key);
  order.splice(order.indexOf(key) + 1, 0, NEW_STEP);
  if (moves.length === 0 || moves.some(({ to }) => to === key || !order.includes(to)))
    refuse(message('Choose where at least one change goes.'));
  const links = await cutIntoChain(context, key, moves, order);

  let { steps } = draft;
  const original = findStep(steps, key);
  for (const [to, link] of links) {
    if (to === key || to === NEW_STEP) continue;
    const isEarlier = order.indexOf(to) < order.indexOf(key);
    steps = updateStep(steps, to, (step) => ({
      ...step,
      patches: isEarlier ? [...step.patches, link] : [link, ...step.patches],
    }));
  }
  const kept = links.get(key) ?? whole;
  const replacements: DraftStep[] = [{ ...original, patches: [kept] }];
  const added = links.get(NEW_STEP);
  if (added) {
    const title = `${original.title}, continued`;
    replacements.push(newStep({ title, source: original.source, patches: [added] }));
  }
  steps = updateStep(steps, key, () => replacements);

  let result = await replayer.pin({ ...draft, steps }, key, kept.after, job);
  const last = [...links.keys()].at(-1) ?? key;
  const lastTree = context.replayed.trees.get(last)?.after;
  if (last !== key && lastTree) result = await replayer.pin(result, last, lastTree, job);

  const hasChanges = findStep(result.steps, key).patches.some(
    ({ before, after }) => before !== after,
  );
  if (hasChanges || (keepsProse && original.prose)) return result;
  const left = updateStep(result.steps, key, () => []);
  const [, continuation] = replacements;
  if (!continuation) return { ...result, steps: left };
  // The new step replaces the emptied one, so give it the old key, and learners' work stays with
  // it.
  return { ...result, steps: updateStep(left, continuation.key, (step) => ({ ...step, key })) };
}

/** A patch for each destination, in `order`. What is not moved has the step itself as its destination. */
async function cutIntoChain(
  context: DraftContext,
  key: string,
  moves: readonly HunkMove[],
  order: readonly string[],
): Promise<Map<string, Patch>> {
  const { store } = context.replayer;
  const whole = treesOf(context, key);
  const files = await hunksOf(store, whole);
  const leaving = moves.flatMap(({ pieces }) => pieces);
  const shares = [...moves, { to: key, pieces: otherPieces(files, leaving) }];
  const destinations = order.filter((each) => shares.some(({ to }) => to === each));

  const links = new Map<string, Patch>();
  const made: Piece[] = [];
  let { before } = whole;
  for (const destination of destinations) {
    made.push(...shares.filter(({ to }) => to === destination).flatMap(({ pieces }) => pieces));
    const isLast = destination === destinations.at(-1);
    const after = isLast ? whole.after : await treeWith(store, whole, files, made);
    links.set(destination, { before, after });
    before = after;
  }
  return links;
}
