import type { Remote } from 'comlink';
import { toProblem, type Problem } from '../../../base/errors.ts';
import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { HealthSession } from '../../../engine/editor/health-session.ts';
import type { Flag } from '../../../rewrite/health/flag.ts';
import { runJob } from '../../engine-client/engine-client.ts';
import type { StepRun } from './judge-run.ts';

export interface Badge {
  text: string;
  isWarning: boolean;
}

const STATES = { made: '', prose: 'no changes', conflict: 'conflict', waiting: 'waiting' };
const FLAGS = { syntax: 'syntax error', name: 'missing name', merge: 'merged lines' };
const FIRST_PATIENCE_MS = 200;

/** What is known of whether each step works. */
export class Health {
  readonly session: Remote<HealthSession>;
  /** By key. They stand until that step has been examined again. */
  flags = $state.raw<Record<string, Flag[]>>({});
  isExamining = $state(true);
  /** Why the steps could not be examined. */
  problem = $state.raw<Problem | null>(null);
  /** The steps whose files the last operation changed. */
  changed = $state.raw<string[]>([]);
  trees = $state.raw<Record<string, string>>({});
  #runs = $state.raw<Record<string, StepRun & { tree: string }>>({});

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

  noteRun(key: string, tree: string, run: StepRun): void {
    this.#runs = { ...this.#runs, [key]: { ...run, tree } };
  }

  /** A run is stale once the step's files have changed, and fresh again if that is undone. */
  runOf(key: string): (StepRun & { isStale: boolean }) | undefined {
    const run = this.#runs[key];
    return run && { ...run, isStale: run.tree !== this.trees[key] };
  }

  fails(key: string): boolean {
    const run = this.runOf(key);
    return run?.outcome === 'failed' && !run.isStale;
  }

  badges({ key, state }: EditorRow): Badge[] {
    const [flag] = this.flagsOf(key);
    const badges = [
      { text: STATES[state], isWarning: state === 'conflict' },
      { text: flag ? FLAGS[flag.kind] : '', isWarning: true },
      { text: this.fails(key) ? 'fails' : '', isWarning: true },
    ];
    return badges.filter(({ text }) => text);
  }
}
