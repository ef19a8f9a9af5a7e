import { toProblem } from '../../base/errors.ts';
import { Job, type Progress } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { sleep } from '../../base/sleep.ts';
import { untilCancelled } from '../../base/until-cancelled.ts';
import { message } from '../../messages/messages.ts';
import { isNarrowPage } from '../forge/page-range.ts';
import { walk, type History } from '../history.ts';
import { ORIGIN, sourceTips } from '../refs.ts';
import type { FilterServer } from '../remote/filter-server.ts';
import type { Repository } from '../repository.ts';
import { AllowanceSpent, complete, completeRange, GoneFromSource } from './completion.ts';
import type { Copy, CopyStatus } from './copy.ts';
import { fetchAllRefs, fetchPage, type Wish } from './first-fetch.ts';
import { asLacking, CompletedMeanwhile, Intake, type Connect } from './intake.ts';
import { Supply } from './supply.ts';

/** After this many requests for single objects, the whole history is downloaded in the background. */
const MOST_REQUESTS_ALONE = 6;
const LOOK_MS = 100;

/** A repository that is read before it has all arrived. */
export class PartialCopy implements Copy {
  readonly #repository: Repository;
  readonly #intake: Intake;
  readonly #supply: Supply;
  readonly #connect: Connect;
  /** The background download, while one is running. */
  #background: {
    done: Promise<void>;
    stop: AbortController;
    tips: readonly string[];
    progress?: Progress;
  } | null = null;
  #ending: CopyStatus | null = null;
  #beingRead: readonly string[] = [];
  /**
   * False until the first step is on screen, so that other branches do not compete with it for the
   * network.
   */
  #wantsAll = false;
  #requests = 0;
  #queue: Promise<unknown> = Promise.resolve();
  /**
   * How many downloads are queued. The background download waits for them, or it would fetch the
   * same objects.
   */
  #queued = 0;

  constructor(repository: Repository, connect: Connect) {
    this.#repository = repository;
    this.#connect = connect;
    this.#intake = new Intake(repository, connect);
    this.#supply = new Supply(this.#intake, () => {
      this.#requests++;
      if (this.#requests === MOST_REQUESTS_ALONE) this.#start();
    });
    repository.objects.supplier = this.#supply;
  }

  get isWhole(): boolean {
    return this.#intake.isWhole;
  }

  get isNarrow(): boolean {
    return this.#intake.isNarrow;
  }

  get isClosed(): boolean {
    return this.#intake.isClosed;
  }

  get status(): CopyStatus {
    if (this.isWhole) return { standing: 'whole' };
    if (this.#background) return { standing: 'arriving' };
    const { storageFailure } = this.#intake;
    if (storageFailure) return { standing: 'stopped', problem: toProblem(storageFailure) };
    if (this.isNarrow) return { standing: 'page' };
    return this.#ending ?? { standing: 'arriving' };
  }

  /**
   * Fetches the refs and commits that an address needs. A copy that has all its refs keeps them all.
   * One that has become whole meanwhile is left as it is.
   */
  async fetch(wish: Wish, job: Job, given?: FilterServer): Promise<void> {
    const server = given ?? (await this.#connect(job));
    this.#intake.use(server);
    const { target } = wish;
    try {
      if (target && this.isNarrow && isNarrowPage(target)) {
        await untilCancelled(job, fetchPage(this.#intake, server, wish, job));
      } else {
        await fetchAllRefs(this.#intake, server, wish, job);
        this.forgetBreak();
      }
    } catch (error) {
      if (!(error instanceof CompletedMeanwhile)) throw error;
      await this.#repository.load();
    }
  }

  forgetBreak(): void {
    if (this.#ending?.standing === 'stopped') this.#ending = null;
  }

  noteReading(tips: readonly string[]): void {
    this.#beingRead = tips;
  }

  carryOn({ again = false } = {}): void {
    if (again) this.forgetBreak();
    this.#wantsAll = true;
    this.#start();
  }

  #start(): void {
    if (
      this.#background ||
      this.#queued > 0 ||
      this.#ending ||
      this.isWhole ||
      this.isNarrow ||
      this.#repository.isEmpty
    )
      return;
    const stop = new AbortController();
    const job = new Job(stop.signal, (progress) => {
      if (this.#background) this.#background.progress = progress;
    });
    const done = Promise.resolve()
      .then(() => untilCancelled(job, this.#bringInRest(job)))
      .catch((error) => {
        if (error instanceof AllowanceSpent) this.#noteLarge();
        else this.#ending = { standing: 'stopped', problem: toProblem(error) };
      })
      .finally(() => (this.#background = null));
    this.#background = { done, stop, tips: [] };
  }

  #noteLarge(): void {
    this.#ending = { standing: 'large' };
    if (this.#intake.state.isLarge) return;
    this.#intake.note(() => ({ isLarge: true }));
    this.#intake.saveSoon();
  }

  async settled(): Promise<void> {
    await this.#background?.done;
  }

  async close(): Promise<void> {
    this.#intake.isClosed = true;
    this.#ending = { standing: 'stopped' };
    this.#background?.stop.abort();
    await this.settled();
  }

  async hasRange({ from, to }: Pick<History, 'from' | 'to'>, job: Job): Promise<boolean> {
    if (this.isWhole || this.#intake.state.wholeRanges.includes(`${from}..${to}`)) return true;
    return this.hasHistory([to], job);
  }

  async hasHistory(tips: readonly string[], job: Job): Promise<boolean> {
    return (await this.#lacking(tips, job)).length === 0;
  }

  async needRange(history: History, job: Job): Promise<void> {
    const { from, to } = history;
    if (!from || this.#supply.isOwn(to)) return this.needHistory([to], job);
    await this.#inTurn(async () => {
      if (!(await this.hasRange(history, job))) await completeRange(this.#intake, history, job);
    });
  }

  needHistory(tips: readonly string[], job: Job): Promise<void> {
    return this.#inTurn(async () => {
      const lacking = await this.#lacking(tips, job);
      if (lacking.length === 0) return;
      while (this.#background?.tips.some((id) => lacking.includes(id))) await this.#watch(job);
      await this.#complete(await this.#lacking(lacking, job), job);
    });
  }

  needAll(job: Job): Promise<void> {
    return this.#inTurn(async () => {
      if (this.isNarrow) await this.fetch({ target: null, revisions: [] }, job);
      try {
        while (this.#background) await this.#watch(job);
        await this.#completeAll(job);
      } catch (error) {
        // Record the failure, or the status would stay 'arriving' for ever.
        this.#ending ??= { standing: this.#intake.state.isLarge ? 'large' : 'stopped' };
        throw error;
      }
    });
  }

  async #bringInRest(job: Job): Promise<void> {
    const announce = (tips: readonly string[]): void => {
      if (this.#intake.state.isLarge) throw new AllowanceSpent();
      if (this.#background) this.#background.tips = tips;
    };
    const first = await this.#lacking(this.#beingRead, job);
    if (first.length > 0) {
      announce(first);
      await this.#complete(first, job, LIMITS.byItself);
    }
    // A check for updates may bring new refs meanwhile.
    while (this.#wantsAll && !this.isWhole && !this.isNarrow) {
      announce(sourceTips(this.#repository.refs));
      await this.#completeAll(job, LIMITS.byItself);
    }
  }

  async #complete(tips: readonly string[], job: Job, allowance?: number): Promise<void> {
    if (!this.isWhole && tips.length > 0) await complete(this.#intake, tips, job, allowance);
    if (await this.hasHistory(this.#ownTips(), job)) await this.#callWhole();
  }

  /**
   * Downloads all of the source's refs, and then any commit that local work builds on but the
   * source no longer lists.
   */
  async #completeAll(job: Job, allowance?: number): Promise<void> {
    await complete(this.#intake, sourceTips(this.#repository.refs), job, allowance);
    for (const base of await this.#lacking(this.#ownTips(), job)) {
      await complete(this.#intake, [base], job, allowance).catch((error) => {
        // If the source has lost the commit, the copy is as complete as it can be.
        if (!(error instanceof GoneFromSource)) throw error;
      });
    }
    await this.#callWhole();
  }

  /** Marks the copy as whole, if every one of the source's refs on disk is complete. */
  async #callWhole(): Promise<void> {
    await this.#intake.save(({ partial, refs }) => {
      const done = new Set(partial?.whole);
      const isWhole = !partial?.isNarrow && sourceTips(refs).every((id) => done.has(id));
      return isWhole ? { partial: undefined } : {};
    });
    if (this.isWhole) this.#repository.objects.supplier = null;
  }

  #ownTips(): string[] {
    const own = Object.entries(this.#repository.refs).filter(([name]) => !name.startsWith(ORIGIN));
    return own.map(([, id]) => id);
  }

  /** The source's commits, at or below `tips`, whose histories may not be whole. */
  async #lacking(tips: readonly string[], job: Job): Promise<string[]> {
    if (this.isWhole || tips.length === 0) return [];
    const { objects } = this.#repository;
    const { whole } = this.#intake.state;
    const queue = new Set(await objects.peelAll(tips));
    const lacking = new Set<string>();
    for (const id of queue) {
      if (this.#supply.isOwn(id))
        (await objects.commit(id)).parents.forEach((parent) => queue.add(parent));
      else if (!whole.includes(id)) lacking.add(id);
    }
    if (lacking.size === 0) return [];
    for await (const { id } of walk(objects, await objects.peelAll(whole), new Set(), job))
      lacking.delete(id);
    return [...lacking];
  }

  /** Waits a moment for the background download, and shows its progress as the job's own. */
  async #watch(job: Job): Promise<void> {
    await Promise.race([this.settled(), sleep(LOOK_MS)]);
    await job.step(this.#background?.progress ?? { phase: message('Downloading') });
  }

  /** Runs downloads one at a time, so that two callers do not fetch the same objects. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    if (this.isWhole) return Promise.resolve();
    this.#queued++;
    const turn = this.#queue
      .then(work)
      .catch((error) => Promise.reject(asLacking(error)))
      .finally(() => {
        this.#queued--;
        if (this.#wantsAll) this.#start();
      });
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
