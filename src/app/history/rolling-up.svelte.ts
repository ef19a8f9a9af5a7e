import type { Remote } from 'comlink';
import type { RollUpPlan, RollUpSession } from '../../engine/roll-up-session.ts';
import type { BranchTarget } from '../../git/branches.ts';
import type { RollUpChoices } from '../../rewrite/draft/preparation.ts';
import { Task } from '../engine-client/task.svelte.ts';
import { identity } from '../settings/settings.svelte.ts';
import type { OpenTutorial } from '../workspace/open-tutorial.ts';

/** The author's choices for a roll-up, and what would come of them. */
export class RollingUp {
  readonly planning = new Task();
  choices = $state.raw<RollUpChoices>({ order: [], decisions: {} });
  plan = $state.raw<RollUpPlan | null>(null);
  #session?: Remote<RollUpSession>;

  get isReady(): boolean {
    return this.plan?.conflict === '' && !this.planning.isRunning && !this.planning.problem;
  }

  work(tutorial: OpenTutorial): void {
    void this.planning.run('Working out the roll-up', async (ask) => {
      const session = await ask(() => tutorial.session.rollUp());
      this.plan = await ask((port) => session.plan(this.choices, port));
      this.#session = session;
    });
  }

  async write(target: BranchTarget, port: MessagePort): Promise<string | undefined> {
    return this.#session?.write(this.choices, target, identity(), port);
  }
}
