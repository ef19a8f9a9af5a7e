import { proxy, type ProxyMarked } from 'comlink';
import { TreeringError } from '../base/errors.ts';
import { Job } from '../base/job.ts';
import { untilCancelled } from '../base/until-cancelled.ts';
import type { HandIn } from '../exercise/hand-in/hand-in.ts';
import { replacedTips, type ReplacedTip } from '../git/branches.ts';
import { isOtherBundle } from '../git/bundle-stream.ts';
import { forgeTemplate } from '../git/forge/link-template.ts';
import type { PageTarget } from '../git/forge/location.ts';
import { isNarrowPage, titleOfPage, type Range } from '../git/forge/page-range.ts';
import { undoableMoves, type Move } from '../git/moved-refs.ts';
import type { Wish } from '../git/partial/first-fetch.ts';
import type { CopyStatus } from '../git/partial/copy.ts';
import { namedRefs, type NamedRef } from '../git/refs.ts';
import type { Routes } from '../git/remote/connect.ts';
import { openFile } from '../git/remote/http.ts';
import type { Repository } from '../git/repository.ts';
import { defaultRevision, resolveRevision } from '../git/revision.ts';
import { download } from '../library/download.ts';
import { describe, fillRepository, type LibraryEntry } from '../library/library.ts';
import { readEdition } from '../library/edition.ts';
import type { Origin } from '../library/records.ts';
import { noteRoutes } from '../library/source.ts';
import { traitsOf, type Traits } from '../library/traits.ts';
import { message } from '../messages/messages.ts';
import { hasLayout } from '../outline/exercises/recognise.ts';
import { startingRef, summariseRef, type RefSummary } from '../outline/ref-summary.ts';
import { readTagName } from '../outline/releases/tag-name.ts';
import type { Selected, Selection } from '../outline/selection.ts';
import { BranchSession } from './branch-session.ts';
import { useEncodings } from './encodings.ts';
import { isHandIn, storedHandIn } from './hand-ins/stored-hand-in.ts';
import { absorbEditions, type LastRead } from './identity/earlier-editions.ts';
import { identifySteps } from './identity/step-ids.ts';
import { jobFrom } from './job-port.ts';
import { readRange } from './read-range.ts';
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
  traits: Traits;
  /** Its edition's defaults for the parts of the address. */
  usual: Record<string, string>;
  /** Whether it is a learner's work, which is only read. */
  isHandIn: boolean;
  /** Whether any tag is a version. */
  hasReleases: boolean;
  isShallow: boolean;
  /**
   * Whether it was opened for one commit, comparison or pull request, and lists only the refs for
   * that.
   */
  isNarrow: boolean;
  replaced: ReplacedTip[];
  moves: Move[];
}

/** What a pack's list says of one of its lessons. */
export interface Listed {
  edition: string;
  /** Where that edition is. */
  url: string;
  earlier: LastRead[];
}

/** Storing the commit cache waits this long, so that the first step is drawn first. */
const CACHE_AFTER_MS = 1000;
const EVERYTHING: Wish = { target: null, revisions: [] };

/** One open repository, as the page sees it. */
export class RepositorySession {
  readonly #entry: LibraryEntry;
  readonly #url: string;
  readonly #target: PageTarget | null;
  /** True once it was fetched in this session, or if it has no source to fetch from. */
  #isFresh: boolean;

  private constructor(entry: LibraryEntry, asked: Origin & Wish, isFresh: boolean) {
    this.#entry = entry;
    this.#url = asked.url;
    this.#target = asked.target;
    this.#isFresh = isFresh;
  }

  /**
   * Opens a repository. It downloads only if the repository is not stored, is too narrow for the
   * address, or is an old edition.
   */
  static async open(
    origin: Origin,
    { listed, ...wish }: Wish & { listed?: Listed },
    routes: Routes,
    job: Job,
  ): Promise<RepositorySession> {
    const asked = { ...origin, ...wish, url: listed?.url ?? origin.url, needsNoHistory: hasLayout };
    let isFresh = traitsOf(origin).onlyHere !== undefined;
    noteRoutes(routes);
    const fetchIt = (repository: Repository): Promise<void> => {
      isFresh = true;
      return download(repository, asked, routes, job);
    };
    const entry = await fillRepository(origin, fetchIt);
    entry.repository.copy?.forgetBreak();
    if (entry.repository.copy?.isNarrow && !isNarrowPage(wish.target))
      await fetchIt(entry.repository);
    if (listed && !isFresh && listed.edition !== entry.repository.manifest.edition) {
      // If the new edition cannot be downloaded, open the stored one.
      await fetchIt(entry.repository).catch(() => job.signal.throwIfAborted());
    }
    if (listed) await absorbEditions(entry, listed.earlier, job);
    return new RepositorySession(entry, asked, isFresh);
  }

  status(): CopyStatus {
    return this.#entry.repository.copy?.status ?? { standing: 'whole' };
  }

  /** Whether the bundle at its address is no longer the one that is stored. */
  async isReplaced(): Promise<boolean> {
    if (this.#isFresh || !this.#isBundle) return false;
    return isOtherBundle(this.#entry.repository, await openFile(this.#url, new Job()));
  }

  /** Fetches any update without asking, for an embed, which has no room to offer one. */
  async catchUp(routes: Routes, port: MessagePort): Promise<void> {
    const mayBeOld = this.#isBundle ? await this.isReplaced() : !this.#isFresh;
    if (mayBeOld) await this.fetch(routes, port);
  }

  /** Resumes a download that broke off. */
  carryOn(routes: Routes): void {
    noteRoutes(routes);
    this.#entry.repository.copy?.carryOn({ again: true });
  }

  /** Downloads all that is not here yet. */
  async keepOffline(routes: Routes, port: MessagePort): Promise<void> {
    const job = jobFrom(port);
    // Fetch the refs again first: the source may have new commits, or no longer allow partial
    // downloads.
    await this.#download(EVERYTHING, routes, job);
    await this.#entry.repository.copy?.needAll(job);
  }

  /** Lists every branch and tag, in a narrow copy. */
  async widen(routes: Routes, port: MessagePort): Promise<void> {
    await this.#download(EVERYTHING, routes, jobFrom(port));
    this.#entry.repository.copy?.carryOn();
  }

  async info(): Promise<RepositoryInfo> {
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
      traits: traitsOf(origin),
      usual: (await readEdition(repository))?.address ?? {},
      isHandIn: await isHandIn(this.#entry),
      hasReleases: named.some(({ kind, name }) => kind === 'tag' && readTagName(name) !== null),
      isShallow: manifest.shallow.length > 0,
      isNarrow: repository.copy?.isNarrow ?? false,
      replaced: replacedTips(refs),
      moves: undoableMoves(refs),
    };
  }

  /** Sets the user's choice of encodings, by path, for everything that is read from now on. */
  useEncodings(chosen: ReadonlyMap<string, string>): Promise<void> {
    return useEncodings(this.#entry, chosen);
  }

  /**
   * Reads a range as a tutorial. If a revision is not in the stored copy, fetches from the source
   * and tries again.
   */
  async openTutorial(
    selection: Selection,
    routes: Routes,
    port: MessagePort,
  ): Promise<TutorialSession & ProxyMarked> {
    const job = jobFrom(port);
    const { repository } = this.#entry;
    noteRoutes(routes);
    const revisions = [selection.to ?? '', selection.from ?? ''];
    const wishes: Wish[] = [];
    if (!this.#isFresh) wishes.push({ target: this.#target, revisions });
    if (repository.copy?.isNarrow && revisions.some(Boolean))
      wishes.push({ target: null, revisions });
    for (;;) {
      try {
        const selected = await untilCancelled(job, this.#read(selection, job));
        setTimeout(() => repository.cacheCommits().catch(() => {}), CACHE_AFTER_MS);
        const identity = await untilCancelled(job, identifySteps(this.#entry, selected));
        return proxy(new TutorialSession(this.#entry, selected, identity));
      } catch (error) {
        const wish = wishes.shift();
        if (!(error instanceof TreeringError) || error.code !== 'unknown-revision' || !wish)
          throw error;
        await this.#download(wish, routes, job).catch((cause) => {
          job.signal.throwIfAborted();
          const isSilent =
            cause instanceof TreeringError &&
            cause.code !== 'needs-sign-in' &&
            cause.code !== error.code;
          if (!isSilent) throw cause;
          const hint = message('{hint} If it is new, try again once the source can be reached.', {
            hint: error.words.hint,
          });
          throw new TreeringError(error.code, error.words.message, hint);
        });
      }
    }
  }

  handIn(): Promise<HandIn> {
    return storedHandIn(this.#entry.repository);
  }

  rename(name: string): Promise<void> {
    return describe(this.#entry, { name });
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
    await this.#download({ target: this.#target, revisions: [] }, routes, jobFrom(port));
    repository.copy?.carryOn();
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

  get #isBundle(): boolean {
    const { origin, repository } = this.#entry;
    return origin.kind === 'bundle' || repository.manifest.isFromBundle === true;
  }

  async #read(selection: Selection, job: Job): Promise<Selected> {
    const { repository } = this.#entry;
    // Say which branch is being read, so that it can be downloaded whole if finding the outline
    // takes many requests.
    if (repository.copy && !this.#target) {
      const to = selection.to || defaultRevision(repository);
      repository.copy.noteReading([await resolveRevision(repository, to)]);
    }
    return readRange(this.#entry, { ...selection, mayBeLazy: true }, this.#target, job);
  }

  async #download(wish: Wish, routes: Routes, job: Job): Promise<void> {
    const { origin, repository } = this.#entry;
    await download(repository, { ...origin, ...wish, url: this.#url }, routes, job);
    this.#isFresh = true;
  }
}
