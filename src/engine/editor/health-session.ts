import { planAbsorb, type Absorption } from '../../rewrite/draft/absorb.ts';
import { findStep, leaves } from '../../rewrite/draft/draft.ts';
import type { OpenDraft } from './open-draft.ts';

/** What the steps of a draft need, and whether they work. */
export class HealthSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  /** The earlier steps that a step or section builds on directly. */
  async dependencies(key: string, port: MessagePort): Promise<string[]> {
    const { draft, replayed, blamer, job } = this.#open.context(port);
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
}
