// Gets the commits of a page that no branch may lead to, and finds the refs to keep them under.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message, type Message } from '../../messages/messages.ts';
import { edgeOf, startOf } from '../edge.ts';
import { isObjectId } from '../objects.ts';
import { originRef, type Refs } from '../refs.ts';
import { isRefusedWant } from '../remote/refusal.ts';
import type { Repository } from '../repository.ts';
import { shortId } from '../short-id.ts';
import type { ForgeAnswer, PullFacts } from './forge-api.ts';
import { noSuchRequest, startRef } from './page-range.ts';
import type { Forge, PageTarget, PullTarget } from './page-target.ts';
import { findPullBase } from './pull-base.ts';

export interface PageSource {
  /** As the server lists them. */
  refs: Refs;
  /** Asks the server for a commit by its id. */
  fetchCommit(id: string): Promise<void>;
  askForge?(target: PullTarget): Promise<ForgeAnswer>;
}

/** The forges that have requests with no `head` ref. */
const WHY_UNLISTED: Partial<Record<Forge, Message>> = {
  gitlab: message('GitLab stops listing a request 14 days after it is merged or closed'),
  bitbucket: message('Bitbucket does not list its requests for git'),
  azure: message('Azure DevOps lists a request only while it is open and can be merged'),
};

export function commitRef(id: string): string {
  return `refs/commits/${id}`;
}

async function obtain({ objects }: Repository, source: PageSource, id: string): Promise<boolean> {
  try {
    if (!objects.has(id)) await source.fetchCommit(id);
  } catch (error) {
    if (!isRefusedWant(error)) throw error;
  }
  return objects.has(id);
}

export async function needCommit(
  repository: Repository,
  source: PageSource,
  id: string,
): Promise<void> {
  if (await obtain(repository, source, id)) return;
  throw new TreeringError(
    'unknown-revision',
    message(
      'This repository has no commit {id} on any branch, and its server would not send it by its id.',
      { id: shortId(id) },
    ),
    message(
      'It may belong to a fork, or have been squashed or deleted. Try the page of its pull request.',
    ),
  );
}

/** The refs to store for a page, and for the full ids among an address's `revisions`. */
export async function pageRefs(
  repository: Repository,
  source: PageSource,
  { target, revisions }: { target: PageTarget | null; revisions: readonly string[] },
  job: Job,
): Promise<Refs> {
  const refs: Record<string, string> = {};
  if (target?.kind === 'pull') Object.assign(refs, await pullRefs(repository, source, target, job));
  for (const id of namedBy(target).filter(isObjectId)) {
    await needCommit(repository, source, id);
    refs[originRef(commitRef(id))] = id;
  }
  // A shared link may be from before the request was rewritten. Reading it names what is not found.
  const pinned = revisions.map((revision) => revision.split(/[~^]/)[0] ?? '').filter(isObjectId);
  for (const id of pinned) {
    if (!target || repository.objects.has(id)) continue;
    if (await obtain(repository, source, id)) refs[originRef(commitRef(id))] = id;
  }
  return refs;
}

function namedBy(target: PageTarget | null): string[] {
  if (target?.kind === 'compare') return [target.base ?? '', target.head];
  return target?.kind === 'commit' ? [target.id] : [];
}

async function pullRefs(
  repository: Repository,
  source: PageSource,
  target: PullTarget,
  job: Job,
): Promise<Refs> {
  const { objects } = repository;
  const { refs } = source;
  const headRef = originRef(`${target.refPrefix}head`);
  const ask = async (): Promise<ForgeAnswer> => (await source.askForge?.(target)) ?? 'silent';
  const startFrom = async ({ head, base }: PullFacts): Promise<string | null> => {
    if (!(await obtain(repository, source, base))) return null;
    const edge = await edgeOf(objects, [head], [base], job);
    return edge.commits.size > 0 ? startOf(objects, head, edge, job) : null;
  };

  const trial = refs[`${target.refPrefix}merge`];
  let head = refs[`${target.refPrefix}head`];
  if (!head && trial && target.forge === 'azure') head = (await objects.commit(trial)).parents[1];
  let answer: ForgeAnswer | undefined;
  if (!head) {
    const why = WHY_UNLISTED[target.forge];
    answer = why ? await ask() : 'absent';
    if (typeof answer === 'string' && repository.refs[headRef]) return {};
    if (!why || answer === 'absent') throw noSuchRequest(target.number);
    if (answer === 'silent') throw unlisted(target.number, why);
    head = answer.head;
    if (!(await obtain(repository, source, head))) throw withheld(target.number);
    const start = await startFrom(answer);
    if (start) return { [headRef]: head, [startRef(head)]: start };
  }

  const branches = Object.keys(refs)
    .filter((name) => name.startsWith('refs/heads/'))
    .map((name) => refs[name] ?? '');
  const main = refs.HEAD ?? branches[0] ?? head;
  const { base, isGuess } = await findPullBase(objects, { head, trial, main, branches }, job);
  if (isGuess && !answer && !repository.refs[startRef(head)]) {
    answer = await ask();
    const start = typeof answer !== 'string' && (await startFrom({ head, base: answer.base }));
    if (start) return { [headRef]: head, [startRef(head)]: start };
  }
  return base ? { [headRef]: head, [startRef(head, isGuess)]: base } : { [headRef]: head };
}

function unlisted(number: string, why: Message): TreeringError {
  return new TreeringError(
    'unknown-revision',
    message(
      'Request {number} cannot be found: {why}, and its API did not say which commits it has.',
      { number, why },
    ),
    message('Paste the address of its branch, of a comparison, or of one of its commits.'),
  );
}

function withheld(number: string): TreeringError {
  return new TreeringError(
    'unknown-revision',
    message('Request {number} exists, but the server would not send its commits.', { number }),
    message(
      'They may be in a fork, or have been deleted. Paste the address of its branch, or of the commit that it was merged as.',
    ),
  );
}
