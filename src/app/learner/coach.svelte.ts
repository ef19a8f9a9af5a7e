import { toProblem, type Problem } from '../../base/errors.ts';
import { unattendedIn, type RunUnattended } from '../../exercise/attempt.ts';
import { Checker } from '../../exercise/check/checker.ts';
import type { Verdict } from '../../exercise/check/verdict.ts';
import { hintsFor, type Hint } from '../../exercise/hints.ts';
import type { Edits } from '../../library/work.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import { supplyKept } from '../result/packages/supply-kept.ts';
import type { Sandbox } from '../result/sandbox.ts';
import type { LoadEditor } from '../ui/code-editor.ts';
import type { LearnerCopy } from './learner-copy.svelte.ts';

function runIn(sandbox: Sandbox, signal: AbortSignal): RunUnattended {
  return unattendedIn(sandbox, signal, (event, hear) =>
    event.kind === 'packages' ? void supplyKept(event, sandbox, hear) : hear(event),
  );
}

/** What is said to a learner about their copy: Check's verdict, and hints. */
export class Coach {
  hints = $state.raw<Hint[]>([]);
  hasMoreHints = $state(true);
  problem = $state.raw<Problem | null>(null);
  #judged = $state.raw<{ verdict: Verdict; edits: Edits } | null>(null);
  #checking = $state.raw<AbortController | null>(null);
  #preparing?: { stopper?: AbortController; done: Promise<void> };
  readonly #copy: LearnerCopy;
  readonly #outline: OutlineCode;
  readonly #checker: Checker;

  /** `earlier` is the learner's own code from the step before. */
  constructor(copy: LearnerCopy, earlier: Edits | null, loadEditor: LoadEditor) {
    this.#copy = copy;
    this.#outline = async (path, text) => (await loadEditor()).outlineCode(path, text);
    this.#checker = new Checker(copy.exercise, this.#outline, earlier);
  }

  /** It goes when the code changes. A pass shows only while the stored work says so, as a hand-in will. */
  get verdict(): Verdict | null {
    if (JSON.stringify(this.#judged?.edits) !== JSON.stringify(this.#copy.edits)) return null;
    const { verdict = null } = this.#judged ?? {};
    return verdict?.outcome === 'passed' && !this.#copy.versions[0]?.isPassed ? null : verdict;
  }

  get isChecking(): boolean {
    return this.#checking !== null;
  }

  /** Called once the learner has begun to type. */
  prepare(sandbox: Sandbox): void {
    if (this.#preparing) return;
    const stopper = new AbortController();
    // Whatever goes wrong will do so again in Check, which says so.
    const done = this.#checker.prepare(runIn(sandbox, stopper.signal)).catch(() => {});
    this.#preparing = { stopper, done };
  }

  /** Whether it passed. */
  async check(sandbox: Sandbox): Promise<boolean> {
    const checking = new AbortController();
    this.clear();
    this.#checking = checking;
    const { edits, files } = this.#copy;
    this.#preparing ??= { done: Promise.resolve() };
    try {
      await this.#preparing.done;
      const verdict = await this.#checker.check(files, runIn(sandbox, checking.signal));
      const isPassed = verdict.outcome === 'passed';
      if (isPassed) await this.#copy.notePassed(edits);
      this.#judged = { verdict, edits };
      return isPassed;
    } catch (error) {
      if (!checking.signal.aborted) this.problem = toProblem(error);
      return false;
    } finally {
      this.#checking = null;
    }
  }

  cancel(): void {
    this.#checking?.abort();
    this.#preparing?.stopper?.abort();
  }

  /** One more, or the first again once the learner has got past what they were about. */
  async hint(openPath: string): Promise<void> {
    try {
      const { exercise, files } = this.#copy;
      const all = await hintsFor(
        exercise,
        { files, openPath, verdict: this.verdict },
        this.#outline,
      );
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
    this.#judged = null;
    this.problem = null;
    this.hints = [];
    this.hasMoreHints = true;
  }
}
