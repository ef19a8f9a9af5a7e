import { count } from '../../base/words.ts';
import type { StepDifference } from '../../outline/compare-outlines.ts';

export function summariseDifferences(differences: readonly Pick<StepDifference, 'kind'>[]): string {
  const tally = (kind: StepDifference['kind']): number =>
    differences.filter((each) => each.kind === kind).length;
  return `${count(tally('added'), 'step')} added, ${tally('removed')} removed and ${tally('changed')} changed.`;
}
