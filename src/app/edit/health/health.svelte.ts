import type { Remote } from 'comlink';
import { toProblem, type Problem } from '../../../base/errors.ts';
import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { HealthSession } from '../../../engine/editor/health-session.ts';
import type { Stamps, StepResult } from '../../../engine/editor/step-results.ts';
import type { StepReport } from '../../../exercise/steps/check-steps.ts';
import { message, say, t } from '../../../messages/messages.ts';
import type { Flag } from '../../../rewrite/health/flag.ts';
import { runJob } from '../../engine-client/engine-client.ts';

export interface Badge {
  text: string;
  isWarning: boolean;
}

const STATES = {
  made: '',
  prose: message('no changes'),
  conflict: message('conflict'),
  waiting: message('waiting'),
};
const FLAGS = {
  syntax: message('syntax error'),
  name: message('missing name'),
  merge: message('combined lines'),
};
const FIRST_PATIENCE_MS = 200;

/** What is known of whether each step works. */
export class Health {
  readonly session: Remote<HealthSession>;
  /** Each step's flags, by key. Old ones are shown until that step has been examined again. */
  flags = $state.raw<Record<string, Flag[]>>({});
  isExamining = $state(true);
  /** Why the steps could not be examined. */
  problem = $state.raw<Problem | null>(null);
  /** The steps whose files the last operation changed. */
  changed = $state.raw<string[]>([]);
  trees = $state.raw<Record<string, string>>({});
  /** What Check all steps found, by key. */
  results = $state.raw<Record<string, StepResult>>({});

  constructor(session: Remote<HealthSession>) {
    this.session = session;
  }

  /** Called after each command, with a signal that the next one aborts. */
  async examine(signal: AbortSignal): Promise<void> {
    this.isExamining = true;
    this.problem = null;
    try {
      const trees = await this.session.trees();
      signal.throwIfAborted();
      const known = Object.keys(trees).filter((key) => key in this.trees);
      this.changed = known.filter((key) => this.trees[key] !== trees[key]);
      this.trees = trees;
      await this.readResults();
      signal.throwIfAborted();
      for (let patience = FIRST_PATIENCE_MS; this.isExamining; patience *= 2) {
        const { flags, isComplete } = await runJob(
          (port) => this.session.examine(patience, port),
          signal,
        );
        signal.throwIfAborted();
        this.flags = isComplete ? flags : { ...this.flags, ...flags };
        this.isExamining = !isComplete;
      }
    } catch (error) {
      if (signal.aborted) return;
      this.problem = toProblem(error);
      this.isExamining = false;
    }
  }

  flagsOf(key: string): Flag[] {
    return this.flags[key] ?? [];
  }

  async readResults(): Promise<void> {
    this.results = await this.session.results();
  }

  async keep(key: string, stamps: Stamps, found: StepReport): Promise<void> {
    await this.session.keep(key, stamps, found);
    await this.readResults();
  }

  /** Whether it failed when it was run, or has a mistake in its checks. */
  fails(key: string): boolean {
    const { run, faults = [] } = this.results[key] ?? {};
    return run?.outcome === 'failed' || faults.length > 0;
  }

  badges({ key, state }: EditorRow): Badge[] {
    const [flag] = this.flagsOf(key);
    const { run, faults = [] } = this.results[key] ?? {};
    const badges = [
      { text: say(STATES[state]), isWarning: state === 'conflict' },
      { text: flag ? say(FLAGS[flag.kind]) : '', isWarning: true },
      { text: run?.outcome === 'failed' ? t('fails') : '', isWarning: true },
      { text: faults.length > 0 ? t('mistake in a check') : '', isWarning: true },
    ];
    return badges.filter(({ text }) => text);
  }
}
