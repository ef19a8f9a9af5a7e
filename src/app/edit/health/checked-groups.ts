// The lists in which Check all steps shows the steps.
import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import type { StepResult } from '../../../engine/editor/step-results.ts';
import type { Review } from '../../../exercise/steps/review-check.ts';
import { message, say, t } from '../../../messages/messages.ts';

/** In the order in which they are shown. */
const HEADINGS = {
  failed: message('Failed'),
  weak: message('A wrong answer would pass'),
  unjudged: message('Check cannot judge other answers'),
  unknown: message('Could not be fully run'),
  unchecked: message('Not checked'),
  passed: message('Passed'),
};

export type Group = keyof typeof HEADINGS;

export const headingOf = (group: Group): string => say(HEADINGS[group]);

/** A step that changes no file would only repeat the one before it. */
export function hasFilesToRun({ isSection, state }: EditorRow): boolean {
  return !isSection && state !== 'prose';
}

export function reviewGroup(review: Review | undefined): Group | null {
  if (review?.toRightAnswer) return 'unjudged';
  return review?.passing.length ? 'weak' : null;
}

/** A step is in one list for how it ran, and may be in another for how well Check judges it. */
function groupsOf(row: EditorRow, result: StepResult | undefined): (Group | null)[] {
  if (result?.faults.length || result?.run?.outcome === 'failed') return ['failed'];
  if (!hasFilesToRun(row)) return [];
  if (!result?.run) return ['unchecked'];
  return [result.run.outcome, reviewGroup(result.review)];
}

/** Only those that have a step. */
export function groupRows(
  rows: readonly EditorRow[],
  results: Readonly<Record<string, StepResult>>,
): { group: Group; rows: EditorRow[] }[] {
  return (Object.keys(HEADINGS) as Group[])
    .map((group) => ({
      group,
      rows: rows.filter((row) => groupsOf(row, results[row.key]).includes(group)),
    }))
    .filter((listed) => listed.rows.length > 0);
}

export function summaryOf(groups: ReturnType<typeof groupRows>): string {
  if (groups.length === 0) return t('No step changes a file, so there is nothing to run.');
  return groups
    .map(({ group, rows }) => t('{heading}: {n}.', { heading: HEADINGS[group], n: rows.length }))
    .join(' ');
}
