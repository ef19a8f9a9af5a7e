import type { Job } from '../../base/job.ts';
import { tagsWithin } from '../../git/branches.ts';
import { refStandings, type RefSource } from '../../git/pushed-refs.ts';
import type { Selected } from '../../outline/selection.ts';
import { tagsRead } from '../refs-read.ts';
import type { OfferedRef } from '../repository-site/ref-choice.ts';

/** The tags on a lesson's commits that it can do without. What is pushed is on; where nothing is, all are. */
export async function optionalTags(
  { repository, isImported }: RefSource,
  selected: Selected,
  job: Job,
): Promise<OfferedRef[]> {
  const within = await tagsWithin(repository, selected.outline.to, job);
  const needed = tagsRead(selected);
  const standings = await refStandings(repository, { isImported }, job);
  const hasRemote = standings.some(({ isPushed }) => isPushed);
  return standings
    .filter(({ kind, name }) => kind === 'tag' && within[`refs/tags/${name}`] && !needed.has(name))
    .map((tag) => ({ ...tag, isOnByDefault: tag.isPushed || !hasRemote }));
}
