import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import type { GitObject } from '../../git/objects.ts';
import type { Words } from '../../messages/messages.ts';
import { Blamer } from './blame.ts';
import type { DraftContext } from './draft-context.ts';
import { leaves, type Draft, type Steps } from './draft.ts';
import type { Replayed, Replayer } from './replay.ts';

interface State {
  draft: Draft;
  /** The name of the operation that led to this state. */
  name: Words;
  /** Changes with the same tag, one after another, are undone together. */
  tag?: string;
}

/** Keeps a draft, with the trees and blobs of its patches that the repository does not have. */
export type StoreDraft = (draft: Draft, objects: [string, GitObject][]) => Promise<void>;

const MOST_UNDONE = 200;

function depthOf(steps: Steps): number {
  let deepest = 0;
  for (const step of steps) {
    if (step.steps.length > 0) deepest = Math.max(deepest, depthOf(step.steps) + 1);
  }
  return deepest;
}

/** A draft with its undo list. A change takes effect only once it is replayed and stored. */
export class UndoList {
  readonly #replayer: Replayer;
  readonly #blamer: Blamer;
  readonly #storeDraft: StoreDraft;
  #states: State[];
  #at = 0;
  /** The tag of the change that the next may continue. */
  #run: string | undefined;
  #replayed: Replayed;

  constructor(
    start: Pick<DraftContext, 'draft' | 'replayed' | 'replayer'>,
    storeDraft: StoreDraft,
  ) {
    this.#states = [{ draft: start.draft, name: '' }];
    this.#replayed = start.replayed;
    this.#replayer = start.replayer;
    this.#blamer = new Blamer(start.replayer.store);
    this.#storeDraft = storeDraft;
  }

  /** The names of what can be undone, latest first, and of what can be redone next. */
  get names(): { undo: Words[]; redo: Words } {
    const undo = this.#states
      .slice(1, this.#at + 1)
      .map(({ name }) => name)
      .reverse();
    return { undo, redo: this.#states[this.#at + 1]?.name ?? '' };
  }

  context(job: Job): DraftContext {
    const { draft } = this.#states[this.#at] as State;
    return { draft, replayed: this.#replayed, replayer: this.#replayer, blamer: this.#blamer, job };
  }

  async push(state: State, job: Job): Promise<void> {
    checkLimit('sectionDepth', depthOf(state.draft.steps));
    const states = this.#statesUpTo(state);
    await this.#go(states, states.length - 1, job);
    this.#run = state.tag;
  }

  /** As `push`, for a draft that is stored already. */
  async adopt(state: State, job: Job): Promise<void> {
    this.#replayed = await this.#replayer.replay(state.draft, job);
    this.#states = this.#statesUpTo(state);
    this.#at = this.#states.length - 1;
    this.#run = state.tag;
  }

  /** The next change is undone by itself, whatever its tag. */
  endRun(): void {
    this.#run = undefined;
  }

  /** The trees and blobs of the present draft that the repository does not have. */
  objects(): Promise<[string, GitObject][]> {
    return this.#objectsOf((this.#states[this.#at] as State).draft);
  }

  /** Moves through the undo list: -1 undoes one change, and 1 redoes one. */
  async travel(by: number, job: Job): Promise<void> {
    const at = Math.min(Math.max(this.#at + by, 0), this.#states.length - 1);
    await this.#go(this.#states, at, job);
    this.endRun();
  }

  #statesUpTo(state: State): State[] {
    const continues = state.tag !== undefined && state.tag === this.#run;
    const earlier = this.#states.slice(0, continues ? this.#at : this.#at + 1);
    return [...earlier.slice(-MOST_UNDONE), state];
  }

  async #go(states: State[], at: number, job: Job): Promise<void> {
    const { draft } = states[at] as State;
    const replayed = await this.#replayer.replay(draft, job);
    await this.#storeDraft(draft, await this.#objectsOf(draft));
    this.#states = states;
    this.#at = at;
    this.#replayed = replayed;
  }

  async #objectsOf(draft: Draft): Promise<[string, GitObject][]> {
    const trees = leaves(draft.steps)
      .flatMap(({ patches }) => patches)
      .flatMap(({ before, after }) => [before, after]);
    trees.push(draft.baseTree);
    if (draft.sourceTree) trees.push(draft.sourceTree);
    return [...(await this.#replayer.store.addedBelow(trees))];
  }
}
