import { listFiles, type TreeFile } from '../../git/files.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import type { ContentsEntry, ReaderStep } from '../../render/tutorial.ts';
import { allSteps } from '../../rewrite/draft/draft.ts';
import { readerStep } from '../../run/reader-step.ts';
import { previewStep } from './editor-views.ts';
import type { OpenDraft } from './open-draft.ts';
import { rolesIn } from './read-draft.ts';

/** A draft's steps as a learner would be given them. A step's key stands in for its number. */
export class ExerciseSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  contents(): ContentsEntry[] {
    const roles = rolesIn(this.#open.selected.outline.steps);
    return allSteps(this.#open.context().draft.steps).map(({ key, title, source, steps }) => ({
      ...(steps.length === 0 ? roles.get(source ?? '') : undefined),
      id: key,
      number: key,
      label: '',
      title,
      commit: '',
      size: steps.length,
    }));
  }

  step(key: string): Promise<ReaderStep> {
    const context = this.#open.context();
    const { store } = context.replayer;
    const step = previewStep(context, key);
    return readerStep(store, step, new StepRenderer(store, step));
  }

  files(key: string, side: 'before' | 'after'): Promise<TreeFile[]> {
    const context = this.#open.context();
    return listFiles(context.replayer.store, previewStep(context, key)[side]);
  }
}
