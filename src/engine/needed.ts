// What each job needs of a repository that is not all here. For a whole one, these do nothing.
import type { Job } from '../base/job.ts';
import type { Repository } from '../git/repository.ts';
import type { FindRepository } from '../library/find-repository.ts';
import type { Selected } from '../outline/selection.ts';

/** The commits that an outline's steps come from. */
export function tipsOf({ outline, evidence }: Selected): string[] {
  return [...new Set([evidence.history.to, outline.to, ...Object.values(outline.branches ?? {})])];
}

/** Every file of every step. */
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

/** For an export's quotations, which may name a branch that a copy of one page does not list. */
export function withAllRefs(find: FindRepository, job: Job): FindRepository {
  return async (name) => {
    const repository = await find(name);
    return repository.copy?.isNarrow ? whole(repository, job) : repository;
  };
}

/** Every branch and tag. */
export async function whole(repository: Repository, job: Job): Promise<Repository> {
  await repository.copy?.needAll(job);
  return repository;
}
