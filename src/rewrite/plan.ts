import type { Job } from '../base/job.ts';
import { NewObjects } from '../git/new-objects.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { parseRawCommit, withoutSignature, type RawCommit } from '../git/raw-commit.ts';
import { CLOSE, OPEN, parseMarkers } from '../outline/markers.ts';

export interface Fault {
  commit: string;
  message: string;
  /** Whether it prevents the rewrite. If not, it is only a warning. */
  blocks: boolean;
}

export interface PlannedCommit {
  id: string;
  parents: string[];
  /** The commit that it is made from; null for one that is added. */
  source: string | null;
  /** Put ahead of the source's title, once its own markers are gone. */
  markers: string;
}

/** A rewritten history, worked out in memory. Nothing is stored until it is written. */
export class Plan {
  readonly objects = new NewObjects();
  /** Each after its parents. */
  readonly commits: PlannedCommit[] = [];
  readonly faults: Fault[] = [];
  lostSignatures = 0;
  readonly #store: ObjectStore;
  readonly #job: Job;

  constructor(store: ObjectStore, job: Job) {
    this.#store = store;
    this.#job = job;
  }

  async read(id: string): Promise<RawCommit> {
    await this.#job.step({ phase: 'Working out the new history', done: this.commits.length });
    return parseRawCommit(id, await this.#store.read(id, 'commit'));
  }

  fault(commit: string, message: string, blocks = true): void {
    this.faults.push({ commit, message, blocks });
  }

  /** A commit that needs no change keeps its id and signature. */
  async rewrite(source: string, raw: RawCommit, change: Partial<RawCommit>): Promise<string> {
    const next = { ...raw, ...change };
    const { parents, message } = next;
    const isSame = JSON.stringify(next) === JSON.stringify(raw);
    const headers = withoutSignature(next.headers);
    if (!isSame && headers !== next.headers) this.lostSignatures++;
    const id = isSame ? source : await this.objects.addCommit({ ...next, headers });
    const markers = message.slice(0, message.length - parseMarkers(message).rest.length);
    this.commits.push({ id, parents, source, markers });
    return id;
  }

  async add(commit: RawCommit): Promise<string> {
    const id = await this.objects.addCommit(commit);
    this.commits.push({ id, parents: commit.parents, source: null, markers: '' });
    return id;
  }
}

/** Whether a title would be mistaken for a section marker, or confused with one put before it. */
export function wouldBeMisread(message: string, opensSection: boolean): boolean {
  if (message.startsWith(OPEN) || message.startsWith(CLOSE)) return true;
  const [title = ''] = message.split('\n', 1);
  // With a marker ahead of it, "old</s> new" reads as crossed-out text.
  return opensSection && title.split(CLOSE).length > title.split(OPEN).length;
}

export const MISREAD =
  'Its title would be misread as a marker. Reword it, or put the tag in backticks.';
