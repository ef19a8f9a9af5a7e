// Where a pull request begins, from the shape of the history alone.
import type { Job } from '../../base/job.ts';
import { edgeOf, startOf } from '../edge.ts';
import type { ObjectStore } from '../object-store.ts';
import type { Commit } from '../objects.ts';

export interface PullRefs {
  head: string;
  /** The forge's trial merge, whose first parent is on the branch that the request is aimed at. */
  trial?: string;
  /** The default branch's tip, and those of the others. */
  main: string;
  branches: readonly string[];
}

export interface PullBase {
  /** Null for a request that shares no history with any branch. */
  base: string | null;
  /** Set where the request was merged without a merge, so that nothing marks its first commit. */
  isGuess: boolean;
}

const MOST_GUESSED = 20;
const DAY = 24 * 60 * 60;

export async function findPullBase(
  objects: ObjectStore,
  { head, trial, main, branches }: PullRefs,
  job: Job,
): Promise<PullBase> {
  const against = async (others: readonly string[]): Promise<PullBase | null> => {
    const edge = await edgeOf(objects, [head], others, job);
    if (edge.commits.size === 0) return null;
    return { base: await startOf(objects, head, edge, job), isGuess: false };
  };
  const [aimedAt] = trial ? (await objects.commit(trial)).parents : [];
  const asAimed = aimedAt && (await against([aimedAt]));
  if (asAimed) return asAimed;
  // A branch at the very head is the request's own.
  const tips = [...new Set([main, ...branches.filter((id) => id !== head)])];
  const asOpen = await against(tips);
  if (asOpen) return asOpen;

  const { commits: later } = await edgeOf(objects, tips, [head], job);
  const holders = holdersOf(head, later);
  const merges = [...holders].filter((id) => later.get(id)?.parents.slice(1).includes(head));
  const beforeMerges = merges
    .flatMap((id) => later.get(id)?.parents[0] ?? [])
    .filter((id) => !holders.has(id));
  // Where only the request's successors hold it, it is still open.
  const isOpen = !holders.has(main);
  const targets =
    beforeMerges.length > 0 ? beforeMerges : tips.filter((id) => isOpen && !holders.has(id));
  const asMerged = targets.length > 0 ? await against(targets) : null;
  if (asMerged && beforeMerges.length > 0) return asMerged;
  return { base: await guessBase(objects, head, asMerged?.base ?? null), isGuess: true };
}

/** `head`, and those of `later` that lead to it. */
function holdersOf(head: string, later: ReadonlyMap<string, Commit>): Set<string> {
  const children = new Map<string, string[]>();
  for (const { id, parents } of later.values()) {
    for (const parent of parents) children.set(parent, [...(children.get(parent) ?? []), id]);
  }
  const holders = new Set([head]);
  for (const id of holders) {
    for (const child of children.get(id) ?? []) holders.add(child);
  }
  return holders;
}

/** The run of commits that one author made with no long pause; failing an end to that, the last alone. */
async function guessBase(
  objects: ObjectStore,
  head: string,
  earliest: string | null,
): Promise<string | null> {
  const last = await objects.commit(head);
  let first = last;
  for (let length = 1; length <= MOST_GUESSED; length++) {
    const [id] = first.parents;
    if (!id) break;
    const parent = await objects.commit(id);
    const goesOn =
      parent.author === last.author &&
      parent.parents.length < 2 &&
      first.authored - parent.authored < DAY;
    if (id === earliest || !goesOn) return id;
    first = parent;
  }
  return last.parents[0] ?? null;
}
