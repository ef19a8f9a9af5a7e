import type { Job } from '../base/job.ts';
import { refStandings, type RefStanding } from '../git/pushed-refs.ts';
import type { Repository } from '../git/repository.ts';
import { numberSteps } from '../outline/outline.ts';
import type { Selected } from '../outline/selection.ts';
import { branchesRead } from './branches-read.ts';

/**
 * The unpushed branches that a tutorial is read from, and the unpushed tags that give it prose or lie
 * on its steps. None where nothing at all is pushed, since that would say nothing.
 */
export async function unpushedSources(
  { repository, isImported }: { repository: Repository; isImported: boolean },
  selected: Selected,
  job: Job,
): Promise<RefStanding[]> {
  const { range, outline, evidence } = selected;
  const standings = await refStandings(repository, { isImported }, job);
  if (!standings.some(({ isPushed }) => isPushed)) return [];
  const branches = new Set([range.to, ...branchesRead(selected)]);
  const tags = new Set(numberSteps(outline.steps).map(({ summaryTag }) => summaryTag));
  for (const { name, commit } of evidence.tags) {
    if (evidence.history.commits.has(commit)) tags.add(name);
  }
  const isSource = ({ kind, name, revision }: RefStanding): boolean =>
    kind === 'tag' ? tags.has(name) : branches.has(name) || branches.has(revision);
  return standings.filter((ref) => !ref.isPushed && isSource(ref));
}
