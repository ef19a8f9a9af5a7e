import { writeBranch, type BranchTarget } from '../git/branches.ts';
import { baseTreeOf } from '../git/history.ts';
import { OverlayStore } from '../git/overlay-store.ts';
import type { Identity } from '../git/raw-commit.ts';
import type { LibraryEntry } from '../library/library.ts';
import { say } from '../messages/messages.ts';
import { readFeatures } from '../outline/litgit.ts';
import type { Selected } from '../outline/selection.ts';
import { Blamer } from '../rewrite/draft/blame.ts';
import type { DraftContext } from '../rewrite/draft/draft-context.ts';
import { findStep, quoted } from '../rewrite/draft/draft.ts';
import { rolledUp, type RollUpChoices } from '../rewrite/draft/preparation.ts';
import { Replayer } from '../rewrite/draft/replay.ts';
import { pathsDifferingFromSource } from '../rewrite/draft/source.ts';
import { writeDraft } from '../rewrite/draft/write-draft.ts';
import { jobFrom } from './job-port.ts';
import { needSteps } from './needed.ts';

export interface RollUpPlan {
  features: { name: string; steps: number[]; patches: number }[];
  untagged: { commit: string; title: string }[];
  /** Where the replay stops, in words; empty when it does not. */
  conflict: string;
  /** The files in which the result differs from the preparation branch. */
  differing: string[];
}

/** Builds litgit's final branch from a preparation branch. */
export class RollUpSession {
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;
  readonly #replayer: Replayer;

  constructor(entry: LibraryEntry, selected: Selected) {
    this.#entry = entry;
    this.#selected = selected;
    this.#replayer = new Replayer(new OverlayStore(entry.repository));
  }

  async plan(choices: RollUpChoices, port: MessagePort): Promise<RollUpPlan> {
    const context = await this.#context(choices, port);
    const { features, untagged } = readFeatures(this.#selected.evidence);
    return {
      features: features.map(({ name, steps }) => ({
        name,
        steps: steps.map(({ number }) => number),
        patches: steps.flatMap(({ patches }) => patches).length,
      })),
      untagged: untagged.map(({ commit, title }) => ({ commit, title })),
      conflict: describeConflict(context),
      differing: context.replayed.stop ? [] : await pathsDifferingFromSource(context),
    };
  }

  async write(
    choices: RollUpChoices,
    target: BranchTarget,
    identity: Identity,
    port: MessagePort,
  ): Promise<string> {
    const context = await this.#context(choices, port);
    const { plan, tip } = await writeDraft(context, 'merges', identity);
    await writeBranch(this.#entry.repository, target, {
      tip,
      pack: await plan.objects.toPack(context.job),
    });
    return tip;
  }

  async #context(choices: RollUpChoices, port: MessagePort): Promise<DraftContext> {
    const job = jobFrom(port);
    await needSteps(this.#entry.repository, this.#selected, job);
    const replayer = this.#replayer;
    const { evidence } = this.#selected;
    const { from, to } = evidence.history;
    const draft = {
      base: from,
      baseTree: baseTreeOf(evidence.history),
      sourceTip: to,
      steps: rolledUp(evidence, choices),
    };
    return {
      draft,
      replayer,
      job,
      blamer: new Blamer(replayer.store),
      replayed: await replayer.replay(draft, job),
    };
  }
}

function describeConflict({ draft, replayed: { stop } }: DraftContext): string {
  if (!stop) return '';
  const paths = stop.conflicts.map(({ path }) => path).join(', ');
  return `${say(quoted(findStep(draft.steps, stop.key)))} conflicts in ${paths}.`;
}
