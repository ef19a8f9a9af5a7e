import type { Job } from '../base/job.ts';
import {
  branchTip,
  branchWithTags,
  tagsWithin,
  writeBranch,
  type BranchTarget,
  type TagsLeftOut,
} from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import { describeRefs } from '../git/describe-refs.ts';
import { parseLocation } from '../git/forge/location.ts';
import { undoMove } from '../git/moved-refs.ts';
import { NewObjects } from '../git/new-objects.ts';
import { refStandings, unpushedNote } from '../git/pushed-refs.ts';
import type { Identity } from '../git/raw-commit.ts';
import { namedRefs } from '../git/refs.ts';
import { connect, type Routes } from '../git/remote/connect.ts';
import { push, type PushRequest, type PushResult } from '../git/remote/push.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { retag, tagHistory } from '../git/summary-tags.ts';
import type { Origin } from '../library/records.ts';
import { noteRoutes } from '../library/source.ts';
import type { OfferedRef } from '../publish/repository-site/ref-choice.ts';
import { join } from '../rewrite/join.ts';
import { jobFrom } from './job-port.ts';

/** What can be done with a branch once it is written. */
export class BranchSession {
  readonly #repository: Repository;
  readonly #origin: Origin;

  constructor(repository: Repository, origin: Origin) {
    this.#repository = repository;
    this.#origin = origin;
  }

  async push(
    { remote, ...request }: Omit<PushRequest, 'toOrigin'> & { remote: string },
    routes: Routes,
    port: MessagePort,
  ): Promise<PushResult> {
    const job = jobFrom(port);
    const { url, key } = parseLocation(remote);
    await this.#repository.load();
    noteRoutes(routes);
    await this.#need(request.branch, job);
    const connection = await connect(url, 'git-receive-pack', routes, job);
    const toOrigin = key === this.#origin.key;
    return push(this.#repository, connection, { ...request, toOrigin }, job);
  }

  /** The tags that can go with a branch. All start on, since sharing is how a new tag gets pushed. */
  async offerTags(branch: string, port: MessagePort): Promise<OfferedRef[]> {
    const repository = this.#repository;
    const tip = branchTip(repository.refs, branch);
    // A copy of one page would have to download its history to tell.
    if (!tip || repository.copy?.isNarrow) return [];
    const job = jobFrom(port);
    const within = await tagsWithin(repository, tip, job);
    const isImported = this.#origin.kind === 'import';
    return (await refStandings(repository, { isImported }, job))
      .filter(({ kind, name }) => kind === 'tag' && within[`refs/tags/${name}`])
      .map((tag) => ({ ...tag, isOnByDefault: true }));
  }

  /** `contents` says what went in, as sentences. */
  async bundle(
    { branch, ...leftOut }: { branch: string } & TagsLeftOut,
    port: MessagePort,
  ): Promise<{ file: Blob; contents: string }> {
    const job = jobFrom(port);
    await this.#need(branch, job);
    const refs = await branchWithTags(this.#repository, branch, job, leftOut);
    // With a HEAD, `git clone` checks the branch out.
    const HEAD = refs[`refs/heads/${branch}`] ?? '';
    const file = await writeBundle(this.#repository, { HEAD, ...refs }, job);
    const isImported = this.#origin.kind === 'import';
    const note = await unpushedNote(this.#repository, { isImported }, refs, job);
    return { file, contents: `It holds ${describeRefs(namedRefs(refs))}. ${note}`.trim() };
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

  async #need(branch: string, job: Job): Promise<void> {
    const tip = branchTip(this.#repository.refs, branch);
    if (tip) await this.#repository.copy?.needHistory([tip], job);
  }
}
