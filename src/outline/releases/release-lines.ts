// Releases need not lie on one line of history: a fix is often released from a branch of its own.
import type { Job } from '../../base/job.ts';
import { walk } from '../../git/history.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Release } from './tag-run.ts';

/** Releases that can be read together. */
export interface ReleaseLine {
  /** The tag that it ends on; empty for the main line. */
  to: string;
  names: string[];
}

/** Each release is in one line: the main one, which ends at `tip`, or else that of the newest release that holds it. */
export async function releaseLines(
  objects: ObjectStore,
  tip: string,
  releases: readonly Release[],
  job: Job,
): Promise<ReleaseLine[]> {
  const seen = new Set<string>();
  const lines: ReleaseLine[] = [];
  for (const end of [{ name: '', commit: tip }, ...releases.toReversed()]) {
    if (seen.has(end.commit)) continue;
    const own = new Set<string>();
    for await (const { id } of walk(objects, [end.commit], seen, job)) own.add(id);
    for (const id of own) seen.add(id);
    const names = releases.filter(({ commit }) => own.has(commit)).map(({ name }) => name);
    if (names.length > 0) lines.push({ to: end.name, names });
  }
  return lines;
}
