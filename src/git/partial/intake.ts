import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { readIndexFile, type IndexedPack } from '../pack/index-file.ts';
import { indexStream } from '../pack/index-stream.ts';
import type { FindBase, OnCommit } from '../pack/unpacker.ts';
import type { FilterServer, PackRequest } from '../remote/filter-server.ts';
import type { Manifest, Repository } from '../repository.ts';
import { NOTHING_YET, union, type PartialState } from './state.ts';

export type Connect = (job: Job) => Promise<FilterServer>;
type Change = (now: PartialState) => Partial<PartialState>;

interface Watchers {
  onPiece?: (piece: IndexedPack) => Promise<void>;
  /** It may throw, to stop the download. */
  onBytes?: (bytes: number) => void;
  onCommit?: OnCommit;
}

const EMPTY_PACK_SIZE = 32;

/** Thrown when a partial fetch tries to store its refs, but the copy has become whole meanwhile. */
export class CompletedMeanwhile extends Error {}

/** Takes packs from the source into a partial copy, and keeps its record of what it has. */
export class Intake {
  readonly repository: Repository;
  /** Set once the repository has been removed, so that nothing brings it back. */
  isClosed = false;
  /** Why what was fetched could not be stored. */
  storageFailure: unknown = null;
  readonly #connect: Connect;
  #server: Promise<FilterServer> | undefined;
  /** What is known and not on the disk yet, oldest first. */
  #changes: Change[] = [];
  readonly #shallow = new Set<string>();

  constructor(repository: Repository, connect: Connect) {
    this.repository = repository;
    this.#connect = connect;
  }

  get state(): PartialState {
    return this.#withChanges(this.repository.manifest.partial ?? NOTHING_YET, this.#changes);
  }

  get isWhole(): boolean {
    return !this.repository.isEmpty && !this.repository.manifest.partial;
  }

  get isNarrow(): boolean {
    return !this.isWhole && this.state.isNarrow;
  }

  use(server: FilterServer): void {
    this.#server = Promise.resolve(server);
  }

  /** Each piece of the pack can be read as soon as it is here. */
  async take(
    request: PackRequest,
    job: Job,
    { onPiece, onBytes, onCommit }: Watchers = {},
  ): Promise<IndexedPack[]> {
    const { repository } = this;
    const pieces: IndexedPack[] = [];
    try {
      this.#server ??= this.#connect(job);
      const onShallow = (id: string): void => void this.#shallow.add(id);
      const { shallow } = repository.manifest;
      const chunks = (await this.#server).fetch({ ...request, shallow, onShallow }, job);
      const findBase: FindBase = (id) => repository.objects.find(id);
      const arriving = counted(chunks, onBytes);
      for await (const piece of indexStream(arriving, job, findBase, { onCommit })) {
        if (piece.pack.length === EMPTY_PACK_SIZE) continue;
        repository.hold(piece);
        pieces.push(piece);
        this.note(({ fetched }) => ({ fetched: union(fetched, [piece.name]) }));
        await onPiece?.(piece);
      }
    } catch (error) {
      // Reconnect next time, since there may be another route or a sign-in by then.
      if (!job.signal.aborted) this.#server = undefined;
      if (onCommit) repository.objects.forgetUnheldCommits();
      throw error;
    }
    return pieces;
  }

  /** The ids of all that a request brings. */
  async idsOf(request: PackRequest, job: Job): Promise<Set<string>> {
    const pieces = await this.take(request, job);
    return new Set(pieces.flatMap(({ index }) => readIndexFile(index).map(({ id }) => id)));
  }

  note(change: Change): void {
    this.#changes = [...this.#changes, change];
  }

  /** Stores the packs that are held, then what is known of them. */
  async save(more: (now: Manifest) => Partial<Manifest> = () => ({})): Promise<void> {
    const { repository } = this;
    if (await this.#isRemoved()) return;
    let saved: Change[] = [];
    await repository.update([], (now) => {
      saved = this.#changes;
      // Another tab may have completed the copy.
      const isWhole = !now.partial && now.packs.length > 0;
      const partial = isWhole ? undefined : this.#withChanges(now.partial ?? NOTHING_YET, saved);
      const next = { ...now, partial, shallow: union(now.shallow, [...this.#shallow]) };
      return { ...next, ...more(next) };
    });
    this.#changes = this.#changes.filter((change) => !saved.includes(change));
    this.storageFailure = null;
  }

  /** As `save`, for refs whose files need not be here. */
  saveRefs(change: (now: Manifest) => Partial<Manifest>): Promise<void> {
    return this.save((now) => {
      if (!now.partial) throw new CompletedMeanwhile();
      return change(now);
    });
  }

  /** Refuses a download that there would be nowhere to keep. */
  async checkKept(): Promise<void> {
    if (!(await this.#isRemoved())) return;
    throw new TreeringError(
      'missing-repository',
      message('This repository has been removed from the library.'),
      message('Reload the page to download it again.'),
    );
  }

  /**
   * Saves in the background, so that reading does not wait for the disk, and goes on when it is
   * full.
   */
  saveSoon(): void {
    if (!this.repository.isEmpty) this.save().catch((error) => (this.storageFailure = error));
  }

  async #isRemoved(): Promise<boolean> {
    const { repository } = this;
    if (!this.isClosed && !repository.isEmpty && !(await repository.isOnDisk()))
      this.isClosed = true;
    return this.isClosed;
  }

  #withChanges(state: PartialState, changes: readonly Change[]): PartialState {
    return changes.reduce((now, change) => ({ ...now, ...change(now) }), state);
  }
}

async function* counted(
  chunks: AsyncIterable<Uint8Array>,
  onBytes: Watchers['onBytes'],
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}

class LackingError extends TreeringError {}

/** Whether the cause is only that a part of a repository could not be downloaded. */
export function isLacking(error: unknown): boolean {
  return error instanceof LackingError;
}

/**
 * Rewords a network error for someone who was only reading, and did not know that a download was
 * needed.
 */
export function asLacking(error: unknown): unknown {
  if (!(error instanceof TreeringError) || isLacking(error)) return error;
  const cause = message('This part of the repository is not on this device yet. {reason}', {
    reason: error.words.message,
  });
  return new LackingError(error.code, cause, error.words.hint, error.detail);
}
