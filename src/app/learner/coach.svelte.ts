import { toProblem, type Problem } from '../../base/errors.ts';
import { unattendedIn } from '../../exercise/attempt.ts';
import { Checker, type Verdict } from '../../exercise/check.ts';
import { differingFiles, hintsFor, type Hint } from '../../exercise/hints.ts';
import type { InputLine } from '../../run/protocol.ts';
import type { Sandbox } from '../result/sandbox.ts';
import type { LearnerCopy } from './learner-copy.svelte.ts';

/** What is said to a learner about their copy: Check's verdict, and hints. */
export class Coach {
  verdict = $state.raw<Verdict | null>(null);
  hints = $state.raw<Hint[]>([]);
  hasMoreHints = $state(true);
  problem = $state.raw<Problem | null>(null);
  #checking = $state.raw<AbortController | null>(null);
  readonly #copy: LearnerCopy;
  readonly #checker: Checker;

  constructor(copy: LearnerCopy) {
    this.#copy = copy;
    this.#checker = new Checker(copy.exercise);
  }

  get isChecking(): boolean {
    return this.#checking !== null;
  }

  /** Whether it passed. `typed` is what the learner last answered to the program. */
  async check(sandbox: Sandbox, typed: readonly InputLine[]): Promise<boolean> {
    const checking = new AbortController();
    this.clear();
    this.#checking = checking;
    const { edits, files } = this.#copy;
    try {
      const verdict = await this.#checker.check(
        files,
        [...typed],
        unattendedIn(sandbox, checking.signal),
      );
      if (verdict.isPassed) await this.#copy.notePassed(edits);
      this.verdict = verdict;
      return verdict.isPassed;
    } catch (error) {
      if (!checking.signal.aborted) this.problem = toProblem(error);
      return false;
    } finally {
      this.#checking = null;
    }
  }

  cancel(): void {
    this.#checking?.abort();
  }

  /** One more, or the first again once the learner has got past what they were about. */
  async hint(openPath: string): Promise<void> {
    try {
      const all = hintsFor(await differingFiles(this.#copy.exercise, this.#copy.files), openPath);
      const stillHolding = this.hints.filter(
        (hint, at) => JSON.stringify(hint) === JSON.stringify(all[at]),
      );
      this.hints = all.slice(0, stillHolding.length + 1);
      this.hasMoreHints = this.hints.length < all.length;
    } catch (error) {
      this.problem = toProblem(error);
    }
  }

  clear(): void {
    this.verdict = null;
    this.problem = null;
    this.hints = [];
    this.hasMoreHints = true;
  }
}
