import { Job } from '../../base/job.ts';
import type { StepReport } from '../../exercise/steps/check-steps.ts';
import { findStep, leaves } from '../../rewrite/draft/draft.ts';
import { findFixes, type Fix } from '../../rewrite/draft/find-fixes.ts';
import { planAbsorb, type Absorption } from '../../rewrite/draft/plan-absorb.ts';
import { freshDraft } from '../../rewrite/draft/source.ts';
import { Examiner } from '../../rewrite/health/examiner.ts';
import type { Flag } from '../../rewrite/health/flag.ts';
import { SourceTrees } from '../../rewrite/health/source-trees.ts';
import type { OpenDraft } from './open-draft.ts';
import { keepResult, stepResults, type Stamps, type StepResult } from './step-results.ts';

export interface Examination {
  /** Of the steps that were reached. */
  flags: Record<string, Flag[]>;
  isComplete: boolean;
}

/** What the steps of a draft need, and whether they work. */
export class HealthSession {
  readonly #open: OpenDraft;
  #examiner: Promise<Examiner> | undefined;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  /** The earlier steps that a step or section builds on directly. */
  async dependencies(key: string, port: MessagePort): Promise<string[]> {
    const { draft, replayed, blamer, job } = this.#open.context(port);
    if (draft.isSet) return [];
    const own = leaves([findStep(draft.steps, key)]).map((step) => step.key);
    const order = [...replayed.trees.keys()];
    const stepAfter = order[order.indexOf(own.at(-1) ?? '') + 1];
    const { dependencies } = await blamer.blame(replayed.trees, job, stepAfter);
    return order.filter(
      (other) => !own.includes(other) && own.some((each) => dependencies.get(each)?.has(other)),
    );
  }

  absorption(key: string, port: MessagePort): Promise<Absorption[]> {
    return planAbsorb(this.#open.context(port), key);
  }

  fixes(port: MessagePort): Promise<Fix[]> {
    return findFixes(this.#open.context(port));
  }

  /** The tree that each step ends in, as far as they can be made. */
  trees(): Record<string, string> {
    const { trees } = this.#open.context().replayed;
    return Object.fromEntries([...trees].map(([key, { after }]) => [key, after]));
  }

  results(): Promise<Record<string, StepResult>> {
    return stepResults(this.#open);
  }

  keep(key: string, stamps: Stamps, found: StepReport): Promise<void> {
    return keepResult(this.#open, key, stamps, found);
  }

  /** Answers after about `patienceMs` with what it has. Asking again goes on from there. */
  async examine(patienceMs: number, port: MessagePort): Promise<Examination> {
    const context = this.#open.context(port);
    this.#examiner ??= this.#newExaminer();
    const examiner = await this.#examiner;
    const deadline = performance.now() + patienceMs;
    const flags: Examination['flags'] = {};
    for await (const [key, found] of examiner.examine(context)) {
      flags[key] = found;
      if (performance.now() > deadline) return { flags, isComplete: false };
    }
    return { flags, isComplete: true };
  }

  async #newExaminer(): Promise<Examiner> {
    const { replayer } = this.#open.context();
    const unedited = await freshDraft(this.#open.selected, replayer, new Job());
    return new Examiner(new SourceTrees(replayer.store, unedited));
  }
}
