import { answerTo } from '../../exercise/exercise.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import type { ContentsEntry, ReaderStep } from '../../render/tutorial.ts';
import { allSteps } from '../../rewrite/draft/draft.ts';
import { readerStep } from '../../run/reader-step.ts';
import { shownStep } from './editor-views.ts';
import type { OpenDraft } from './open-draft.ts';
import { rolesIn } from './read-draft.ts';

export function contentsOf(open: OpenDraft): ContentsEntry[] {
  const roles = rolesIn(open.selected.outline.steps);
  return allSteps(open.context().draft.steps).map(({ key, title, source, steps }) => ({
    ...(steps.length === 0 ? roles.get(source ?? '') : undefined),
    id: key,
    number: key,
    label: '',
    title,
    commit: '',
    size: steps.length,
  }));
}

/** For each step that answers a task, the step that sets it: itself, or its template. */
export function taskKeys(contents: readonly ContentsEntry[]): Map<string, string> {
  const tasks = new Map<string, string>();
  for (const [index, { id }] of contents.entries()) {
    const answer = answerTo(contents, index).id;
    if (!tasks.has(answer)) tasks.set(answer, id);
  }
  return tasks;
}

/** A draft's steps as a learner would be given them. A step's key stands in for its number. */
export class ExerciseSession {
  readonly #open: OpenDraft;

  constructor(open: OpenDraft) {
    this.#open = open;
  }

  contents(): ContentsEntry[] {
    return contentsOf(this.#open);
  }

  async step(key: string): Promise<ReaderStep> {
    const context = this.#open.context();
    const { store } = context.replayer;
    const step = await shownStep(context, key);
    return readerStep(store, step, new StepRenderer(store, step));
  }

  async files(key: string, side: 'before' | 'after'): Promise<TreeFile[]> {
    const context = this.#open.context();
    return listFiles(context.replayer.store, (await shownStep(context, key))[side]);
  }
}
