// Downloads what each job needs into a partial copy. For a complete repository, these do nothing.
import type { Job } from '../base/job.ts';
import type { Repository } from '../git/repository.ts';
import { entryFinder } from '../library/find-repository.ts';
import type { LibraryEntry } from '../library/library.ts';
import type { Selected } from '../outline/selection.ts';
import type { FindSource } from '../publish/outgoing/text-quotations.ts';

/** The commits that an outline's steps come from. */
export function tipsOf({ outline, evidence }: Selected): string[] {
  return [...new Set([evidence.history.to, outline.to, ...Object.values(outline.branches ?? {})])];
}

/** Downloads every file of every step. */
export async function needSteps({ copy }: Repository, selected: Selected, job: Job): Promise<void> {
  const tips = tipsOf(selected);
  if (tips.length === 1) await copy?.needRange(selected.evidence.history, job);
  else await copy?.needHistory(tips, job);
}

/** Whether `needSteps` would have nothing to fetch. */
export async function hasSteps(
  { copy }: Repository,
  selected: Selected,
  job: Job,
): Promise<boolean> {
  if (!copy) return true;
  const tips = tipsOf(selected);
  if (tips.length === 1) return copy.hasRange(selected.evidence.history, job);
  return copy.hasHistory(tips, job);
}

/**
 * Finds the repositories that an export quotes. A narrow copy is completed first, since a quotation
 * may name any branch.
 */
export function quotable(entry: LibraryEntry, job: Job): FindSource {
  const find = entryFinder(entry);
  return async (name) => {
    const found = await find(name);
    if (found.repository.copy?.isNarrow) await whole(found.repository, job);
    return found;
  };
}

/** Downloads every branch and tag. */
export async function whole(repository: Repository, job: Job): Promise<Repository> {
  await repository.copy?.needAll(job);
  return repository;
}
