import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { edgeOf, startOf } from '../edge.ts';
import { mergeBase, type History } from '../history.ts';
import { isObjectId } from '../objects.ts';
import { findRef, ORIGIN, originRef } from '../refs.ts';
import type { Repository } from '../repository.ts';
import { defaultRevision, resolveRevision } from '../revision.ts';
import { shortId } from '../short-id.ts';
import type { PageTarget } from './location.ts';
import { findPullBase } from './pull-base.ts';

/** Revisions as a person would write them. */
export interface Range {
  /** Empty for the very beginning. */
  from: string;
  to: string;
  /** Of a pull request whose start nothing marks: how many commits are taken to be its own. */
  guessedLength?: number;
}

export interface PageRange extends Range {
  /** Set where nothing marks the start. */
  isGuess?: boolean;
}

/** The refs that a page needs beyond the branches and tags. */
export function extraRefs(target: PageTarget | null): string[] {
  return target?.kind === 'pull' ? [`${target.refPrefix}head`, `${target.refPrefix}merge`] : [];
}

/** Whether a page shows a few commits, and so needs little of its repository. */
export function isNarrowPage(target: PageTarget | null): boolean {
  if (target?.kind === 'commit') return isObjectId(target.id);
  // An id that is cut short, or a `~3`, can be worked out only with the history at hand.
  if (target?.kind === 'compare')
    return ![target.base ?? '', target.head].some((name) => /[~^]|^[0-9a-f]{4,39}$/.test(name));
  return target?.kind === 'pull';
}

/** Where the start of a page is kept, since it may take the network to work out again. */
export function startRef(page: string, isGuess = false): string {
  return `${ORIGIN}starts/${isGuess ? 'guessed' : 'known'}/${page}`;
}

async function sharedBy(
  { objects, refs }: Repository,
  base: string,
  head: string,
  job: Job,
): Promise<string | null> {
  const stored = refs[startRef(`${base}...${head}`)];
  if (stored || !objects.isFrugal) return stored ?? mergeBase(objects, base, head, job);
  return startOf(objects, head, await edgeOf(objects, [head], [base], job), job);
}

/** The commits that a forge's page shows. */
export async function rangeOfPage(
  repository: Repository,
  target: PageTarget | null,
  job: Job,
): Promise<PageRange> {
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
      const { id, parents } = await objects.commit(await commitOfPage(repository, target.id));
      return { from: parents[0] ?? '', to: id };
    }
    case 'compare': {
      const name = target.base ?? defaultRevision(repository);
      const base = await resolve(name);
      const shared = await sharedBy(repository, base, await resolve(target.head), job);
      return { from: shared === base ? name : (shared ?? ''), to: target.head };
    }
    case 'pull':
      return rangeOfPullRequest(repository, target, job);
  }
}

async function commitOfPage(repository: Repository, id: string): Promise<string> {
  try {
    return await resolveRevision(repository, id);
  } catch (error) {
    const isUnknown = error instanceof TreeringError && error.code === 'unknown-revision';
    const isCutShort = /^[0-9a-f]{4,39}$/.test(id);
    if (!isUnknown || !isCutShort || (await repository.objects.expand(id)).length > 0) throw error;
    throw new TreeringError(
      'unknown-revision',
      message('No branch of this repository has a commit {id}.', { id }),
      message(
        'One that was squashed or deleted can be asked for only by its whole id, of 40 characters.',
      ),
    );
  }
}

/** How many first parents back a range begins, if it is a pull request's whose start is a guess. */
export async function guessedLength(
  repository: Repository,
  target: PageTarget | null,
  { from, to, commits }: History,
  job: Job,
): Promise<number | undefined> {
  if (target?.kind !== 'pull' || !from) return undefined;
  if (to !== repository.refs[originRef(`${target.refPrefix}head`)]) return undefined;
  if (!(await rangeOfPullRequest(repository, target, job)).isGuess) return undefined;
  let length = 0;
  for (let each = commits.get(to); each; each = commits.get(each.parents[0] ?? '')) length++;
  return length;
}

async function rangeOfPullRequest(
  repository: Repository,
  { number, refPrefix }: { number: string; refPrefix: string },
  job: Job,
): Promise<PageRange> {
  const { objects, refs } = repository;
  const head = refs[originRef(`${refPrefix}head`)];
  if (!head) throw noSuchRequest(number);
  const to = `${refPrefix.slice('refs/'.length)}head`;
  const known = refs[startRef(head)];
  const guessed = refs[startRef(head, true)];
  if (known ?? guessed) return { from: known ?? guessed ?? '', to, isGuess: !known };
  if (objects.isFrugal) return { from: '', to };

  const main = await resolveRevision(repository, defaultRevision(repository));
  const branches = Object.keys(refs)
    .filter((name) => name.startsWith(`${ORIGIN}heads/`))
    .map((name) => refs[name] ?? '');
  const trial = refs[originRef(`${refPrefix}merge`)];
  const { base, isGuess } = await findPullBase(objects, { head, trial, main, branches }, job);
  return { from: base ?? '', to, isGuess };
}

export function noSuchRequest(number: string): TreeringError {
  return new TreeringError(
    'unknown-revision',
    message('This repository has no pull request number {number}.', { number }),
    message('Check the number, or pick a branch or tag.'),
  );
}

export function titleOfPage(name: string, target: PageTarget | null): string {
  if (target?.kind === 'pull') return `${name}: pull request ${target.number}`;
  return target?.kind === 'commit' ? `${name}: commit ${shortId(target.id)}` : name;
}
