// The first request for a repository, and each later check for updates: refs and commits, but no files.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { edgeOf, startOf } from '../edge.ts';
import type { PageTarget } from '../forge/location.ts';
import { extraRefs, startRef } from '../forge/page-range.ts';
import { commitRef, needCommit, pageRefs, type PageSource } from '../forge/page-refs.ts';
import type { ObjectStore } from '../object-store.ts';
import { isObjectId } from '../objects.ts';
import type { OnCommit } from '../pack/unpacker.ts';
import { emptyRepository, withSourceRefs } from '../receive.ts';
import { findRef, guessDefaultBranch, originRef, type Refs } from '../refs.ts';
import type { FilterServer, Listing } from '../remote/filter-server.ts';
import type { Intake } from './intake.ts';
import { union } from './state.ts';
import { inBatches } from './supply.ts';

export interface Wish {
  target: PageTarget | null;
  /** The revisions that the address names. */
  revisions: readonly string[];
  askForge?: PageSource['askForge'];
  /**
   * Whether the last commit's files are a course that is read without its history. If so, other
   * commits are fetched only when needed.
   */
  needsNoHistory?: (objects: ObjectStore, tree: string) => Promise<boolean>;
}

const tipsBelow = (refs: Refs, prefix: string): string[] =>
  Object.keys(refs)
    .filter((name) => name.startsWith(prefix))
    .map((name) => refs[name] ?? '');

/** Every ref, with the commits of the tags and of what is to be read. Other branches' come when needed. */
export async function fetchAllRefs(
  intake: Intake,
  server: FilterServer,
  wish: Wish,
  job: Job,
): Promise<void> {
  const { target, revisions, askForge } = wish;
  const { repository } = intake;
  const listing = await server.list(
    ['HEAD', 'refs/heads/', 'refs/tags/', ...extraRefs(target)],
    job,
  );
  const { refs } = listing;
  if (Object.keys(refs).length === 0) throw emptyRepository();
  const named = revisions.map((revision) => findRef(refs, revision.split(/[~^]/)[0] ?? ''));
  const main = refs.HEAD ?? refs[`refs/heads/${guessDefaultBranch(refs)}`];
  const pages = extraRefs(target).map((name) => refs[name]);
  const read = [...named, ...pages].filter((id) => id !== undefined);
  const tips = union(read.length > 0 || !main ? read : [main], tipsBelow(refs, 'refs/tags/'));
  const { walked } = intake.state;
  // Finding the outline begins with the last commit's folders, which can come while the commits are unpacked.
  const last = named[0] ?? main;
  const isFirst = last && repository.isEmpty && pages.length === 0;
  const { objects } = repository;
  const enough = new AbortController();
  const takeFolders = async (tip: string): Promise<void> => {
    await intake.take({ wants: [tip], depth: 1, filter: 'blob:none' }, job);
    if (await wish.needsNoHistory?.(objects, (await objects.commit(tip)).tree)) enough.abort();
  };
  const folders = isFirst ? takeFolders(last).catch(() => {}) : null;
  const onCommit: OnCommit = (id, content) => objects.noteCommit(id, content);
  let reached = tips;
  try {
    for (const wants of inBatches(tips.filter((id) => !walked.includes(id)))) {
      const request = { wants, haves: intake.state.walked, filter: 'tree:0' } as const;
      await intake.take(request, job.until(enough.signal), { onCommit });
    }
  } catch (error) {
    if (!enough.signal.aborted || job.signal.aborted) throw error;
    reached = [];
  }
  await folders;
  intake.note((now) => ({ walked: union(now.walked, reached), isNarrow: false }));
  await intake.saveRefs(await withSourceRefs(repository, repository.objects, listing, job));
  const page = await pageRefs(repository, { ...sourceOf(intake, refs, job), askForge }, wish, job);
  if (Object.keys(page).length > 0)
    await intake.saveRefs((now) => ({ refs: { ...now.refs, ...page } }));
}

/** Only the refs and commits of one page. */
export async function fetchPage(
  intake: Intake,
  server: FilterServer,
  wish: Wish,
  job: Job,
): Promise<void> {
  const { repository } = intake;
  const { target } = wish;
  let listing: Listing = { refs: {} };
  let page: Listing = { refs: {} };
  if (target?.kind === 'compare') page = await comparison(intake, server, target, job);
  if (target?.kind === 'pull')
    listing = await server.list(['HEAD', 'refs/heads/', target.refPrefix], job);
  const source = { ...sourceOf(intake, listing.refs, job), askForge: wish.askForge };
  const refs = { ...page.refs, ...(await pageRefs(repository, source, wish, job)) };
  await repository.objects.prefetch(Object.values(refs), 'commit');
  await intake.saveRefs((now) => ({
    refs: { ...now.refs, ...refs },
    defaultBranch: page.defaultBranch ?? listing.defaultBranch ?? now.defaultBranch,
  }));
}

function sourceOf({ repository }: Intake, refs: Refs, job: Job): PageSource {
  return {
    refs,
    async fetchCommit(id) {
      await job.step({ phase: message('Downloading') });
      await repository.objects.prefetch([id], 'commit');
    },
  };
}

async function comparison(
  intake: Intake,
  server: FilterServer,
  target: PageTarget & { kind: 'compare' },
  job: Job,
): Promise<Listing> {
  const { objects } = intake.repository;
  const names = [target.base, target.head].filter((name) => name !== null);
  const listing = await server.list(
    ['HEAD', ...names.flatMap((name) => [`refs/heads/${name}`, `refs/tags/${name}`])],
    job,
  );
  const { defaultBranch } = listing;
  const listed = { ...listing.refs, [`refs/heads/${defaultBranch}`]: listing.refs.HEAD ?? '' };
  const refs: Record<string, string> = {};
  const commitOf = async (name: string): Promise<string> => {
    const full = [`refs/tags/${name}`, `refs/heads/${name}`].find((each) => listed[each]);
    const id = full ? listed[full] : name;
    if (!id || !isObjectId(id))
      throw new TreeringError(
        'unknown-revision',
        message('This repository has no branch, tag or commit called “{name}”.', { name }),
        message('Check the spelling.'),
      );
    await needCommit(intake.repository, sourceOf(intake, listed, job), id);
    refs[originRef(full ?? commitRef(id))] = id;
    return (await objects.peel(id)) ?? id;
  };
  const base = await commitOf(target.base ?? defaultBranch ?? 'HEAD');
  const head = await commitOf(target.head);
  const start = await startOf(objects, head, await edgeOf(objects, [head], [base], job), job);
  if (start) refs[startRef(`${base}...${head}`)] = start;
  return { refs, defaultBranch };
}
