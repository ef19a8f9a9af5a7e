import { message, t, type Message } from '../../messages/messages.ts';
import { fullTitle, UNTITLED } from '../../render/tutorial.ts';
import type { Verdict } from '../check/verdict.ts';
import { isBegun, isStray, type Cell, type Column } from './sheet.ts';

/** Where a learner stands on one step. */
export type Standing = Verdict['outcome'] | 'unchecked' | 'not-begun';

export type VerdictOf = (cell: Cell) => Verdict | undefined;

export const STANDINGS: Record<Standing, { sign: string; name: Message }> = {
  passed: { sign: '✓', name: message('Passed') },
  failed: { sign: '✗', name: message('Not yet') },
  unsure: { sign: '?', name: message('To look at') },
  'not-begun': { sign: '–', name: message('Not begun') },
  unchecked: { sign: '…', name: message('Not checked') },
};

/** How a learner came to see a step's solution. */
export type Sight = 'asked' | 'elsewhere';

export const SIGHTS: Record<Sight, { sign: string; name: Message }> = {
  asked: { sign: '◉', name: message('Solution seen') },
  elsewhere: { sign: '◌', name: message('Solution seen elsewhere') },
};

export function sightOf({ sawSolution, work }: Cell): Sight | undefined {
  if (sawSolution) return 'asked';
  return work?.sawElsewhere ? 'elsewhere' : undefined;
}

/** What the hand-in itself says of passing plays no part. */
export function standingOf(cell: Cell, verdictOf: VerdictOf): Standing {
  if (!isBegun(cell)) return 'not-begun';
  if (!cell.work || isStray(cell.column)) return 'unsure';
  return verdictOf(cell)?.outcome ?? 'unchecked';
}

export function countPassed(cells: readonly Cell[], verdictOf: VerdictOf): number {
  const counted = cells.filter(({ column }) => column.isCounted);
  return counted.filter((cell) => standingOf(cell, verdictOf) === 'passed').length;
}

export function standingInWords(standing: Standing, sight?: Sight): string {
  return t(
    '{sight, select, asked {{standing}, solution seen} elsewhere {{standing}, solution seen elsewhere} other {{standing}}}',
    { standing: STANDINGS[standing].name, sight: sight ?? 'none' },
  );
}

export function columnName(column: Column): string {
  const title = column.title || UNTITLED;
  if (isStray(column)) return t('{title} (no longer in the lesson)', { title });
  return fullTitle({ label: column.label, title });
}
