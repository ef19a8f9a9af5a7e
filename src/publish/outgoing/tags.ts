// The tags that go with a history.
import type { Job } from '../../base/job.ts';
import { tagsWithin } from '../../git/branches.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { retargeted } from '../../git/summary-tags.ts';
import { fullName, refStandings, type RefStanding, type Source } from './standing.ts';

/** Those on `tip` and its ancestors. */
export async function tagsOn(source: Source, tip: string, job: Job): Promise<RefStanding[]> {
  const within = await tagsWithin(source.repository, tip, job);
  return (await refStandings(source, job)).filter((ref) => fullName(ref) in within);
}

/**
 * An edited tag leads through its earlier texts, which the author has replaced. It is written anew
 * without them, on top of the latest one that its receiver has already, if any.
 */
export async function withoutEarlierTexts(
  objects: OverlayStore,
  { name, id }: { name: string; id: string },
  theirs: readonly string[] = [],
): Promise<string> {
  const [, ...earlier] = await objects.tagChain(id);
  const shared = earlier.find((each) => theirs.includes(each));
  const commit = await objects.peel(id);
  if (!commit || theirs.includes(id) || shared === earlier[0]) return id;
  const tag = await objects.read(id, 'tag');
  return objects.add(retargeted(tag, name, shared ?? commit, shared ? 'tag' : 'commit'));
}
