import type { Job } from '../base/job.ts';
import {
  describeUnpushed,
  refStandings,
  unpushedCommits,
  type RefStanding,
} from '../git/pushed-refs.ts';
import type { Repository } from '../git/repository.ts';
import { shortId } from '../git/short-id.ts';
import type { Selected } from '../outline/selection.ts';
import { branchesRead, tagsRead } from './refs-read.ts';

interface Source {
  repository: Repository;
  isImported: boolean;
}

/**
 * The unpushed branches and tags that a tutorial is read from.
 * None where nothing at all is pushed, since that would say nothing.
 */
export async function unpushedSources(
  { repository, isImported }: Source,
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

/** For a tutorial that ends at a tag, an id or `main~2`, which no branch's standing speaks for. Often empty. */
export async function unpushedEnding(
  source: Source,
  { range, outline }: Selected,
  job: Job,
): Promise<string> {
  const standings = await refStandings(source.repository, source, job);
  const endsAtBranch = standings.some(
    ({ kind, revision }) => kind === 'branch' && revision === range.to,
  );
  if (endsAtBranch) return '';
  const unpushed = await unpushedCommits(source.repository, source, job);
  if (!unpushed.has(outline.to)) return '';
  return `the commits up to ${range.to === outline.to ? shortId(range.to) : range.to}`;
}

/** All of the above, as the end of a sentence. Empty where there is nothing to say. */
export async function describeUnpushedSources(
  source: Source,
  selected: Selected,
  job: Job,
): Promise<string> {
  const ending = await unpushedEnding(source, selected, job);
  const refs = await unpushedSources(source, selected, job);
  if (refs.length === 0) return ending && `${ending}.`;
  return ending ? `${ending}, and ${describeUnpushed(refs)}` : describeUnpushed(refs);
}
