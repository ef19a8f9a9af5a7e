// The conventions whose sections are not in the commits at all, but in tags or branches.
import type { OverlayStore } from '../../git/overlay-store.ts';
import { say } from '../../messages/messages.ts';
import { splitMessage } from '../../outline/message.ts';
import { parseNumberedTitle } from '../../outline/numbering/titles.ts';
import { quoted, type DraftStep, type Position, type Steps } from '../draft/draft.ts';
import { sourceWords, worded, type Layout } from './layout.ts';
import { renumber, renumberLessons, withNumber } from './numbers.ts';

/**
 * Whether a section came from tags. One that came from a merge has a source commit, and stays a
 * merge.
 */
const isOfTags = ({ source, steps }: DraftStep): boolean => steps.length > 0 && !source;

/** Whether a section only gathers the tags of one chapter, such as 2a and 2b. */
export function gathersTags(step: DraftStep): boolean {
  return isOfTags(step) && !step.asRead?.tag && step.steps.some(({ asRead }) => asRead?.tag);
}

export function layOutTagged(steps: Steps): Layout {
  const partsOf = (step: DraftStep): Steps =>
    gathersTags(step) ? step.steps.filter(isOfTags) : [];
  const positions = renumber(steps.filter(isOfTags), partsOf);
  const commitsOf = (step: DraftStep): Steps =>
    positions.has(step.key) ? step.steps.flatMap(commitsOf) : [step];

  const notes: string[] = [];
  for (const step of steps.filter(gathersTags)) {
    if (!step.hasSourceWords) notes.push(`No tag can hold the words of ${say(quoted(step))}.`);
  }
  const level = steps.flatMap((step) => (gathersTags(step) ? step.steps : step));
  for (const step of level.slice(0, level.findLastIndex(isOfTags) + 1)) {
    if (!isOfTags(step))
      notes.push(`${say(quoted(step))} joins the section after it, which a tag ends.`);
  }
  return { commits: steps.map(commitsOf), positions, notes };
}

/** A release that was reworded becomes a merge, since its words came from a changelog or a tag. */
export function layOutReleases(steps: Steps): Layout {
  const commitsOf = (step: DraftStep): Steps =>
    isOfTags(step) && step.hasSourceWords ? step.steps.flatMap(commitsOf) : [step];
  return { commits: steps.map(commitsOf) };
}

/**
 * Each top-level step is a lesson. A branch cannot hold a title or prose, so an edited section's
 * become a commit.
 */
export async function layOutLessons(steps: Steps, store: OverlayStore): Promise<Layout> {
  const notes: string[] = [];
  const positions = renumberLessons(steps);
  const commitsOf = async (step: DraftStep): Promise<DraftStep[]> => {
    if (step.steps.length === 0)
      return [await withOwnMessage(step, store, positions.get(step.key))];
    const commits: DraftStep[] = [];
    if (!step.hasSourceWords) {
      notes.push(
        `A branch holds no words, so those of ${say(quoted(step))} become a step of their own.`,
      );
      commits.push({ ...step, steps: [] });
    }
    for (const inner of step.steps) commits.push(...(await commitsOf(inner)));
    return commits;
  };
  const commits: Steps[] = [];
  for (const step of steps) commits.push(await commitsOf(step));
  return { commits, positions, notes };
}

/**
 * Removes from a lesson's title the parts that came from its branch's name, and not from its
 * commit.
 */
async function withOwnMessage(
  step: DraftStep,
  store: OverlayStore,
  position?: Position,
): Promise<DraftStep> {
  if (step.asRead?.isGathered) {
    const isNumbered = position && parseNumberedTitle(step.title);
    return isNumbered ? worded(step, withNumber(step.title, position, 0)) : step;
  }
  if (step.hasSourceWords) return { ...step, isReworded: false };
  if (!step.asRead?.number) return step;
  const source = await sourceWords(store, step);
  const inProse = splitMessage(step.prose);
  if (inProse.title === source.title) return worded(step, inProse.title, inProse.prose);
  return worded(step, parseNumberedTitle(step.title)?.rest || source.title);
}
