import type { OverlayStore } from '../../git/overlay-store.ts';
import type { Tag } from '../../git/tags.ts';
import { message } from '../../messages/messages.ts';
import { outermost } from './arrange.ts';
import { dividedByTopic } from './by-topic.ts';
import type { DraftContext } from './draft-context.ts';
import {
  allSteps,
  findStep,
  newStep,
  placeOf,
  refuse,
  updateStep,
  type Draft,
  type DraftStep,
  type Steps,
} from './draft.ts';
import { hunksOf, type FileHunks } from './hunks.ts';

/**
 * Suggests sections by topic inside each chosen section, or inside the section that holds each
 * chosen step.
 */
export async function suggestSections(
  context: DraftContext,
  tags: readonly Tag[],
  keys: readonly string[] = [],
): Promise<Draft> {
  const { draft } = context;
  const scopes = new Set(
    outermost(draft.steps, keys).map((step) =>
      step.steps.length > 0 ? step : placeOf(draft.steps, step.key).parent,
    ),
  );
  if (scopes.size === 0) scopes.add(null);
  let { steps } = draft;
  for (const scope of scopes) {
    if (scope) {
      const inner = await divided(context, findStep(steps, scope.key).steps, tags);
      steps = updateStep(steps, scope.key, (section) => ({ ...section, steps: inner }));
    } else {
      steps = await divided(context, steps, tags);
    }
  }
  if (allSteps(steps).length === allSteps(draft.steps).length)
    refuse(
      message('There are too few loose steps here to divide.'),
      message('Choose a longer section, or use Group.'),
    );
  return { ...draft, steps };
}

function divided(
  { replayer, job }: DraftContext,
  siblings: Steps,
  tags: readonly Tag[],
): Promise<Steps> {
  return dividedByTopic(siblings, {
    tags,
    job,
    commitOf: ({ source }) => source ?? '',
    changesOf: (step) => changesOf(replayer.store, step),
    sectionOf: (steps, title) => newStep({ title, steps }),
  });
}

async function changesOf(store: OverlayStore, step: DraftStep): Promise<FileHunks[]> {
  const files: FileHunks[] = [];
  for (const patch of step.patches) files.push(...(await hunksOf(store, patch)));
  return files;
}
