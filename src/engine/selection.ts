import type { Job } from '../base/job.ts';
import type { PageTarget } from '../base/location.ts';
import { readHistory, type History } from '../git/history.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import type { Outline } from '../outline/outline.ts';
import { parseStructure, readOutline } from '../outline/read-outline.ts';
import { rangeOfPage, type Range } from './page-target.ts';

/** The address's parts; an absent one takes its default. */
export interface Selection extends Partial<Range> {
  structure?: string;
}

export interface Selected {
  range: Range;
  history: History;
  outline: Outline;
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
  return { range, history, outline: readOutline(history, structure) };
}
