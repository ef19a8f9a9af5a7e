import type { Job } from '../base/job.ts';
import { refStandings, type RefStanding } from '../git/pushed-refs.ts';
import type { Repository } from '../git/repository.ts';
import type { Selected } from '../outline/selection.ts';
import { branchesRead, tagsRead } from './refs-read.ts';

/**
 * The unpushed branches and tags that a tutorial is read from.
 * None where nothing at all is pushed, since that would say nothing.
 */
export async function unpushedSources(
  { repository, isImported }: { repository: Repository; isImported: boolean },
  selected: Selected,
  job: Job,
): Promise<RefStanding[]> {
  const standings = await refStandings(repository, { isImported }, job);
  if (!standings.some(({ isPushed }) => isPushed)) return [];
  const branches = new Set([selected.range.to, ...branchesRead(selected)]);
  const tags = tagsRead(selected);
  const isSource = ({ kind, name, revision }: RefStanding): boolean =>
    kind === 'tag' ? tags.has(name) : branches.has(name) || branches.has(revision);
  return standings.filter((ref) => !ref.isPushed && isSource(ref));
}
