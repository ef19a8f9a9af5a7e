// What the author is told before and after a save.
import { listFirst } from '../../../base/words.ts';
import type { SaveChoices } from '../../../engine/editor/save-session.ts';
import type { Range } from '../../../git/forge/page-range.ts';
import { shortName } from '../../../git/refs.ts';
import { shortId } from '../../../git/short-id.ts';
import type { Structure } from '../../../outline/outline.ts';
import type { Saved, SaveRequest } from '../../../rewrite/conventions/save-draft.ts';
import type { Convention } from '../../../rewrite/draft/draft.ts';
import type { Form } from '../../../rewrite/draft/write-draft.ts';
import { countByKind } from '../../history/sharing.ts';

export type SaveForm = SaveRequest['form'];

export const FORMS: Record<Form, string> = {
  merges: 'Sections as nested merges',
  markers: 'One line, with <s> and </s> markers',
  plain: 'A preparation branch, with feature.step.patch tags',
};

const CONVENTIONS: Record<Convention, { help: string; structure: Structure }> = {
  markers: { help: 'Its sections are marked with <s> and </s>.', structure: 'markers' },
  merges: { help: 'Its sections are merges.', structure: 'merges' },
  flat: { help: 'One commit for each step. Any sections become merges.', structure: 'flat' },
  gitorial: { help: 'Gitorial’s labels, with the prose in README.md.', structure: 'subjects' },
  tortilla: { help: 'Tortilla’s numbers, with the prose in its manuals.', structure: 'subjects' },
  numbered: { help: 'Numbered titles, counted anew where steps moved.', structure: 'subjects' },
  tags: { help: 'A numbered tag ends each section.', structure: 'tags' },
  releases: { help: 'A version tag ends each section.', structure: 'releases' },
  branches: { help: 'A numbered branch ends each lesson.', structure: 'branches' },
};
const MOST_LISTED = 5;

function isInRefs(convention: Convention | null): boolean {
  return convention === 'tags' || convention === 'releases' || convention === 'branches';
}

/** Whether the tags move unless the author says no. Released versions never move unasked. */
export function needsRefs({ convention, marks }: SaveChoices): boolean {
  return isInRefs(convention) && convention !== 'releases' && marks.length > 0;
}

export function sourceHelp({ convention, notes }: SaveChoices, movesTags: boolean): string[] {
  if (!convention) {
    return [
      'A guide or a series of folders cannot be written back. This saves ordinary commits, with the text in their messages and its pictures among their files.',
    ];
  }
  const sentences = [CONVENTIONS[convention].help, ...notes.slice(0, MOST_LISTED)];
  if (notes.length > MOST_LISTED) sentences.push(`And ${notes.length - MOST_LISTED} more like it.`);
  if (isInRefs(convention) && !movesTags)
    sentences.push('Unless you move the tags, the commits that changed will be in no section.');
  return sentences;
}

export function marksHelp({ marks }: SaveChoices): string {
  if (marks.length === 0) return 'These steps have no tags or lesson branches.';
  return `Carries ${listFirst(MOST_LISTED, marks)} to the new commits. The History view can put them back.`;
}

/** How to read what was saved. */
export function structureOf(
  { form, movesTags }: Pick<SaveRequest, 'form' | 'movesTags'>,
  { convention, hasSections }: SaveChoices,
): Structure {
  if (form === 'plain') return 'tags';
  if (form !== 'source') return form;
  if (!convention || (convention === 'flat' && hasSections)) return 'merges';
  return isInRefs(convention) && !movesTags ? 'merges' : CONVENTIONS[convention].structure;
}

/** Whether the save moved a tag or branch that the range is named by. */
export function movesRange(moved: readonly string[], { from, to }: Range): boolean {
  const names = [from, to].map((revision) => revision.replace(/^(heads|tags)\/|[~^].*/g, ''));
  return moved.some((name) => names.includes(shortName(name)));
}

export function describeSave(branch: string, { tip, moved, left }: Saved): string {
  const sentences = [`Wrote the branch ${branch}, which ends at ${shortId(tip)}.`];
  if (moved.length > 0) sentences.push(`Moved ${countByKind(moved)}.`);
  if (left.length > 0)
    sentences.push(
      `Left on the old commits, with no step to go to: ${listFirst(MOST_LISTED, left)}. Delete them at the source if they are no longer wanted.`,
    );
  return sentences.join(' ');
}
