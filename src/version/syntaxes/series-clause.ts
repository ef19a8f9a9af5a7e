import {
  after,
  before,
  EVERYTHING,
  intersect,
  type Cut,
  type Intervals,
} from '../core/intervals.ts';
import { raise } from '../core/parts.ts';
import { admit, allOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { dottedVersion, readDetails, readNumber, U64 } from '../schemes/dotted.ts';
import { caretIndex, comparison, floor, siblings } from './clauses.ts';

// What Cargo and npm share: a partial version stands for its whole series.

export interface SeriesClause extends Admitted {
  /** The pre-releases that this clause lets through the gate of its whole alternative. */
  opens: Intervals;
}

export const ANY_VERSION: SeriesClause = { ...admit(EVERYTHING), opens: [] };
const NO_VERSION: SeriesClause = { ...admit([]), opens: [] };

/** Up to three numbers, of which the last may be wildcards. `precision` counts the real ones. */
export function readPartial(scanner: Scanner): { operand: Version; hasWildcard: boolean } {
  const numbers: bigint[] = [];
  let places = 0;
  do {
    if (!scanner.take(/[*xX]/y)) {
      if (numbers.length < places) scanner.fail('Only a wildcard may follow a wildcard');
      numbers.push(readNumber(scanner, { max: U64 }));
    }
    places++;
  } while (places < 3 && scanner.eat('.'));
  const mayHaveDetails = numbers.length === 3 || scanner.sees(/-/y);
  const pre = mayHaveDetails ? readDetails(scanner, numbers.length).pre : '';
  return {
    operand: dottedVersion('semver', { numbers, pre }),
    hasWildcard: numbers.length < places,
  };
}

export function seriesClause(operator: string, operand: Version): SeriesClause {
  if (operand.precision === 0)
    return operator === '<' || operator === '>' ? NO_VERSION : ANY_VERSION;
  const bounds = boundsOf(operator, operand);
  // A partial lower bound takes in its own pre-releases only when all of them are allowed.
  const gated = bounds.map(({ from, to }) => ({
    from: from?.plain ? before(from.plain) : from,
    to,
  }));
  return { ...admit(bounds, gated), opens: siblings(operand) };
}

function boundsOf(operator: string, operand: Version): Intervals {
  const { numbers, precision } = operand;
  const endOfSeries = (fixed: number): Cut => floor('semver', raise(numbers, fixed));
  const isPartial = precision < 3;
  const start = isPartial ? floor('semver', numbers) : before(operand);
  if (operator === '^') return [{ from: start, to: endOfSeries(caretIndex(operand)) }];
  // `~` holds the minor number, if one is given.
  if (operator.startsWith('~')) return [{ from: start, to: endOfSeries(precision > 1 ? 1 : 0) }];
  return comparison(operator, start, isPartial ? endOfSeries(precision - 1) : after(operand));
}

export function allSeriesClauses(clauses: readonly SeriesClause[]): Admitted {
  const { bounds, gated } = allOf(clauses);
  return admit(bounds, intersect([gated, clauses.flatMap(({ opens }) => opens)]));
}
