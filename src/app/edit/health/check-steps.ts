import { toProblem } from '../../../base/errors.ts';
import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { FileSet } from '../../../exercise/runnable.ts';
import { say } from '../../../messages/messages.ts';
import { Task } from '../../engine-client/task.svelte.ts';
import type { Sandbox } from '../../result/sandbox.ts';
import type { Editing } from '../editing.svelte.ts';
import { unknownRun } from './judge-run.ts';
import { runStep } from './run-step.ts';

/** A step that changes no file would only repeat the one before it. */
export function rowsToCheck(rows: readonly EditorRow[]): EditorRow[] {
  return rows.filter(({ isSection, state }) => !isSection && state !== 'prose');
}

/** A task whose Cancel stops the run in the frame too. */
export class Checking extends Task {
  #stopper = new AbortController();

  override cancel(): void {
    this.#stopper.abort();
    super.cancel();
  }

  /** Runs the steps in order, and notes each result as it comes. */
  check(
    editing: Editing,
    sandbox: Sandbox,
    chooseRows: () => EditorRow[],
    summary: () => string,
  ): Promise<void> {
    const { session, health } = editing;
    return this.run('Running the steps', async () => {
      this.#stopper = new AbortController();
      const { signal } = this.#stopper;
      await editing.settled();
      const trees = await health.session.trees();
      const rows = chooseRows();
      for (const [done, { key, number }] of rows.entries()) {
        const tree = trees[key];
        if (!tree) continue;
        signal.throwIfAborted();
        this.progress = { phase: `Running step ${number}`, done, total: rows.length };
        const { files, changed } = await session.files(key);
        const set: FileSet = { files, read: (file) => session.read(file) };
        const run = await runStep(set, changed, sandbox, signal).catch((error) =>
          unknownRun(`It could not be run. ${say(toProblem(error).message)}`),
        );
        signal.throwIfAborted();
        health.noteRun(key, tree, run);
      }
      return summary();
    });
  }
}
