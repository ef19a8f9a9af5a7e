import type { Job } from '../base/job.ts';
import { walk } from './history.ts';
import type { Edge, ObjectStore } from './object-store.ts';

/** A copy that was opened for one page asks its source, since it lacks the history behind the page. */
export async function edgeOf(
  objects: ObjectStore,
  tips: readonly string[],
  others: readonly string[],
  job: Job,
): Promise<Edge> {
  if (objects.supplier?.isFrugal) return objects.supplier.edge(tips, others, job);
  const excluded = new Set<string>();
  for await (const { id } of walk(objects, others, new Set(), job)) excluded.add(id);
  const edge: Edge = {
    commits: new Map(),
    outside: new Set(tips.filter((id) => excluded.has(id))),
  };
  for await (const commit of walk(objects, tips, excluded, job)) {
    edge.commits.set(commit.id, commit);
    for (const parent of commit.parents.filter((id) => excluded.has(id))) edge.outside.add(parent);
  }
  return edge;
}

/** Where a range that has merged its base in several times begins: at the commit that leaves the fewest. */
export async function startOf(
  objects: ObjectStore,
  tip: string,
  { outside }: Edge,
  job: Job,
): Promise<string | null> {
  if (outside.size <= 1) return [...outside][0] ?? null;
  await objects.prefetch([...outside], 'commit');
  const candidates = await Promise.all([...outside].map((id) => objects.commit(id)));
  // The latest few, since clocks lie.
  const latest = candidates.sort((a, b) => b.committed - a.committed).slice(0, 3);
  let best = { id: '', size: Infinity };
  for (const { id } of latest) {
    const { size } = (await edgeOf(objects, [tip], [id], job)).commits;
    if (size < best.size) best = { id, size };
  }
  return best.id;
}
