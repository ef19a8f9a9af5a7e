import type { Patch } from '../../diff/merge-tree.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { findStep, leaves, NEW_STEP, newStep, refuse, updateStep, type Draft } from './draft.ts';
import { hunksOf, otherPieces, treeWith, type Piece } from './hunks.ts';

/** Where some of a step's changes go: a step's key, or `NEW_STEP` for one just after it. */
export interface HunkMove {
  to: string;
  pieces: Piece[];
}

/**
 * Shares a step's changes out. They are cut into a chain of patches in the order of their
 * destinations, and each link goes to its own. A step that is left with nothing goes away, unless it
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
  const files = await hunksOf(replayer.store, whole);
  const order = leaves(draft.steps).flatMap((step) =>
    step.key === key ? [key, NEW_STEP] : step.key,
  );
  if (moves.length === 0 || moves.some(({ to }) => to === key || !order.includes(to)))
    refuse('Choose where at least one change goes.');
  const all = [
    ...moves,
    {
      to: key,
      pieces: otherPieces(
        files,
        moves.flatMap(({ pieces }) => pieces),
      ),
    },
  ];

  const destinations = order.filter((each) => all.some(({ to }) => to === each));
  const links = new Map<string, Patch>();
  const made: Piece[] = [];
  let before = whole.before;
  for (const destination of destinations) {
    made.push(...all.flatMap(({ to, pieces }) => (to === destination ? pieces : [])));
    const after =
      destination === destinations.at(-1)
        ? whole.after
        : await treeWith(replayer.store, whole, files, made);
    links.set(destination, { before, after });
    before = after;
  }

  let { steps } = draft;
  const source = findStep(steps, key);
  const [kept = whole, added] = [links.get(key), links.get(NEW_STEP)];
  for (const [to, link] of links) {
    if (to === key || to === NEW_STEP) continue;
    const isEarlier = order.indexOf(to) < order.indexOf(key);
    steps = updateStep(steps, to, (step) => ({
      ...step,
      patches: isEarlier ? [...step.patches, link] : [link, ...step.patches],
    }));
  }
  const second = added
    ? [newStep({ title: `${source.title}, continued`, source: source.source, patches: [added] })]
    : [];
  let result = await replayer.pin(
    {
      ...draft,
      steps: updateStep(steps, key, (step) => [{ ...step, patches: [kept] }, ...second]),
    },
    key,
    kept.after,
    job,
  );
  const last = destinations.at(-1) ?? key;
  const lastTree = last === key ? undefined : context.replayed.trees.get(last)?.after;
  if (lastTree) result = await replayer.pin(result, last, lastTree, job);

  const isEmpty = findStep(result.steps, key).patches.every(
    (patch) => patch.before === patch.after,
  );
  return isEmpty && !(keepsProse && source.prose)
    ? { ...result, steps: updateStep(result.steps, key, () => []) }
    : result;
}
