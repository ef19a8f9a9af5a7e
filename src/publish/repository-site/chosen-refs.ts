// Offers a repository's branches and tags for a site, and hides those that were not ticked from its writers.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { ancestors, commitsWithin } from '../../git/history.ts';
import { describeUnpushed, refStandings, type RefStanding } from '../../git/pushed-refs.ts';
import { originRef } from '../../git/refs.ts';
import type { Repository } from '../../git/repository.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import { shortId } from '../../git/short-id.ts';
import {
  frontRef,
  publishedName,
  tickedRefs,
  untickedRefs,
  type RefOffer,
  type Ticks,
} from './ref-choice.ts';

export interface Reading {
  isImported: boolean;
  /** What is being read; the default branch when left out. */
  revision?: string;
  /** The other branches that a course is read from. */
  lessonBranches?: readonly string[];
}

/** What is pushed is on. Where nothing is, there is still what is being read, with its tags. */
export async function offerRefs(
  repository: Repository,
  reading: Reading,
  job: Job,
): Promise<RefOffer> {
  const standings = await refStandings(repository, reading, job);
  const revision = reading.revision || defaultRevision(repository);
  const on = new Set(standings.filter(({ isPushed }) => isPushed));
  if (on.size === 0 && standings.length > 0) {
    const commits = await ancestors(
      repository.objects,
      await resolveRevision(repository, revision),
      job,
    );
    for (const ref of standings) {
      const isTagInside =
        ref.kind === 'tag' && commits.has((await repository.objects.peel(ref.id)) ?? '');
      const isLesson = ref.kind === 'branch' && reading.lessonBranches?.includes(ref.name);
      if (isTagInside || isLesson || ref.revision === revision) on.add(ref);
    }
  }
  const refs = standings.map((ref) => ({ ...ref, isOnByDefault: on.has(ref) }));
  return {
    refs,
    revision,
    defaultBranch: repository.manifest.defaultBranch,
    hasUnlisted: repository.copy?.isNarrow,
    hasGuessedTags:
      reading.isImported &&
      standings.some(({ kind, isPushed, isUnsure }) => kind === 'tag' && (isPushed || isUnsure)),
  };
}

export interface ChosenRefs {
  /** It has no other refs. */
  repository: Repository;
  /** What the site opens on. */
  revision: string;
  /** What went in and what did not, as sentences. */
  account: string;
}

export async function chooseRefs(
  repository: Repository,
  { name, ticks, ...reading }: Reading & { name: string; ticks: Ticks },
  job: Job,
): Promise<ChosenRefs> {
  const offer = await offerRefs(repository, reading, job);
  const ticked = tickedRefs(offer, ticks);
  const fullName = (ref: RefStanding): string =>
    `refs/${ref.kind === 'tag' ? 'tags' : 'heads'}/${publishedName(ref, ticked)}`;
  const refs = Object.fromEntries(ticked.map((ref) => [originRef(fullName(ref)), ref.id]));
  const front = frontRef(offer, ticked);
  let revision = front ? publishedName(front, ticked) : '';
  // A tag would hide a branch of its name.
  if (front?.kind === 'branch' && refs[originRef(`refs/tags/${revision}`)])
    revision = `heads/${revision}`;

  const published = await commitsWithin(repository.objects, Object.values(refs), job);
  let commitNote = '';
  if (!offer.refs.some((ref) => ref.revision === offer.revision)) {
    const tip = await resolveRevision(repository, offer.revision);
    const isUnnamed = offer.refs.every(({ isOnByDefault }) => !isOnByDefault);
    if ((isUnnamed && !front) || published.has(tip)) {
      revision = tip;
      commitNote = ` It opens on the commit ${shortId(tip)}.`;
    }
  }
  if (!revision) {
    const hint = 'Tick one under “Branches and tags”.';
    throw new TreeringError('not-included', `No branch or tag of ${name} is ticked.`, hint);
  }

  const unpushed = ticked.filter(({ isPushed }) => !isPushed);
  const leftOut = untickedRefs(offer.refs, ticks);
  const within: RefStanding[] = [];
  for (const ref of leftOut) {
    if (published.has((await repository.objects.peel(ref.id)) ?? '')) within.push(ref);
  }
  const account = [
    `${name} went in with ${describeRefs(ticked)}.${commitNote}`,
    unpushed.length > 0 && `Not pushed, and published here: ${describeUnpushed(unpushed)}`,
    leftOut.length > 0 && `Left out: ${describeRefs(leftOut)}.`,
    within.length > 0 &&
      `The commits of ${describeRefs(within)} went in all the same, in the history of what is ticked.`,
  ];
  const defaultBranch = front?.kind === 'branch' ? publishedName(front, ticked) : null;
  return {
    repository: repository.showing(refs, defaultBranch),
    revision,
    account: account.filter(Boolean).join(' '),
  };
}
