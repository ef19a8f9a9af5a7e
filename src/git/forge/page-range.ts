import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { forkPoint, mergeBase } from '../history.ts';
import { findRef, originRef } from '../refs.ts';
import type { Repository } from '../repository.ts';
import { defaultRevision, resolveRevision } from '../revision.ts';
import { shortId } from '../short-id.ts';
import type { PageTarget } from './location.ts';

/** Revisions as a person would write them. */
export interface Range {
  /** Empty for the very beginning. */
  from: string;
  to: string;
}

/** The refs that a page needs beyond the branches and tags. */
export function extraRefs(target: PageTarget | null): string[] {
  return target?.kind === 'pull' ? [`${target.refPrefix}head`, `${target.refPrefix}merge`] : [];
}

/** The commits that a forge's page shows. */
export async function rangeOfPage(
  repository: Repository,
  target: PageTarget | null,
  job: Job,
): Promise<Range> {
  const resolve = (revision: string): Promise<string> => resolveRevision(repository, revision);
  const { objects, refs } = repository;
  switch (target?.kind) {
    case undefined:
      return { from: '', to: defaultRevision(repository) };
    case 'tree': {
      const parts = target.refAndPath.split('/');
      const names = parts.map((_, index) => parts.slice(0, index + 1).join('/'));
      return { from: '', to: names.findLast((name) => findRef(refs, name)) ?? names[0] ?? '' };
    }
    case 'commit': {
      const { id, parents } = await objects.commit(await resolve(target.id));
      return { from: parents[0] ?? '', to: id };
    }
    case 'compare': {
      const name = target.base ?? defaultRevision(repository);
      const base = await resolve(name);
      const shared = await mergeBase(objects, base, await resolve(target.head), job);
      return { from: shared === base ? name : (shared ?? ''), to: target.head };
    }
    case 'pull':
      return rangeOfPullRequest(repository, target, job);
  }
}

async function rangeOfPullRequest(
  repository: Repository,
  { number, refPrefix }: { number: string; refPrefix: string },
  job: Job,
): Promise<Range> {
  const { objects, refs } = repository;
  const head = refs[originRef(`${refPrefix}head`)];
  const trial = refs[originRef(`${refPrefix}merge`)];
  if (!head) {
    throw new TreeringError(
      'unknown-revision',
      `This repository has no pull request number ${number}.`,
      'Check the number, or pick a branch or tag.',
    );
  }
  // The forge's trial merge is the only sign of which branch the request is aimed at.
  const { parents = [] } = trial ? await objects.commit(trial) : {};
  const aimedAt = parents[1] === head ? parents[0] : undefined;
  const target = aimedAt ?? (await resolveRevision(repository, defaultRevision(repository)));
  const base = await forkPoint(objects, { target, head }, job);
  return { from: base ?? '', to: `${refPrefix.slice('refs/'.length)}head` };
}

export function titleOfPage(name: string, target: PageTarget | null): string {
  if (target?.kind === 'pull') return `${name}: pull request ${target.number}`;
  return target?.kind === 'commit' ? `${name}: commit ${shortId(target.id)}` : name;
}
