// What the conventions' writers have in common.
import type { FileUpdates } from '../../git/edit-tree.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { splitMessage } from '../../outline/message.ts';
import { ofSubject } from '../../outline/numbered.ts';
import type { DraftStep, Position, Steps } from '../draft/draft.ts';

/** A draft in a convention's terms. */
export interface Layout {
  /** For each top-level step, the commits to write. A section that is left is written as a merge. */
  commits: Steps[];
  /** By key: what a commit does to the files that hold prose. */
  files?: Map<string, FileUpdates>;
  /** By key: the new numbers. */
  positions?: Map<string, Position>;
  /** What the convention cannot hold, in words for the author. */
  notes?: string[];
}

/** Whether its author left it without a number. */
export function isUnnumbered({ title, asRead }: DraftStep): boolean {
  return asRead !== undefined && !asRead.number && !ofSubject(title);
}

export function worded(step: DraftStep, title: string, prose = step.prose): DraftStep {
  return { ...step, title, prose, isReworded: true, summaryTag: undefined };
}

/**
 * Splits a section into an opening commit and the `rest`. A first step that only repeats the title
 * becomes that commit.
 */
export function opened(section: DraftStep): { opener: DraftStep; rest: Steps } {
  const [first, ...others] = section.steps;
  const { title, prose } = section;
  const isOwn = first?.title === title && !first.prose && first.steps.length === 0;
  if (isOwn) return { opener: worded(first, title, prose), rest: others };
  return { opener: { ...section, steps: [] }, rest: section.steps };
}

/** The message of the commit that a step is made from. */
export async function sourceWords(
  store: OverlayStore,
  { source }: DraftStep,
): Promise<{ title: string; prose: string }> {
  return splitMessage(source ? (await store.commit(source)).message : '');
}
