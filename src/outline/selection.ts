import type { Job } from '../base/job.ts';
import type { PageTarget } from '../git/forge/location.ts';
import { rangeOfPage, type Range } from '../git/forge/page-range.ts';
import { readHistory } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { readTags } from '../git/tags.ts';
import { SAMPLE } from '../library/repo-address.ts';
import type { Evidence } from './evidence.ts';
import type { Outline, Structure } from './outline.ts';
import { parseStructure, readOutline } from './read-outline.ts';
import type { VersionChoice } from './releases/tag-versions.ts';

/** The address's parts; an absent one takes its default. */
export interface Selection extends Partial<Range>, VersionChoice {
  structure?: string;
  /** A structure that is not to be chosen unasked. */
  passOver?: Structure;
}

export interface Selected {
  range: Range;
  evidence: Evidence;
  outline: Outline;
}

/** The sample has version tags to try out, but is written in sections. */
export function passedOverIn(repo: string | undefined): Structure | undefined {
  return repo === SAMPLE ? 'releases' : undefined;
}

export async function readSelection(
  repository: Repository,
  selection: Selection,
  target: PageTarget | null,
  job: Job,
): Promise<Selected> {
  const structure = selection.structure ? parseStructure(selection.structure) : undefined;
  // An explicit `to` leaves the page's range behind altogether.
  const page = selection.to
    ? { from: '', to: selection.to }
    : await rangeOfPage(repository, target, job);
  const range = { from: selection.from || page.from, to: page.to };
  const to = await resolveRevision(repository, range.to);
  const from = range.from ? await resolveRevision(repository, range.from) : null;
  const history = await readHistory(repository.objects, { from, to }, job);
  const evidence = {
    objects: repository.objects,
    history,
    tags: await readTags(repository, job),
    versions: selection,
  };
  return { range, evidence, outline: await readOutline(evidence, structure, selection.passOver) };
}
