import { Job } from '../../base/job.ts';
import type { Edge, Lack, Supplier } from '../object-store.ts';
import { sourceTips, type Refs } from '../refs.ts';
import type { PackRequest } from '../remote/filter-server.ts';
import { asLacking, type Intake } from './intake.ts';
import { union } from './state.ts';

const MOST_WANTED = 10_000;
const FIRST_DEPTH = 2;
/**
 * Folders are fetched with all their subfolders, which saves requests, until one reply is larger
 * than this.
 */
const SMALL_TREES = 256 * 1024;

export function* inBatches(ids: readonly string[]): Generator<string[]> {
  for (let start = 0; start < ids.length; start += MOST_WANTED)
    yield ids.slice(start, start + MOST_WANTED);
}

/** Fetches what a partial copy is asked for and does not have. */
export class Supply implements Supplier {
  readonly #intake: Intake;
  readonly #onRequest: () => void;
  readonly #onTheirWay = new Map<string, Promise<void>>();
  #listed = { refs: {} as Refs, ids: new Set<string>() };
  #depth = FIRST_DEPTH;
  #areTreesSmall = true;

  constructor(intake: Intake, onRequest: () => void) {
    this.#intake = intake;
    this.#onRequest = onRequest;
  }

  get isFrugal(): boolean {
    return this.#intake.isNarrow;
  }

  lists(id: string): boolean {
    const { refs } = this.#intake.repository;
    if (refs !== this.#listed.refs) this.#listed = { refs, ids: new Set(sourceTips(refs)) };
    return this.#listed.ids.has(id);
  }

  async supply(ids: readonly string[], lack: Lack): Promise<void> {
    const asked = union([], ids).filter((id) => !this.#onTheirWay.has(id));
    if (asked.length > 0) {
      const wants = lack === 'commit' && !this.isFrugal ? union(asked, this.#missingTips()) : asked;
      const coming = this.#fetch(wants, lack).finally(() => {
        for (const id of wants) this.#onTheirWay.delete(id);
      });
      for (const id of wants) this.#onTheirWay.set(id, coming);
    }
    try {
      await Promise.all(new Set(ids.map((id) => this.#onTheirWay.get(id))));
    } catch (error) {
      // The background download may have brought them meanwhile.
      if (!ids.every((id) => this.#intake.repository.objects.has(id))) throw asLacking(error);
    }
  }

  /**
   * Asks the server for the commits that `tips` lead to and `haves` do not. We need not really have
   * the `haves`.
   */
  async edge(tips: readonly string[], haves: readonly string[], job: Job): Promise<Edge> {
    const { objects } = this.#intake.repository;
    const sent = await this.#intake
      .idsOf({ wants: tips, haves, filter: 'tree:0' }, job)
      .catch((error) => {
        throw this.#intake.repository.isEmpty ? error : asLacking(error);
      });
    this.#intake.saveSoon();
    const edge: Edge = { commits: new Map(), outside: new Set() };
    const queue = new Set(tips);
    for (const id of queue) {
      if (!sent.has(id)) {
        edge.outside.add(id);
        continue;
      }
      const commit = await objects.commit(id);
      edge.commits.set(id, commit);
      for (const parent of commit.parents) queue.add(parent);
    }
    return edge;
  }

  /** Remembered, so that the range opens again with no network. */
  async outside(from: string, to: string, job: Job): Promise<string[] | null> {
    const range = `${from}..${to}`;
    const { edges: known } = this.#intake.state;
    // A branch that was made here from a range begins where that range does.
    const alike = this.isOwn(to) ? Object.keys(known).find((each) => each.startsWith(from)) : range;
    const stored = known[alike ?? range];
    if (stored || !this.isFrugal || this.isOwn(to)) return stored ?? null;
    const outside = [...(await this.edge([to], [from], job)).outside];
    await this.#intake.repository.objects.prefetch(outside, 'commit');
    this.#intake.note(({ edges }) => ({ edges: { ...edges, [range]: outside } }));
    this.#intake.saveSoon();
    return outside;
  }

  /** Whether it was made on this device, so that the source cannot be asked about it. */
  isOwn(id: string): boolean {
    const pack = this.#intake.repository.objects.packOf(id);
    return pack !== undefined && !this.#intake.state.fetched.includes(pack);
  }

  /**
   * The source's tips that are not here. They are fetched together, since a caller that needs one
   * usually needs all.
   */
  #missingTips(): string[] {
    const { refs, objects } = this.#intake.repository;
    return sourceTips(refs).filter((id) => !objects.has(id) && !this.#onTheirWay.has(id));
  }

  async #fetch(ids: readonly string[], lack: Lack): Promise<void> {
    this.#onRequest();
    const how = this.#requestFor(lack);
    for (const wants of inBatches(ids)) {
      const pieces = await this.#intake.take({ ...how, wants }, new Job());
      if (how.filter === 'blob:none' && pieces.some(({ pack }) => pack.length > SMALL_TREES))
        this.#areTreesSmall = false;
    }
    if (how.haves) this.#intake.note(({ walked }) => ({ walked: union(walked, ids) }));
    this.#intake.saveSoon();
  }

  #requestFor(lack: Lack): Omit<PackRequest, 'wants'> {
    if (lack === 'blob') return {};
    if (lack === 'trees') return { filter: 'blob:none' };
    if (lack === 'tree')
      return { filter: this.#areTreesSmall && !this.isFrugal ? 'blob:none' : 'tree:0' };
    if (!this.isFrugal) return { filter: 'tree:0', haves: this.#intake.state.walked };
    // A narrow copy usually needs a commit or two. Double the depth each time, in case a walk goes
    // on.
    const depth = this.#depth;
    this.#depth = Math.min(this.#depth * 2, 2 ** 30);
    return { filter: 'tree:0', depth };
  }
}
