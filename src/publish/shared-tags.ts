import type { Job } from '../base/job.ts';
import { tagsWithin } from '../git/branches.ts';
import { refStandings, type RefSource } from '../git/pushed-refs.ts';
import { ORIGIN } from '../git/refs.ts';
import type { Repository } from '../git/repository.ts';
import type { OfferedRef } from './repository-site/ref-choice.ts';

/**
 * The tags that can go with a branch that is pushed or bundled. Those made in Treering start on, since
 * this is how they get pushed. One that a clone's owner kept back stays back, unless the lesson needs it.
 */
export async function sharedTags(
  { repository, isImported }: RefSource,
  { tip, lessonTags }: { tip: string; lessonTags: readonly string[] },
  job: Job,
): Promise<OfferedRef[]> {
  const within = await tagsWithin(repository, tip, job);
  const needed = new Set(lessonTags);
  const keptBack = await keptBackTags(repository, job);
  const standings = await refStandings(repository, { isImported }, job);
  return standings
    .filter(({ kind, name }) => kind === 'tag' && within[`refs/tags/${name}`])
    .map((tag) => ({ ...tag, isOnByDefault: !keptBack.has(tag.name) || needed.has(tag.name) }));
}

/** Judged as they were imported, since moving a tag does not make it any less private. */
async function keptBackTags(
  { objects, refs, manifest }: Repository,
  job: Job,
): Promise<Set<string>> {
  const { upstream } = manifest;
  if (!upstream) return new Set();
  const imported = Object.entries(refs).filter(([ref]) => ref.startsWith(ORIGIN));
  const asImported = { objects, manifest, refs: Object.fromEntries(imported) };
  const standings = await refStandings(asImported, { isImported: true }, job);
  const unpushed = standings.filter(
    ({ kind, name, isPushed }) => kind === 'tag' && !isPushed && !upstream[`refs/tags/${name}`],
  );
  return new Set(unpushed.map(({ name }) => name));
}
