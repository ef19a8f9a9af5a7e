import type { Job } from '../base/job.ts';
import { branchTip, branchWithTags, writeBranch, type BranchTarget } from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import { describeRefs } from '../git/describe-refs.ts';
import { parseLocation } from '../git/forge/location.ts';
import { undoMove } from '../git/moved-refs.ts';
import { NewObjects } from '../git/new-objects.ts';
import { unpushedNote } from '../git/pushed-refs.ts';
import type { Identity } from '../git/raw-commit.ts';
import { namedRefs } from '../git/refs.ts';
import { connect, type Routes } from '../git/remote/connect.ts';
import type { Leases } from '../git/remote/leases.ts';
import { push, type PushResult } from '../git/remote/push.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { retag, tagHistory } from '../git/summary-tags.ts';
import type { Origin } from '../library/records.ts';
import { noteRoutes } from '../library/source.ts';
import {
  untickedRefs,
  type OfferedRef,
  type Ticks,
} from '../publish/repository-site/ref-choice.ts';
import { sharedTags } from '../publish/shared-tags.ts';
import { join } from '../rewrite/join.ts';
import { jobFrom } from './job-port.ts';

/** A branch that is to be pushed or bundled, and the choice of its tags. */
export interface Sharing {
  branch: string;
  /** Those that the open tutorial is read from. */
  lessonTags: string[];
  withTags: boolean;
  ticks: Ticks;
}

const namesOf = (tags: readonly OfferedRef[]): string[] => tags.map(({ name }) => name);

/** What can be done with a branch once it is written. */
export class BranchSession {
  readonly #repository: Repository;
  readonly #origin: Origin;

  constructor(repository: Repository, origin: Origin) {
    this.#repository = repository;
    this.#origin = origin;
  }

  async push(
    {
      remote,
      replacing,
      leases,
      ...sharing
    }: Sharing & Omit<Leases, 'toOrigin'> & { remote: string },
    routes: Routes,
    port: MessagePort,
  ): Promise<PushResult & { leftOut: string[] }> {
    const job = jobFrom(port);
    const { url, key } = parseLocation(remote);
    const origin = this.#origin;
    await this.#repository.load();
    noteRoutes(routes);
    await this.#need(sharing.branch, job);
    const leftOut = namesOf(await this.#tagsLeftOut(sharing, job));
    const connection = await connect(url, 'git-receive-pack', routes, job);
    const request = {
      branch: sharing.branch,
      leftOutTags: leftOut,
      replacing,
      leases,
      toOrigin: key === origin.key,
      toUpstream: this.#isImported && origin.url !== '' && key === parseLocation(origin.url).key,
    };
    return { ...(await push(this.#repository, connection, request, job)), leftOut };
  }

  async offerTags(branch: string, lessonTags: string[], port: MessagePort): Promise<OfferedRef[]> {
    // A copy of one page would have to download its history to tell.
    if (this.#repository.copy?.isNarrow) return [];
    return this.#tagsOf(branch, lessonTags, jobFrom(port));
  }

  /** `contents` says what went in, as sentences. */
  async bundle(sharing: Sharing, port: MessagePort): Promise<{ file: Blob; contents: string }> {
    const job = jobFrom(port);
    const { branch } = sharing;
    await this.#need(branch, job);
    const leftOut = await this.#tagsLeftOut(sharing, job);
    const refs = await branchWithTags(this.#repository, branch, job, namesOf(leftOut));
    // With a HEAD, `git clone` checks the branch out.
    const HEAD = refs[`refs/heads/${branch}`] ?? '';
    const file = await writeBundle(this.#repository, { HEAD, ...refs }, job);
    // The branch was chosen by name, so only what goes along can surprise.
    const along = Object.entries(refs).filter(([ref]) => ref !== `refs/heads/${branch}`);
    const source = { isImported: this.#isImported };
    const contents = [
      `It holds ${describeRefs(namedRefs(refs))}.`,
      await unpushedNote(this.#repository, source, Object.fromEntries(along), job),
      leftOut.length > 0 && `Left out: ${describeRefs(leftOut)}.`,
    ];
    return { file, contents: contents.filter(Boolean).join(' ') };
  }

  /** The other branches that end in the same files. */
  async twins(branch: string): Promise<string[]> {
    const { refs, objects } = this.#repository;
    const tip = branchTip(refs, branch);
    if (!tip) return [];
    const { tree, parents } = await objects.commit(tip);
    const twins: string[] = [];
    for (const { kind, revision, id } of namedRefs(refs)) {
      if (kind !== 'branch' || id === tip || parents.includes(id)) continue;
      const other = await objects.commit(id);
      if (other.tree === tree && !other.parents.includes(tip)) twins.push(revision);
    }
    return twins;
  }

  async join(
    names: { original: string; readable: string },
    identity: Identity,
    target: BranchTarget,
  ): Promise<void> {
    const { objects } = this.#repository;
    const original = await objects.commit(await resolveRevision(this.#repository, names.original));
    const readable = await objects.commit(
      await resolveRevision(this.#repository, `heads/${names.readable}`),
    );
    const made = new NewObjects();
    const sides = {
      original: { ...original, name: names.original },
      readable: { ...readable, name: names.readable },
    };
    const tip = await join(sides, identity, made);
    await writeBranch(this.#repository, target, { tip, pack: await made.toPack() });
  }

  tagHistory(name: string): ReturnType<typeof tagHistory> {
    return tagHistory(this.#repository, name);
  }

  retag(name: string, message: string, identity: Identity): Promise<void> {
    return retag(this.#repository, name, message, identity);
  }

  undoMove(when: number): Promise<void> {
    return undoMove(this.#repository, when);
  }

  /** Puts a branch back on an earlier tip. The present one is kept in its turn. */
  restore(name: string, tip: string): Promise<void> {
    const replacing = branchTip(this.#repository.refs, name);
    return writeBranch(this.#repository, { name, replacing }, { tip });
  }

  get #isImported(): boolean {
    return this.#origin.kind === 'import';
  }

  async #tagsOf(branch: string, lessonTags: string[], job: Job): Promise<OfferedRef[]> {
    const source = { repository: this.#repository, isImported: this.#isImported };
    const tip = branchTip(this.#repository.refs, branch);
    return tip ? sharedTags(source, { tip, lessonTags }, job) : [];
  }

  async #tagsLeftOut(
    { branch, lessonTags, withTags, ticks }: Sharing,
    job: Job,
  ): Promise<OfferedRef[]> {
    const refs = await this.#tagsOf(branch, lessonTags, job);
    return withTags ? untickedRefs(refs, ticks) : refs;
  }

  async #need(branch: string, job: Job): Promise<void> {
    const tip = branchTip(this.#repository.refs, branch);
    if (tip) await this.#repository.copy?.needHistory([tip], job);
  }
}
