import { toProblem, type Problem } from '../../base/errors.ts';
import { withTexts, type Exercise } from '../../exercise/exercise.ts';
import type { FileSet } from '../../exercise/runnable.ts';
import { readWork, writeWork, type Mode, type Work, type WorkKey } from '../../library/work.ts';

type Edits = Work['edits'];

/** A learner's files for one step. Every change is stored at once. */
export class LearnerCopy {
  readonly exercise: Exercise;
  readonly mode: Mode;
  edits = $state.raw<Edits>({});
  /** Counts the changes that were not typed, after which an editor has to load its text again. */
  replacements = $state(0);
  /** What each Reset or carrying-on replaced, the latest last. */
  undoable = $state.raw<Edits[]>([]);
  problem = $state.raw<Problem | null>(null);
  readonly key: WorkKey;
  /** False where stored work could not be read, and so must not be overwritten. */
  #mayStore = true;
  /** What the latest Reset or carrying-on put in place. */
  #replacement: Edits | null = null;

  private constructor(exercise: Exercise, mode: Mode, key: WorkKey) {
    this.exercise = exercise;
    this.mode = mode;
    this.key = key;
  }

  static async open(exercise: Exercise, mode: Mode, key: WorkKey): Promise<LearnerCopy> {
    const copy = new LearnerCopy(exercise, mode, key);
    try {
      const [work] = await readWork([key]);
      copy.edits = work?.edits ?? {};
    } catch (error) {
      copy.problem = toProblem(error);
      copy.#mayStore = false;
    }
    return copy;
  }

  get files(): FileSet {
    return withTexts(this.exercise.start[this.mode], this.edits);
  }

  get isChanged(): boolean {
    return Object.keys(this.edits).length > 0;
  }

  type(path: string, text: string): void {
    this.edits = { ...this.edits, [path]: text };
    void this.#store(false);
  }

  replace(edits: Edits): void {
    this.undoable = [...this.undoable, this.edits];
    this.#replacement = edits;
    this.#take(edits);
  }

  /** Whatever has been typed since is not lost: the next undoing brings that back. */
  undoReplacement(): void {
    const edits = this.undoable.at(-1);
    if (!edits) return;
    const rest = this.undoable.slice(0, -1);
    const hasTyped = this.isChanged && this.edits !== this.#replacement;
    this.undoable = hasTyped ? [...rest, this.edits] : rest;
    this.#take(edits);
  }

  /** Unless something has been typed since `edits` were checked. */
  async notePassed(edits: Edits): Promise<void> {
    if (edits === this.edits) await this.#store(true);
  }

  #take(edits: Edits): void {
    this.edits = edits;
    this.replacements++;
    void this.#store(false);
  }

  async #store(isPassed: boolean): Promise<void> {
    if (!this.#mayStore) return;
    this.problem = await writeWork(this.key, { edits: this.edits, isPassed }).then(
      () => null,
      toProblem,
    );
  }
}
