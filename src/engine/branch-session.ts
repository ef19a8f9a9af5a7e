import type { Job } from '../base/job.ts';
import { branchTip, writeBranch, type BranchTarget } from '../git/branches.ts';
import { describeRefs } from '../git/describe-refs.ts';
import { parseLocation } from '../git/forge/location.ts';
import { moveRefs, stillToMove, undoMove } from '../git/moved-refs.ts';
import { NewObjects } from '../git/new-objects.ts';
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
import { say } from '../messages/messages.ts';
import { describeRest } from '../publish/outgoing/account.ts';
import { asBranch, type BranchView } from '../publish/outgoing/branch.ts';
import { decide, offer, type Outgoing } from '../publish/outgoing/decide.ts';
import { ALL_TAGS, type OfferedRef, type Ticks } from '../publish/outgoing/offer.ts';
import type { Source } from '../publish/outgoing/standing.ts';
import { join } from '../rewrite/join.ts';
import { jobFrom } from './job-port.ts';

/** A branch that is to be pushed or bundled, and the choice of its tags. */
export interface Sharing {
  branch: string;
  /** The tags that the open tutorial is read from. */
  lessonTags: string[];
  ticks: Ticks;
}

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
    const connection = await connect(url, 'git-receive-pack', routes, job);
    const { view, account } = await this.#decide(sharing, job, Object.values(connection.refs));
    await this.#keepNewTags(view, job);
    const toOrigin = key === origin.key;
    const request = {
      branch: view.branch,
      offered: view.refs,
      replacing,
      leases,
      toOrigin,
      toUpstream: !toOrigin && origin.url !== '' && key === parseLocation(origin.url).key,
    };
    const leftOut = account.refsOut.map(({ name }) => name);
    return { ...(await push(this.#repository, connection, request, job)), leftOut };
  }

  /** The tags and lesson branches that can go with a branch. */
  async offerRefs(branch: string, lessonTags: string[], port: MessagePort): Promise<OfferedRef[]> {
    // A narrow copy (of one commit or pull request, say) would have to download its history to find
    // them.
    if (this.#repository.copy?.isNarrow) return [];
    return (await offer(this.#source, asBranch({ branch, lessonTags }), jobFrom(port))).refs;
  }

  /** `contents` says what went in, as sentences. */
  async bundle(sharing: Sharing, port: MessagePort): Promise<{ file: Blob; contents: string }> {
    const job = jobFrom(port);
    await this.#need(sharing.branch, job);
    const { view, account } = await this.#decide(sharing, job);
    const contents = [
      `It holds ${describeRefs(account.refsIn)}.`,
      ...describeRest(account).map(say),
    ];
    return { file: await view.write(job), contents: contents.join(' ') };
  }

  /** The other branches whose last commit has the same files as this one's. */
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

  /** Puts a branch back on an earlier tip. The tip that it leaves can be restored later too. */
  restore(name: string, tip: string): Promise<void> {
    const replacing = branchTip(this.#repository.refs, name);
    return writeBranch(this.#repository, { name, replacing }, { tip });
  }

  get #source(): Source {
    return { repository: this.#repository, origin: this.#origin };
  }

  #decide(
    { branch, lessonTags, ticks }: Sharing,
    job: Job,
    theirs?: string[],
  ): Promise<Outgoing<BranchView>> {
    if (ticks[ALL_TAGS] !== false)
      return decide(this.#source, asBranch({ branch, lessonTags, theirs }), ticks, job);
    // "No tags" overrides each tag's own checkbox, so only the choices of branches are passed on.
    const ofBranches = Object.entries(ticks).filter(([key]) => key.startsWith('branch '));
    const way = asBranch({ branch, lessonTags, withTags: false });
    return decide(this.#source, way, Object.fromEntries(ofBranches), job);
  }

  /**
   * A tag is rewritten for a push, to leave out its earlier messages. Point the local tag at the
   * new object too, or the next push would find the two different.
   */
  async #keepNewTags({ refs, added }: BranchView, job: Job): Promise<void> {
    const made = new NewObjects();
    for (const [id, object] of added) made.put(id, object);
    const pack = await made.toPack(job);
    const tags = Object.entries(refs).filter(([name]) => name.startsWith('refs/tags/'));
    const moves = stillToMove(this.#repository.refs, Object.fromEntries(tags));
    if (Object.keys(moves).length === 0) return;
    await this.#repository.update(pack ? [pack] : [], (now) => ({
      refs: { ...now.refs, ...moveRefs(now.refs, moves) },
    }));
  }

  async #need(branch: string, job: Job): Promise<void> {
    const tip = branchTip(this.#repository.refs, branch);
    if (tip) await this.#repository.copy?.needHistory([tip], job);
  }
}
