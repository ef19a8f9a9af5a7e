import { list, message, t } from '../../messages/messages.ts';
import type { StepDifference } from '../../outline/compare-outlines.ts';

export function summariseDifferences(differences: readonly Pick<StepDifference, 'kind'>[]): string {
  const tally = (kind: StepDifference['kind']): number =>
    differences.filter((each) => each.kind === kind).length;
  return t(
    '{added, plural, one {# step} other {# steps}} added, {removed, number} removed and {changed, number} changed.',
    { added: tally('added'), removed: tally('removed'), changed: tally('changed') },
  );
}

const ASPECTS = { title: message('title'), prose: message('prose'), code: message('code') };

export function describeDifference({
  kind,
  aspects,
}: Pick<StepDifference, 'kind' | 'aspects'>): string {
  if (kind === 'added') return t('added');
  if (kind === 'removed') return t('removed');
  return t('changed: {aspects}', {
    aspects: list(
      aspects.map((each) => ASPECTS[each]),
      'commas',
    ),
  });
}
