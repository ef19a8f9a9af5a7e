import type { Job } from '../base/job.ts';
import { tagsWithin } from '../git/branches.ts';
import { refStandings } from '../git/pushed-refs.ts';
import type { Repository } from '../git/repository.ts';
import type { OfferedRef } from './repository-site/ref-choice.ts';

/**
 * The tags that can go with a branch that is pushed or bundled. Those made in Treering start on, since
 * this is how they get pushed. One that a clone's owner kept back stays back, unless the lesson needs it.
 */
export async function sharedTags(
  { repository, isImported }: { repository: Repository; isImported: boolean },
  { tip, lessonTags }: { tip: string; lessonTags: readonly string[] },
  job: Job,
): Promise<OfferedRef[]> {
  const within = await tagsWithin(repository, tip, job);
  const needed = new Set(lessonTags);
  const hasOrigin = repository.manifest.upstream !== undefined;
  const standings = await refStandings(repository, { isImported }, job);
  return standings
    .filter(({ kind, name }) => kind === 'tag' && within[`refs/tags/${name}`])
    .map((tag) => {
      const isMadeHere = `refs/tags/${tag.name}` in repository.refs;
      const isKeptBack = hasOrigin && !tag.isPushed && !isMadeHere;
      return { ...tag, isOnByDefault: !isKeptBack || needed.has(tag.name) };
    });
}
