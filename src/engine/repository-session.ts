import { proxy, type ProxyMarked } from 'comlink';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { forgeTemplate, type PageTarget } from '../base/location.ts';
import { replacedTips, type ReplacedTip } from '../git/branches.ts';
import { parseBundle, receiveBundle } from '../git/bundle.ts';
import { readHistory } from '../git/history.ts';
import { namedRefs, type NamedRef } from '../git/refs.ts';
import { connect, type Routes } from '../git/remote/connect.ts';
import { fetchInto } from '../git/remote/fetch.ts';
import { downloadFile } from '../git/remote/http.ts';
import type { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { parseStructure, readOutline } from '../outline/read-outline.ts';
import { BranchSession } from './branch-session.ts';
import { jobFrom } from './job-port.ts';
import { noteUse, type Origin } from './library.ts';
import { extraRefs, rangeOfPage, titleOfPage, type Range } from './page-target.ts';
import { startingRef, summariseRef, type RefSummary } from './ref-summary.ts';
import { TutorialSession } from './tutorial-session.ts';

export interface RepositoryInfo {
  title: string;
  refs: NamedRef[];
  forge: string | null;
  /** Where Push goes unless told otherwise; empty when the source is no git server. */
  remote: string;
  replaced: ReplacedTip[];
}

/** The address's parts; an absent one takes its default. */
export interface Selection extends Partial<Range> {
  structure?: string;
}

/** One open repository, as the page sees it. */
export class RepositorySession {
  readonly #repository: Repository;
  readonly #origin: Origin;
  readonly #target: PageTarget | null;
  #isFresh = false;

  private constructor(repository: Repository, origin: Origin, target: PageTarget | null) {
    this.#repository = repository;
    this.#origin = origin;
    this.#target = target;
  }

  /** Uses the network only when the repository is not stored yet. */
  static async open(
    repository: Repository,
    { origin, target, routes }: { origin: Origin; target: PageTarget | null; routes: Routes },
    job: Job,
  ): Promise<RepositorySession> {
    const session = new RepositorySession(repository, origin, target);
    if (repository.isEmpty) await session.#download(routes, job);
    await noteUse(origin, repository);
    return session;
  }

  info(): RepositoryInfo {
    const { kind, url, name } = this.#origin;
    return {
      title: titleOfPage(name, this.#target),
      refs: namedRefs(this.#repository.refs),
      forge: kind === 'git' ? forgeTemplate(url) : null,
      remote: kind === 'git' ? url : '',
      replaced: replacedTips(this.#repository.refs),
    };
  }

  /** A revision that the stored copy lacks may be new, so the source is asked for it once. */
  async openTutorial(
    selection: Selection,
    routes: Routes,
    port: MessagePort,
  ): Promise<TutorialSession & ProxyMarked> {
    const job = jobFrom(port);
    try {
      return proxy(await this.#read(selection, job));
    } catch (error) {
      const mayBeNew = error instanceof TreeringError && error.code === 'unknown-revision';
      if (!mayBeNew || this.#isFresh) throw error;
      await this.#download(routes, job).catch((cause) => {
        job.signal.throwIfAborted();
        if (cause instanceof TreeringError && cause.code === 'needs-sign-in') throw cause;
        const hint = `${error.hint} If it is new, try again once the source can be reached.`;
        throw new TreeringError(error.code, error.message, hint);
      });
      return proxy(await this.#read(selection, job));
    }
  }

  branches(): BranchSession & ProxyMarked {
    return proxy(new BranchSession(this.#repository, this.#origin));
  }

  /** Returns the names of the branches and tags that are new, moved or gone. */
  async fetch(routes: Routes, port: MessagePort): Promise<string[]> {
    await this.#repository.load();
    const before = this.#repository.refs;
    await this.#download(routes, jobFrom(port));
    await noteUse(this.#origin, this.#repository);
    const after = this.#repository.refs;
    const changed = Object.keys({ ...before, ...after }).filter(
      (name) => before[name] !== after[name],
    );
    return changed.flatMap((name) => /^refs\/origin\/(?:heads|tags)\/(.+)/.exec(name)?.[1] ?? []);
  }

  async summarise({ from, to }: Range, port: MessagePort): Promise<RefSummary | null> {
    const base = from || (await startingRef(this.#repository));
    return summariseRef(this.#repository, { from: base, to }, jobFrom(port));
  }

  async #read(selection: Selection, job: Job): Promise<TutorialSession> {
    const repository = this.#repository;
    const structure = selection.structure ? parseStructure(selection.structure) : undefined;
    // An explicit `to` leaves the page's range behind altogether.
    const page = selection.to
      ? { from: '', to: selection.to }
      : await rangeOfPage(repository, this.#target, job);
    const range = { from: selection.from || page.from, to: page.to };
    const to = await resolveRevision(repository, range.to);
    const from = range.from ? await resolveRevision(repository, range.from) : null;
    const history = await readHistory(repository.objects, { from, to }, job);
    return new TutorialSession(repository, history, readOutline(history, structure), range);
  }

  async #download(routes: Routes, job: Job): Promise<void> {
    const { kind, url } = this.#origin;
    if (kind === 'bundle') {
      await receiveBundle(this.#repository, parseBundle(await downloadFile(url, job)), job);
    } else {
      const connection = await connect(url, 'git-upload-pack', routes, job);
      await fetchInto(this.#repository, connection, extraRefs(this.#target), job);
    }
    this.#isFresh = true;
  }
}
