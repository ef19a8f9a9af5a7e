import type { Job } from '../../base/job.ts';
import { shortId } from '../../git/short-id.ts';
import type { Selected } from '../../outline/selection.ts';
import type { UnpushedWork } from './offer.ts';
import { branchesRead, tagsRead } from './refs-read.ts';
import { isUnpushedCommit, refStandings, type RefStanding, type Source } from './standing.ts';

/** What a tutorial draws on that is not pushed. A draft's commits are its own, so its source is judged. */
export async function unpushedWork(
  source: Source,
  selected: Selected,
  job: Job,
): Promise<UnpushedWork> {
  const standings = await refStandings(source, job);
  if (!standings.some(({ isPushed }) => isPushed)) return { refs: [], ending: '' };
  const read = selected.draftedFrom?.selected ?? selected;
  const { to } = read.range;
  const branches = new Set([to, ...branchesRead(read)]);
  const tags = tagsRead(read);
  const isRead = ({ kind, name, revision }: RefStanding): boolean =>
    kind === 'tag' ? tags.has(name) : branches.has(name) || branches.has(revision);
  const refs = standings.filter((ref) => !ref.isPushed && isRead(ref));

  // A draft keeps the commits that it began with, whatever its branch has come to mean since.
  const tip = selected.draftedFrom?.tip ?? read.outline.to;
  const isNamed = refs.some(({ kind, id }) => kind === 'branch' && id === tip);
  if (isNamed || !(await isUnpushedCommit(source, tip, job))) return { refs, ending: '' };
  return { refs, ending: tip === read.outline.to && to !== tip ? to : shortId(tip) };
}
