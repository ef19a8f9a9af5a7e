import { statusOf, type Change } from '../diff/tree-diff.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { hidesChanges, type Step } from '../outline/outline.ts';
import { plainProse } from '../render/course/plain-prose.ts';
import type { StepRenderer } from '../render/step-renderer.ts';
import type { ReaderStep } from '../render/tutorial.ts';
import { findEntryPage } from './entry-page.ts';
import { hasCode } from './has-code.ts';

const MOST_CHANGED = 30;
const LONGEST_TASK = 6000;

function solutionFilesOf(step: Step, changes: readonly Change[]): string[] | undefined {
  if (!hidesChanges(step) || step.withheld?.asked.length) return undefined;
  const proseFiles = (step.isSolution && step.proseFiles) || [];
  return [...changes.map(({ path }) => path), ...proseFiles];
}

/** A step as HTML, with what Result needs to know of it. `page` is the one that the user chose. */
export async function readerStep(
  objects: ObjectStore,
  step: Step,
  renderer: StepRenderer,
  page?: string,
): Promise<ReaderStep> {
  const { after, title, prose, proseSource, withheld, exercise } = step;
  const allKept = await renderer.changes.kept();
  const kept = allKept.slice(0, MOST_CHANGED);
  const added = kept.filter((change) => statusOf(change) === 'added');
  const renamed = kept.filter((change) => statusOf(change) === 'renamed');
  const paths = [...added, ...kept].map(({ path }) => path);
  const renames = renamed.map(({ path, before }) => [path, before?.path ?? path]);
  const { checks, hasMistakenCheck } = await renderer.declared();
  const texts = [title, plainProse({ prose, proseSource }), await renderer.searchedText()];
  return {
    task: texts.filter(Boolean).join('\n\n').slice(0, LONGEST_TASK),
    checks: checks.length > 0 ? checks : undefined,
    hasMistakenCheck: hasMistakenCheck || undefined,
    ...(await renderer.render()),
    entryPage: await findEntryPage(objects, after, page),
    hasCode: await hasCode(objects, after),
    ...(after === EMPTY_TREE && { isEmpty: true }),
    solutionFiles: solutionFilesOf(step, allKept),
    changed: [...new Set([...(exercise?.asked ?? []), ...(withheld?.asked ?? []), ...paths])],
    renamedFrom: { ...Object.fromEntries(renames), ...withheld?.renamedFrom },
    withheld,
    exercise,
  };
}
