import { toProblem, type Problem } from '../../base/errors.ts';
import { withTexts, type Exercise } from '../../exercise/exercise.ts';
import type { FileSet } from '../../exercise/runnable.ts';
import { WorkHistory } from '../../exercise/work-history.ts';
import { onChangeElsewhere } from '../../library/tabs.ts';
import {
  hasEdits,
  holdsUnsavedWork,
  isSameEdits,
  type Edits,
  type Mode,
  type Version,
  type WorkKey,
} from '../../library/work.ts';

const NO_EDITS: Edits = {};

// Work that the browser refused outlasts its step, but not the page.
addEventListener('beforeunload', (event) => {
  if (holdsUnsavedWork()) event.preventDefault();
});

/** A learner's files for one step. Every change is stored at once. */
export class LearnerCopy {
  readonly exercise: Exercise;
  readonly mode: Mode;
  /** The latest first. */
  versions = $state.raw<readonly Version[]>([]);
  /** What the step begins with: the learner's own code from before, or nothing. */
  #start = $state.raw(NO_EDITS);
  /** Until something is done here, the start is not stored, so a step that was only looked at is no work. */
  readonly #isUntouched = $derived(
    this.versions.every((each) => !hasEdits(each) && !each.isPassed && each.cause !== 'replaced'),
  );
  readonly edits = $derived(
    this.#isUntouched ? this.#start : (this.versions[0]?.edits ?? NO_EDITS),
  );
  /** Counts the changes after which an editor has to load its text again. */
  replacements = $state(0);
  problem = $state.raw<Problem | null>(null);
  readonly #tutorial: string;
  readonly #history: WorkHistory;

  private constructor(exercise: Exercise, key: WorkKey) {
    this.exercise = exercise;
    [this.#tutorial, , , this.mode] = key;
    this.#history = new WorkHistory(key, exercise.answer.title);
  }

  static async open(exercise: Exercise, key: WorkKey, start?: Edits | null): Promise<LearnerCopy> {
    const copy = new LearnerCopy(exercise, key);
    copy.#start = start ?? NO_EDITS;
    await copy.#load();
    return copy;
  }

  get files(): FileSet {
    return withTexts(this.exercise.start[this.mode], this.edits);
  }

  get isChanged(): boolean {
    return !isSameEdits(this.edits, this.#start);
  }

  get canUndo(): boolean {
    return Boolean(this.versions[0]?.undo.length);
  }

  /** Follows other tabs, until the returned function is called. */
  watch(onfollow: () => void): () => void {
    const follow = async (): Promise<void> => {
      if (await this.#load()) onfollow();
    };
    // A tab that was asleep may have missed the news.
    addEventListener('focus', follow);
    const stop = onChangeElsewhere({ kind: 'work', id: this.#tutorial }, follow);
    return () => {
      stop();
      removeEventListener('focus', follow);
    };
  }

  type(path: string, text: string): void {
    void this.#show(this.#history.type({ ...this.edits, [path]: text }));
  }

  replace(version: Pick<Version, 'edits'> & Partial<Version>): void {
    this.#storeStart();
    void this.#show(this.#history.replace(version));
    this.replacements++;
  }

  reset(): void {
    this.replace({ edits: this.#start });
  }

  noteSolutionSeen(): void {
    if (this.mode === 'do') void this.#show(this.#history.noteSolutionSeen());
  }

  undo(): void {
    void this.#show(this.#history.undo());
    this.replacements++;
  }

  /** Unless something has been typed since `edits` were checked. */
  async notePassed(edits: Edits): Promise<void> {
    if (edits !== this.edits) return;
    this.#storeStart();
    await this.#show(this.#history.notePassed());
  }

  /**
   * Stores code that the learner has not typed in yet, so that Undo can return to it and a pass is
   * recorded for it.
   */
  #storeStart(): void {
    if (this.#isUntouched && hasEdits(this)) void this.#show(this.#history.type(this.edits));
  }

  /** Whether the code is now another. */
  async #load(): Promise<boolean> {
    await this.#history.load().catch((error) => (this.problem = toProblem(error)));
    const before = this.edits;
    this.versions = this.#history.versions;
    // An open editor follows a new text by itself, but not a file that is as it was given again.
    if (Object.keys(before).some((path) => !Object.hasOwn(this.edits, path))) this.replacements++;
    return JSON.stringify(before) !== JSON.stringify(this.edits);
  }

  async #show(storing: Promise<void>): Promise<void> {
    this.versions = this.#history.versions;
    this.problem = await storing.then(() => null, toProblem);
  }
}
