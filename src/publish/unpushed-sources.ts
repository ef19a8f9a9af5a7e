import type { Job } from '../base/job.ts';
import {
  describeUnpushed,
  refStandings,
  unpushedCommits,
  type RefSource,
  type RefStanding,
} from '../git/pushed-refs.ts';
import { shortId } from '../git/short-id.ts';
import type { Selected } from '../outline/selection.ts';
import { branchesRead, tagsRead } from './refs-read.ts';

export interface UnpushedSources {
  /** The branches and tags that it is read from. */
  refs: RefStanding[];
  /** In words, where it ends at a tag, an id or `main~2`, which no branch's standing speaks for. */
  ending: string;
}

/** What a tutorial draws on that is not pushed. None where nothing at all is, since that would say nothing. */
export async function unpushedSources(
  source: RefSource,
  selected: Selected,
  job: Job,
): Promise<UnpushedSources> {
  const standings = await refStandings(source.repository, source, job);
  const endsAtBranch = standings.some(
    ({ kind, revision }) => kind === 'branch' && revision === selected.range.to,
  );
  return {
    refs: unpushedRefs(standings, selected),
    ending: endsAtBranch ? '' : await unpushedEnding(source, selected, job),
  };
}

function unpushedRefs(standings: readonly RefStanding[], selected: Selected): RefStanding[] {
  if (!standings.some(({ isPushed }) => isPushed)) return [];
  const branches = new Set([selected.range.to, ...branchesRead(selected)]);
  const tags = tagsRead(selected);
  const isSource = ({ kind, name, revision }: RefStanding): boolean =>
    kind === 'tag' ? tags.has(name) : branches.has(name) || branches.has(revision);
  return standings.filter((ref) => !ref.isPushed && isSource(ref));
}

async function unpushedEnding(
  source: RefSource,
  { range, outline }: Selected,
  job: Job,
): Promise<string> {
  const unpushed = await unpushedCommits(source.repository, source, job);
  if (!unpushed.has(outline.to)) return '';
  return `the commits up to ${range.to === outline.to ? shortId(range.to) : range.to}`;
}

/** As the end of a sentence. Empty where there is nothing to say. */
export async function describeUnpushedSources(
  source: RefSource,
  selected: Selected,
  job: Job,
): Promise<string> {
  const { refs, ending } = await unpushedSources(source, selected, job);
  if (refs.length === 0) return ending && `${ending}.`;
  return ending ? `${ending}, and ${describeUnpushed(refs)}` : describeUnpushed(refs);
}
