import { proxy, type ProxyMarked } from 'comlink';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { replacedTips, type ReplacedTip } from '../git/branches.ts';
import { forgeTemplate } from '../git/forge/link-template.ts';
import type { PageTarget } from '../git/forge/location.ts';
import { titleOfPage, type Range } from '../git/forge/page-range.ts';
import { undoableMoves, type Move } from '../git/moved-refs.ts';
import { namedRefs, type NamedRef } from '../git/refs.ts';
import type { Routes } from '../git/remote/connect.ts';
import { download } from '../library/download.ts';
import { fillRepository, rename, type LibraryEntry } from '../library/library.ts';
import type { Origin } from '../library/records.ts';
import { LESSON } from '../library/repo-address.ts';
import { startingRef, summariseRef, type RefSummary } from '../outline/ref-summary.ts';
import type { Selection } from '../outline/selection.ts';
import { BranchSession } from './branch-session.ts';
import { jobFrom } from './job-port.ts';
import { readRange } from './lessons.ts';
import { TutorialSession } from './tutorial-session.ts';
import { VersionsSession } from './versions-session.ts';

export interface RepositoryInfo extends Pick<LibraryEntry, 'id' | 'isStored'> {
  title: string;
  refs: NamedRef[];
  /** The branches that exist on this device alone, or differ from the source's. */
  localBranches: string[];
  forge: string | null;
  /** Where Push goes unless told otherwise; may be empty. */
  remote: string;
  isImported: boolean;
  /** Whether it was begun on this device, with no history. */
  isLesson: boolean;
  isShallow: boolean;
  replaced: ReplacedTip[];
  moves: Move[];
}

/** One open repository, as the page sees it. */
export class RepositorySession {
  readonly #entry: LibraryEntry;
  readonly #target: PageTarget | null;
  /** Whether asking the source again would be pointless. */
  #isFresh: boolean;

  private constructor(entry: LibraryEntry, target: PageTarget | null, isFresh: boolean) {
    this.#entry = entry;
    this.#target = target;
    this.#isFresh = isFresh;
  }

  /** Uses the network only when the repository is not stored yet. */
  static async open(
    origin: Origin,
    target: PageTarget | null,
    routes: Routes,
    job: Job,
  ): Promise<RepositorySession> {
    let isFresh = origin.kind === 'import';
    const entry = await fillRepository(origin, (repository) => {
      isFresh = true;
      return download(repository, { ...origin, target }, routes, job);
    });
    return new RepositorySession(entry, target, isFresh);
  }

  info(): RepositoryInfo {
    const { id, isStored, origin, repository } = this.#entry;
    const { refs, manifest } = repository;
    const remote = origin.kind === 'bundle' ? '' : origin.url;
    const named = namedRefs(refs);
    const isLocal = ({ kind, name, id: tip }: NamedRef): boolean =>
      kind === 'branch' && refs[`refs/origin/heads/${name}`] !== tip;
    return {
      id,
      isStored,
      title: titleOfPage(origin.name, this.#target),
      refs: named,
      localBranches: named.filter(isLocal).map(({ revision }) => revision),
      forge: remote ? forgeTemplate(remote) : null,
      remote,
      isImported: origin.kind === 'import',
      isLesson: origin.key.startsWith(LESSON),
      isShallow: manifest.shallow.length > 0,
      replaced: replacedTips(refs),
      moves: undoableMoves(refs),
    };
  }

  /** A revision that the stored copy lacks may be new, so the source is asked for it once. */
  async openTutorial(
    selection: Selection,
    routes: Routes,
    port: MessagePort,
  ): Promise<TutorialSession & ProxyMarked> {
    const job = jobFrom(port);
    const { repository } = this.#entry;
    const read = async (): Promise<TutorialSession & ProxyMarked> => {
      const selected = await readRange(this.#entry, selection, this.#target, job);
      repository.cacheCommits().catch(() => {});
      return proxy(new TutorialSession(this.#entry, selected));
    };
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof TreeringError) || error.code !== 'unknown-revision' || this.#isFresh)
        throw error;
      await this.#download(routes, job).catch((cause) => {
        job.signal.throwIfAborted();
        if (!(cause instanceof TreeringError) || cause.code === 'needs-sign-in') throw cause;
        const hint = `${error.hint} If it is new, try again once the source can be reached.`;
        throw new TreeringError(error.code, error.message, hint);
      });
      return read();
    }
  }

  rename(name: string): Promise<void> {
    return rename(this.#entry, name);
  }

  versions(): VersionsSession & ProxyMarked {
    return proxy(new VersionsSession(this.#entry.repository));
  }

  branches(): BranchSession & ProxyMarked {
    return proxy(new BranchSession(this.#entry.repository, this.#entry.origin));
  }

  /** Returns the names of the branches and tags that are new, moved or gone. */
  async fetch(routes: Routes, port: MessagePort): Promise<string[]> {
    const { repository } = this.#entry;
    await repository.load();
    const before = repository.refs;
    await this.#download(routes, jobFrom(port));
    const changed = Object.keys({ ...before, ...repository.refs }).filter(
      (name) => before[name] !== repository.refs[name],
    );
    return changed.flatMap((name) => /^refs\/origin\/(?:heads|tags)\/(.+)/.exec(name)?.[1] ?? []);
  }

  async summarise({ from, to }: Range, port: MessagePort): Promise<RefSummary | null> {
    const { repository } = this.#entry;
    return summariseRef(
      repository,
      {
        from: from || (await startingRef(repository)),
        to,
      },
      jobFrom(port),
    );
  }

  async #download(routes: Routes, job: Job): Promise<void> {
    await download(
      this.#entry.repository,
      { ...this.#entry.origin, target: this.#target },
      routes,
      job,
    );
    this.#isFresh = true;
  }
}
