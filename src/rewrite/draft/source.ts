// A draft's ties to the branch that it was made from.
import type { Job } from '../../base/job.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { ancestors } from '../../git/history.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { message } from '../../messages/messages.ts';
import { creditsOf } from '../../outline/about.ts';
import type { Convention as Reader, Evidence } from '../../outline/evidence.ts';
import { gitorial } from '../../outline/gitorial.ts';
import { lessonsOf } from '../../outline/kept-set/lessons.ts';
import { litgit } from '../../outline/litgit.ts';
import { hasMarkers } from '../../outline/markers.ts';
import { numberedSubjects } from '../../outline/numbered.ts';
import { isCourse, isSet, type Outline } from '../../outline/outline.ts';
import { readOutline } from '../../outline/read-outline.ts';
import { readSelection, type Selected } from '../../outline/selection.ts';
import { tortilla } from '../../outline/tortilla.ts';
import { withPlacesNoted } from '../conventions/as-read.ts';
import { keepsProseInFiles } from '../conventions/prose-files.ts';
import type { DraftContext } from './draft-context.ts';
import { refuse, type Convention, type Draft } from './draft.ts';
import { draftFromCourse } from './from-course.ts';
import { draftFromOutline } from './from-outline.ts';
import { draftFromSet } from './from-set.ts';
import { withDistinctKeys } from './keys.ts';
import type { Replayer } from './replay.ts';

const BY_SUBJECT: Partial<Record<Convention, Reader>> = {
  gitorial,
  tortilla,
  numbered: numberedSubjects,
};

/**
 * Makes a draft with the sections being read. If those leave out or reorder commits, it follows the
 * merges instead.
 */
export async function freshDraft(selected: Selected, replayer: Replayer, job: Job): Promise<Draft> {
  const { evidence, outline } = selected;
  const { history } = evidence;
  if (isSet(outline)) {
    const whole = { lessons: lessonsOf(outline.steps), credits: await creditsOf(selected, '') };
    return draftFromSet(selected, whole, replayer.store, job);
  }
  if (isCourse(outline.structure))
    return withPlacesNoted(
      await draftFromCourse(outline, history, replayer.store, job),
      evidence.tags,
    );
  const isUnfit =
    outline.narrowed ||
    outline.structure === 'flat' ||
    (outline.structure === 'tags' && litgit.fits(evidence));
  const start = isUnfit ? await readOutline(evidence, 'merges') : outline;
  const convention = conventionOf(start, evidence);
  const draft = await draftFromOutline(start, history, replayer, job, convention);
  return withPlacesNoted(draft, evidence.tags);
}

function conventionOf({ structure, steps }: Outline, evidence: Evidence): Convention {
  switch (structure) {
    case 'subjects':
      if (tortilla.fits(evidence)) return 'tortilla';
      return gitorial.fits(evidence) ? 'gitorial' : 'numbered';
    case 'markers':
    case 'tags':
    case 'releases':
      return structure;
    default:
      return steps.some((step) => step.steps.length > 0) ? 'merges' : 'flat';
  }
}

/** The files that the source ends in. */
export async function sourceTreeOf({ draft, replayer }: DraftContext): Promise<string> {
  return draft.sourceTree ?? (await replayer.store.commit(draft.sourceTip)).tree;
}

/** The files in which the draft's last step differs from the source's. */
export async function pathsDifferingFromSource(context: DraftContext): Promise<string[]> {
  const { draft, replayed, replayer } = context;
  if (draft.isSet) return [];
  const changes = await diffTrees(replayer.store, await sourceTreeOf(context), replayed.finalTree);
  return changes.map(({ path }) => path);
}

/**
 * How many commits the source has gained. Null if the draft cannot catch up, as when the source was
 * rewritten.
 */
export async function newCommits(
  { evidence }: Selected,
  { draft, job }: DraftContext,
): Promise<number | null> {
  const { history, objects } = evidence;
  if (draft.sourceTip === history.to) return 0;
  // A course's steps are not commits, so its draft cannot catch up by adding new commits.
  const isOfCourse = draft.sourceTree && !keepsProseInFiles(draft.convention);
  if (isOfCourse || !history.commits.has(draft.sourceTip)) return null;
  const taken = await ancestors(objects, draft.sourceTip, job);
  return [...history.commits.keys()].filter((id) => !taken.has(id)).length;
}

export async function caughtUp(
  { repository }: LibraryEntry,
  selected: Selected,
  context: DraftContext,
): Promise<Draft> {
  const { draft, job } = context;
  if (!(await newCommits(selected, context)))
    refuse(message('The source branch has no new commits.'));
  const { history } = selected.evidence;
  const range = {
    from: draft.sourceTip,
    to: history.to,
    structure: hasMarkers(history) ? 'markers' : 'merges',
  };
  const gained = await readSelection(repository, range, null, job);
  const { steps, sourceTree } = await draftOfGained(gained, context);
  const all = withDistinctKeys([...draft.steps, ...steps]);
  return { ...draft, sourceTip: history.to, sourceTree, steps: all };
}

/**
 * Reads the new commits in the draft's own convention, since a few commits are too few to detect it
 * from.
 */
async function draftOfGained(
  gained: Selected,
  { draft: { convention }, replayer, job }: DraftContext,
): Promise<Draft> {
  const reader = convention && BY_SUBJECT[convention];
  if (!reader) return freshDraft(gained, replayer, job);
  const found = await reader.read(gained.evidence);
  const outline = { ...gained.outline, ...found };
  return draftFromOutline(outline, gained.evidence.history, replayer, job, convention);
}
